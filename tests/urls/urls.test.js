import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { outline } from "../../src/outline/mod.ts";
import { rewriteUrls, urls } from "../../src/urls/mod.ts";
import { scaled } from "../support/effort.js";
import { holds, trickyCss } from "../support/fragments.js";
import { realStylesheets } from "../support/stylesheets.ts";

for (const [css, expected] of [
  [
    '@import "a"; @IMPORT/**/\'b\' print; @import url(c); @\\69mport URL( "d" );',
    ["import a", "import b", "import c", "import d"],
  ],
  ['@import "a" supports(b: url(c)) "d"; e { f: url(g) }', ["import a", "url g"]],
  [
    'a { b: image-set("c.avif" type("image/avif") 1x, url(d) 2x, f("e") 3x, "g") "h" }',
    ["image-set c.avif", "url d", "image-set g"],
  ],
  ['a { b: -WEBKIT-image-set(url("c") 1x, ("d"), "e" 2x) }', ["url c", "image-set e"]],
  ['a { b: "url(c)"; /* url(d) */ e: myurl(f) url(g h) format("i") }', []],
  [
    'a { b: url(c\\(1\\).png) \\75rl("d") src( /**/ "e" "x") \\69mage-set("f") }',
    ["url c(1).png", "url d", "url e", "image-set f"],
  ],
  [`a { b: url("data:x;y,{'}") url(data:x;y,{}) }`, ["url data:x;y,{'}", "url data:x;y,{}"]],
  ['@namespace a url(b); @namespace "c"; @NAMESPACE url("d"); e { f: url(g) }', ["url g"]],
  ["@supports (a: url(b)) { c { d: url(e) } } @font-face { src: url(f) }", ["url e", "url f"]],
  ['a { --b: @import "c"; --✨url(d) }', []],
  ["@function --pic(--u: url(a.png)){result:var(--u)} p{background:--pic()}", ["url a.png"]],
  ['@function --f(--u <image>: image-set("a" 1x)) returns <url> {result:url(b)}', ["image-set a", "url b"]],
  ['--x:y{} @import "one.css";', ["import one.css"]],
  ['a { b: url("c', ["url c"]],
  [
    'a { b: image-set(var(--c, "d") 1x, env(e, var(--f, "g")) 2x) var(--h, "i") }',
    ["image-set d", "image-set g"],
  ],
  [
    'a { b: image-set(if(style(--c: "d"): "e"; else: "f") 1x) if(else: "g") }',
    ["image-set e", "image-set f"],
  ],
  [
    "@container style(--a: url(b)) { c { d: if(supports(e: url(f)): url(g); else: url(h)) } }",
    ["url g", "url h"],
  ],
  ['a { b: url(" c d\\9 e\\a \\1 ") url(\\20 f) }', ["url c de", "url f"]],
]) {
  test(css, () =>
    assert.deepEqual(
      urls(css).map(({ kind, url }) => `${kind} ${url}`),
      expected,
    ),
  );
}

