// The examples of the README and the docs.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { ROOT } from "./project.js";

export const PAGES = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "examples/README.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

/** Each fenced block of a page, with the `text` block that follows it as its output. */
export function examplesOf(page) {
  const text = readFileSync(join(ROOT, page), "utf8");
  return Array.from(text.matchAll(/^```(\w*)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms), (match) => ({
    language: match[1],
    code: match[2],
    output: match[3] ?? "",
    /** For a stylesheet that other examples read, the name that the line before it ends with. */
    fileName: text.slice(0, match.index).match(/`(\S+\.css)`:\n\n$/)?.[1],
    line: text.slice(0, match.index).split("\n").length,
  }));
}

/** The code of the first example on a page that holds `text`. */
export function exampleWith(page, text) {
  return examplesOf(page).find(({ code }) => code.includes(text)).code;
}

/** The function of this name, from the example that defines it. Its imports are those of the project in `folder`. */
export async function functionFromExample(folder, page, name) {
  const example = examplesOf(page).find(({ code }) => new RegExp(`function\\*? ${name}\\(`).test(code));
  const definitions = example.code.replace(/^await .*/ms, "");
  const code = `const console = { log() {} };\n${definitions}\nexport { ${name} };`;
  const path = join(folder, `${name}.js`);
  writeFileSync(path, transformSync(code, { loader: "ts" }).code);
  return (await import(pathToFileURL(path)))[name];
}

/** The files that the page at this path links to, relative to it. */
export function linksIn(path) {
  return Array.from(readFileSync(path, "utf8").matchAll(/\]\((?!https:)([^)#]+)/g), ([, target]) => target);
}

/** Whether an example needs a page, so that the browser tests run it. */
export const needsPage = (code) => code.includes("document.");
