import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { outline } from "lexcade/outline";
import { generateStylesheet } from "../tests/support/generate.ts";
import { seededRandom } from "../tests/support/random.ts";
import { readInstalled, realStylesheets } from "../tests/support/stylesheets.ts";
import { type Input, toInput } from "./measure.ts";
import { tailwindOutput, tailwindVariants } from "./tailwind.ts";

const INSTALLED = [
  "bootstrap/dist/css/bootstrap.css",
  "bulma/css/bulma.css",
  "github-markdown-css/github-markdown.css",
  "open-props/open-props.min.css",
  "@picocss/pico/css/pico.min.css",
];

/** Six real stylesheets from six projects, and two that are reported apart. */
export function standardInputs(): Input[] {
  return [
    ...INSTALLED.map((path) => toInput(basename(path), readInstalled(path), true)),
    toInput("Tailwind", tailwindOutput, true),
    toInput("variants", tailwindVariants, false),
    toInput("escapes", generateStylesheet(200_000, { exotic: 0.8 }), false),
  ];
}

/** 2 MB of real stylesheets, to read between two readings of one that is measured. */
export function otherInputs(): Input[] {
  return [
    "bootstrap/dist/css/bootstrap.rtl.min.css",
    "@picocss/pico/css/pico.conditional.css",
    "bulma/css/bulma.min.css",
    "bootstrap/dist/css/bootstrap-utilities.css",
    "@picocss/pico/css/pico.colors.css",
    "bootstrap/dist/css/bootstrap-grid.min.css",
    "bulma/css/versions/bulma-prefixed.css",
  ].map((path) => toInput(basename(path), readInstalled(path), false));
}

/** The value of each declaration in a stylesheet, as a string of its own. */
export function valuesOf({ name, css, headline }: Input): Input {
  const values = outline(css)
    .declarations()
    .map(({ value }) => value);
  return toInput(name, values, headline);
}

/** A real stylesheet of 30 KB, after a font of 160 KB in a data URL, with quotes and without. */
export function fontInputs(): Input[] {
  const random = seededRandom(1);
  const font = Buffer.from(Uint8Array.from({ length: 120_000 }, () => random() * 256)).toString("base64");
  const sheet = (quote: string): string =>
    `@font-face{font-family:a;src:url(${quote}data:font/woff2;base64,${font}${quote})}${realStylesheets["open-props.min.css"]}`;
  return [toInput("quoted", sheet('"'), true), toInput("unquoted", sheet(""), true)];
}

/** Real stylesheets of 10 KB and 85 KB, and the first 400 KB of a third. */
export function coldStartInputs(): Input[] {
  return [
    "bootstrap/dist/css/bootstrap-reboot.min.css",
    "bootstrap/dist/css/bootstrap-utilities.min.css",
    "bulma/css/versions/bulma-no-helpers.min.css",
  ].map((path) => toInput(basename(path), readInstalled(path).slice(0, 400_000), true));
}

export function fileInput(path: string): Input {
  const css = readFileSync(path, "utf8");
  if (css === "") throw new Error(`${path} is empty, so there is nothing to measure`);
  return toInput(basename(path), css, true);
}