test("a reference has the range of its token", () => {
  assert.deepEqual(urls('\ufeffurl( a ) url( "b" )'), [
    { url: "a", kind: "url", start: 1, end: 9, property: null, atRule: null, misplaced: false },
    { url: "b", kind: "url", start: 15, end: 18, property: null, atRule: null, misplaced: false },
  ]);
  const css = realStylesheets["bootstrap.css"];
  assert.equal(urls(css).length, css.replace(/\/\*.*?\*\//gs, "").match(/url\(/g).length);
});

test("a reference names its property and its innermost at-rule", () => {
  const css = `@import "a"; @MEDIA print { @font-face { \\73rc: url(b) } c:hover { --Hero: { d: url(e) }; f: url(g) } }
    h { @supports (a: b) { } Mask: url(i) }`;
  assert.deepEqual(
    urls(css).map(({ url, property, atRule }) => [url, property, atRule]),
    [
      ["a", null, "import"],
      ["b", "src", "font-face"],
      ["e", "--Hero", "media"],
      ["g", "f", "media"],
      ["i", "Mask", null],
    ],
  );
});

test("an import is misplaced when it is nested, or follows another rule", () => {
  for (const [before, misplaced] of [
    ['@charset "utf-8"; @layer a, b; <!-- @import "c"; ', false],
    ...["@tailwind base; ", '@source "a"; ', '@config "a"; ', "@value a: b; ", "@theme { a: b } "].map(
      (rule) => [rule, false],
    ),
    ["--x:y{} ", false],
    ["p{top:0} ", true],
    ["@media print { ", true],
    ["@layer a {} ", true],
    ["@namespace a url(b); ", true],
  ]) {
    assert.equal(urls(`${before}@import "z";`).at(-1).misplaced, misplaced, before);
  }
});

test("a dropped rule lends no property to those after it", () => {
  assert.equal(urls("--x:y{} a{b:url(c)}")[0].property, "b");
});

test("urls and outline agree on each reference's property and at-rule", () => {
  const piece = fc.constantFrom(
    ..."a a: result: initial-value: { { } } ; ; ( ) [ ] f( : !important url(u) url(u) url(u)".split(" "),
    ...[
      "@media ",
      "@font-face",
      "@function --f()",
      "@property ",
      "@x ",
      "@import ",
      "c{",
      " ",
      " --b:",
      "<!--",
    ],
  );
  let compared = 0;
  function compare(nodes, atRule, reference) {
    const node = nodes.find(({ start, end }) => start <= reference.start && reference.start < end);
    if (node?.children?.some(({ start }) => start <= reference.start))
      return compare(node.children, node.name ?? atRule, reference);
    const isInPrelude = node?.prelude && reference.start < node.preludeStart + node.prelude.length;
    if (node?.kind !== "declaration" && !isInPrelude) return;
    compared++;
    assert.deepEqual([reference.property, reference.atRule], [node.property ?? null, node.name ?? atRule]);
  }
  holds(
    [
      fc.constantFrom("", "p{", "@media x{p{", "@function --f(){"),
      fc.array(piece, { maxLength: 24, size: "max" }),
    ],
    (opening, pieces) => {
      const css = opening + pieces.join("");
      // Only what follows `name:{…}` shows whether that is a value or a rule, and a stream cannot wait for it.
      if (/(?<! --b): *\{/.test(css)) return;
      for (const reference of urls(css)) compare(outline(css).nodes, null, reference);
    },
    20_000,
  );
  assert.ok(compared > scaled(1000), `${compared}`);
});

const SHEET = "\ufeff@import 'a';\r\nb { c: URL( d ) /* e */ url(\"f\"), image-set('g' 1x) }";

test("rewriteUrls changes just the tokens that it is asked to", () => {
  assert.equal(
    rewriteUrls(SHEET, () => undefined),
    SHEET,
  );
  assert.equal(
    rewriteUrls(SHEET, ({ url }) => (url === "g" ? undefined : `/${url}`)),
    "\ufeff@import '/a';\r\nb { c: url(/d) /* e */ url(\"/f\"), image-set('g' 1x) }",
  );
  assert.equal(
    rewriteUrls(SHEET, ({ url }) => url),
    SHEET,
  );
  for (const rewrite of ["a", () => null, () => Promise.resolve("a")])
    assert.throws(() => rewriteUrls(SHEET, rewrite), TypeError);
});

test("any rewritten URL stays one URL", () => {
  holds([trickyCss.map((text) => text.toWellFormed().replaceAll("\0", ""))], (url) => {
    const found = urls(rewriteUrls(SHEET, () => url)).map((reference) => [reference.kind, reference.url]);
    assert.deepEqual(
      found,
      ["import", "url", "url", "image-set"].map((kind) => [
        kind,
        url.replace(/^[\0- ]+|[\0- ]+$|[\t\n\r]/g, ""),
      ]),
    );
  });
});

test("a URL in the braces of a value belongs to that declaration, past an inner block", () => {
  assert.deepEqual(
    urls("a{b:{c{} d:url(e)} f:url(g)}").map(({ property }) => property),
    ["b", "f"],
  );
});

test("each branch of if() is listed, to its end, and no condition", () => {
  const found = urls("a{b:if(style(--c:url(d)):0 url(e);style(--c:url(f)):url(g))}");
  assert.deepEqual(
    found.map(({ url }) => url),
    ["e", "g"],
  );
});

test.run();
