// Holds the recipes of docs/roles.md to what Chromium reads.
import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { collect, cut } from "../support/chunks.js";
import { functionFromExample } from "../support/examples.js";
import { withPage } from "../support/page.js";
import { install } from "../support/project.js";
import { seededRandom } from "../support/random.ts";
import { readInstalled, realStylesheets } from "../support/stylesheets.ts";

const project = install();
const recipe = (name) => functionFromExample(project, "docs/roles.md", name);
const REAL = [...Object.values(realStylesheets), readInstalled("github-markdown-css/github-markdown.css")];

const PARTS = [
  ..."a b .c :hover top: --d: 0 1px red { { } } ; ; ( ) , > + < / ! !important @media @layer print /**/ /*!e*/ \\ \\41 é".split(
    " ",
  ),
  ...[" ", " ", "\n", '"f', '"g"', "url(h i)", "top:0;", "a{top:0}", "margin:1px", "<!--", "-->"],
];
const BROKEN = fc
  .sample(fc.array(fc.constantFrom(...PARTS), { maxLength: 16, size: "max" }), { seed: 3, numRuns: 6000 })
  .map((parts, i) => `${i % 2 ? "p{" : ""}${parts.join("")}${i % 4 === 1 ? "}" : ""}q{left:0}`);

/** In the page: each rule's head and declarations. Chromium keeps some source text, whose spacing may differ. */
function readSheets(sheets) {
  const spaced = (text) =>
    text
      .replace(/\/\*.*?\*\//gs, "")
      .replace(/\s+/g, " ")
      .trim();
  const read = (rule) => [
    rule.selectorText ?? rule.keyText ?? spaced(rule.cssText.split("{")[0].replace(/:.*/s, "")),
    Array.from(rule.style ?? [], (name) => {
      const value = rule.style.getPropertyValue(name);
      return [name, name.startsWith("--") ? value : spaced(value), rule.style.getPropertyPriority(name)];
    }),
    Array.from(rule.cssRules ?? [], read),
    spaced(rule.conditionText ?? ""),
  ];
  return sheets.map((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return JSON.stringify(Array.from(sheet.cssRules, read));
  });
}

async function assertReadAlike(sheets, others, expectedOf = (rules) => rules) {
  const read = await withPage((page) => page.evaluate(readSheets, [...sheets, ...others]));
  for (const [i, css] of sheets.entries())
    assert.equal(
      read[sheets.length + i],
      expectedOf(read[i]),
      JSON.stringify([css, others[i]]).slice(0, 400),
    );
  assert.ok(read[0].length > 1000);
}

test("minifying changes no rule, in real stylesheets or in broken ones", async () => {
  const minify = await recipe("minify");
  const random = seededRandom(1);
  const sheets = [...REAL, ...BROKEN, 'a{b:"x\n;top:0}c{--d:<e></e> /**/ f}'];
  const minified = [];
  for (const css of sheets)
    minified.push(
      (await collect(minify(cut(css, () => 1 + Math.floor((random() * css.length) / 4))))).join(""),
    );
  await assertReadAlike(sheets, minified);
  assert.ok(minified[1].length < 0.88 * REAL[1].length);
  assert.deepEqual(minified[1].match(/\/\*./g), ["/*!"]);
});

test("renaming changes the classes in selectors, and no other text", async () => {
  const renameClasses = await recipe("renameClasses");
  const sheets = [...REAL, '@layer a.b{@scope (.c){./**/d[e=".f"]::view-transition-group(.g){top:0}}}'];
  const renamed = sheets.map((css) => renameClasses(css, (name) => `zz9${name}`));
  assert.deepEqual(
    renamed.map((css) => css.replaceAll("zz9", "")),
    sheets,
  );
  assert.equal(
    renamed.pop(),
    '@layer a.b{@scope (.zz9c){./**/zz9d[e=".f"]::view-transition-group(.g){top:0}}}',
  );
  const withNewNames = ([head, declarations, rules, condition]) => [
    head.startsWith("@") || head.endsWith("%")
      ? head
      : head.replace(/"[^"]*"|\\.|\./g, (text) => (text === "." ? ".zz9" : text)),
    declarations,
    rules.map(withNewNames),
    condition,
  ];
  await assertReadAlike(REAL, renamed, (rules) => JSON.stringify(JSON.parse(rules).map(withNewNames)));
});

test("the highlighter's selectors, properties and values are Chromium's, and its text stays text", async () => {
  const highlight = await recipe("highlight");
  const sheets = [...REAL, 'a>b{content:"</pre><img src=x>&amp;"}'];
  const inPage = (html) => {
    const pre = document.body.appendChild(document.createElement("div"));
    pre.innerHTML = html;
    // Every part but these goes through unchanged, so a wrong label would change a rule.
    const WRAPPED = {
      selector: (text) => ` ${text} /**/`,
      property: (text) => ` ${text} `,
      value: (text) => ` ${text} `,
    };
    const rebuilt = Array.from(
      pre.childNodes,
      ({ className, textContent: text }) => WRAPPED[className]?.(text) ?? text,
    );
    const textsOf = (name) => Array.from(pre.querySelectorAll(name), (span) => span.textContent);
    return {
      text: pre.textContent,
      rebuilt: rebuilt.join(""),
      properties: textsOf(".property"),
      selectors: textsOf(".selector"),
      values: textsOf(".value"),
    };
  };
  const results = await withPage(async (page) => {
    const all = [];
    for (const css of sheets) all.push(await page.evaluate(inPage, highlight(css)));
    return all;
  });
  assert.deepEqual(
    results.map(({ text }) => text),
    sheets,
  );
  await assertReadAlike(
    sheets,
    results.map(({ rebuilt }) => rebuilt),
  );
  const { selectors, properties, values } = results.at(-1);
  assert.deepEqual([selectors, properties, values], [["a>b"], ["content"], ['"</pre><img src=x>&amp;"']]);
  const read = await withPage((page) => page.evaluate(readSheets, sheets));
  for (const [i, rules] of read.entries()) {
    const labelled = new Set(results[i].properties);
    for (const [, name] of rules.matchAll(/\["(--[\w-]+)","/g)) assert.ok(labelled.has(name), name);
  }
});

test.run();
