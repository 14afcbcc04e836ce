// Turns the README, the docs and the examples into pages that a browser can show, for the playground to link to.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Marked, Renderer } from "marked";

const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../manual.css">`;

const NAVIGATION =
  '<nav><a href="../index.html">Playground</a> · <a href="index.html#docs">Contents</a></nav>';

/** The name that a link uses for a heading, as on GitHub. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

/** All the pages share one folder. The README, which lists the others, is its index. */
function pageOf(path: string): string {
  const name = path.replace("examples/README.md", "examples.md").replace("README.md", "index.md");
  return basename(name).replace(/\.(md|ts)\b/, ".html");
}

const markdown = new Marked({
  walkTokens(token) {
    const isLocal = (token.type === "link" || token.type === "image") && !token.href.startsWith("https:");
    if (isLocal) token.href = pageOf(token.href);
  },
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    tablecell(cell) {
      const html = Renderer.prototype.tablecell.call(this, cell);
      return cell.text.length > 40 ? html.replace("<td", '<td class="long"') : html;
    },
    table(token) {
      return `<div class="scrolls" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
    },
  },
});

/** The source files that the guide to the examples links to. */
function exampleSources(): string[] {
  const links = readFileSync("examples/README.md", "utf8").matchAll(/\]\((\S+\.ts)\)/g);
  return Array.from(links, ([, path]) => `examples/${path}`);
}

export function writeManual(folder: string): void {
  mkdirSync(folder, { recursive: true });
  const docs = readdirSync("docs").map((name) => `docs/${name}`);
  const guides = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "examples/README.md"];
  for (const path of [...guides, ...docs, ...exampleSources()]) {
    if (path.endsWith(".svg")) {
      cpSync(path, join(folder, basename(path)));
      continue;
    }
    const title = `<title>lexcade: ${basename(pageOf(path), ".html")}</title>`;
    const text = readFileSync(path, "utf8");
    const source = path.endsWith(".ts") ? `# ${path}\n\n~~~~ts\n${text}~~~~` : text;
    const body = markdown.parse(source, { async: false });
    writeFileSync(join(folder, pageOf(path)), [HEAD, title, NAVIGATION, body].join("\n"));
  }
}
