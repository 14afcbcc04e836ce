// The examples of the docs that need a page.
import assert from "node:assert/strict";
import { test } from "uvu";
import { types } from "../../src/scss/mod.ts";
import { outputOf } from "../support/command.js";
import { examplesOf, exampleWith, needsPage, PAGES } from "../support/examples.js";
import { withPage } from "../support/page.js";

test("the recipe for the Custom Highlight API colours the tokens", async () => {
  const [script, ...untested] = PAGES.flatMap(examplesOf).filter(({ code }) => needsPage(code));
  assert.deepEqual(untested, []);
  const html = `<!doctype html><meta charset="utf-8">
    <script type="importmap">{ "imports": { "lexcade": "/lexcade/dist/mod.js", "lexcade/tools": "/lexcade/dist/tools.js" } }</script>
    <style>${exampleWith("docs/recipes.md", "::highlight")}</style>
    <pre><code class="language-css">@media x { /* 😀 */ a { content: "&lt;b>"; top: 1px } }</code></pre>
    <code class="language-css"><i>b</i>{left:2em}</code><code class="language-css"></code>
    <script type="module">${script.code}</script>`;
  const inspect = () => {
    const texts = (name) => Array.from(CSS.highlights.get(name), String);
    const colour = (name) => getComputedStyle(document.querySelector("code"), `::highlight(${name})`).color;
    const names = ["at-keyword", "comment", "string", "dimension"].map((name) => `css-${name}`);
    return [names.map(texts), new Set(names.map(colour)).size, document.querySelectorAll("code *").length];
  };
  assert.deepEqual(await withPage((page) => page.evaluate(inspect), { files: { "index.html": html } }), [
    [["@media"], ["/* 😀 */"], ['"<b>"'], ["1px", "2em"]],
    4,
    0,
  ]);
});

test("the stylesheet for highlight --html colours what a terminal does", async () => {
  const input = '<!-- --> @a b(c) /**/ #d 1 2% 3px url(e) "f" $g #{h} // i\n"j\n;';
  const style = exampleWith("docs/cli.md", ".lexcade");
  const classes = Object.keys(types).map((name) => name.toLowerCase().replace("_", "-"));
  for (const [, name] of style.matchAll(/\.(?!lexcade)([a-z-]+)/g)) assert.ok(classes.includes(name), name);
  const html = `<style>${style}</style>${outputOf(["highlight", "--html", "--scss"], { input })}`;
  const colouredTexts = () =>
    Array.from(document.querySelectorAll("span"))
      .filter((span) => getComputedStyle(span).color !== getComputedStyle(span.parentNode).color)
      .map((span) => span.textContent);
  const inTerminal = outputOf(["highlight", "--color", "--scss"], { input }).split("\x1b[0m").slice(0, -1);
  assert.deepEqual(
    await withPage((page) => page.evaluate(colouredTexts), { files: { "index.html": html } }),
    inTerminal.map((piece) => piece.replace(/^.*\[[\d;]+m/s, "")),
  );
});

test.run();
