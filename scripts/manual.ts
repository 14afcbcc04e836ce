// Turns the docs into pages that a browser can show, for the playground to link to.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { Marked } from "marked";

const FOLDER = "playground/manual";

const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../manual.css">`;

/** The name that a link uses for a heading, as on GitHub. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === "link") token.href = token.href.replace(/^([\w-]+)\.md/, "$1.html");
    else if (token.type === "image") token.href = `../../docs/${token.href}`;
  },
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

export function writeManual(): void {
  mkdirSync(FOLDER, { recursive: true });
  for (const file of readdirSync("docs").filter((file) => file.endsWith(".md"))) {
    const name = file.slice(0, -".md".length);
    const body = markdown.parse(readFileSync(`docs/${file}`, "utf8"), { async: false });
    writeFileSync(`${FOLDER}/${name}.html`, `${HEAD}\n<title>lexcade: ${name}</title>\n${body}`);
  }
}
