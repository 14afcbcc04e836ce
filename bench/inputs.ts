import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { generateStylesheet } from "../tests/support/generate.ts";
import { seededRandom } from "../tests/support/random.ts";
import { readInstalled, realStylesheets } from "../tests/support/stylesheets.ts";
import { type Input, toInput } from "./measure.ts";
import { CHUNK_BYTES } from "./stream.ts";

function dataUrlSheet(): string {
  const random = seededRandom(1);
  const image = Buffer.from(Uint8Array.from({ length: 750_000 }, () => random() * 256));
  return `.logo { background: url(data:image/png;base64,${image.toString("base64")}) }\n`;
}

/** The four real stylesheets, and three inputs that are reported apart. */
export function standardInputs(): Input[] {
  return [
    ...Object.entries(realStylesheets).map(([name, css]) => toInput(name, css, true)),
    toInput("short", "margin: 0 auto 1.5em", false),
    toInput("escapes", generateStylesheet(200_000, { exotic: 0.8 }), false),
    toInput("data URL", dataUrlSheet(), false),
  ];
}

/** Real sheets of 10 KB and 85 KB, and the first 400 KB of a third. */
export function firstRunInputs(): Input[] {
  return [
    "bootstrap/dist/css/bootstrap-reboot.min.css",
    "bootstrap/dist/css/bootstrap-utilities.min.css",
    "bulma/css/versions/bulma-no-helpers.min.css",
  ].map((path) => toInput(basename(path), readInstalled(path).slice(0, 400_000), true));
}

/** The real sheets joined, as a site's bundle is, to just over 1 MB and to 4 MB. */
export function largeInputs(): Input[] {
  const joined = Object.values(realStylesheets).join("\n");
  return [toInput("1.3 MB", joined, true), toInput("3.9 MB", joined.repeat(3), true)];
}

export function fileInput(path: string): Input {
  const css = readFileSync(path, "utf8");
  if (css === "") throw new Error(`${path} is empty, so there is nothing to measure`);
  return toInput(basename(path), css, true);
}

/** `total` bytes of CSS in chunks. Generating is slower than lexing, so one generated sheet is repeated. */
export function generatedChunks(total: number): Iterable<Uint8Array> {
  const sheet = new TextEncoder().encode(generateStylesheet(2_000_000, { exotic: 0.01 }));
  function* chunks(): Generator<Uint8Array> {
    for (let sent = 0; sent < total; ) {
      const start = sent % sheet.length;
      const chunk = sheet.slice(start, start + Math.min(CHUNK_BYTES, total - sent));
      sent += chunk.length;
      yield chunk;
    }
  }
  return chunks();
}
