import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { check } from "../../src/outline/mod.ts";
import { diagnose } from "../../src/tools/mod.ts";
import { FRAGMENTS, holds } from "../support/fragments.js";
import { mutations } from "../support/mutations.ts";
import { readAllInstalled, realStylesheets } from "../support/stylesheets.ts";

/** Each «range» in the text is that of a problem with this code. */
function testMarked(code, marked, options) {
  test(`${code}: ${JSON.stringify(marked)}`, () => {
    let css = "";
    const expected = [];
    for (const [i, piece] of marked.split(/[«»]/).entries()) {
      if (i % 2 === 1) expected.push([code, css.length, css.length + piece.length]);
      css += piece;
    }
    assert.deepEqual(
      check(css, options).map(({ code, start, end }) => [code, start, end]),
      expected,
    );
  });
}

const CASES = {
  "unclosed-bracket": [
    "p«{»top:0",
    "p{width:«calc(»1px + 2px;} b{top:0}",
    "@media x{p{width:«calc(»1px + var(--a); top:0} b{top:0}}",
    "p{width:«calc(»1px",
    "p{width:«calc(»1px}; top:0}",
    "a«[»href{",
    "a«[»href{top:0} b[c]{top:0}",
    "a:not(«[»href){top:0}",
    "@media «(»width > 0{p{top:0}} b:not(c){top:0}",
    "p «(»top:0; left:0} b{top:0}",
    "p{top:«if(»style(--a): 1px; media(print): 2px; left:0}",
    'p{b:«url(»"x.png";}',
    "p{--a:«{»b",
    "@media x«{»p{top:0}",
    "@media x{p«{»top:0",
    "p«{»top:0 b{left:0} i«{»top:0 u{left:0}",
    "@media x{p«{»color:red.b{left:0}}i{top:0}",
    "@media x{p«{»--a:1.b{left:0}}i{top:0}",
    "@media x {\n  p «{»\n    top: 0;\n  b {\n    left: 0;\n  }\n}\ni { top: 0 }",
    "@media x {\r\n\tb { left: 0 }\r\n\tp «{»\r\n\t\ttop: 0;\r\n}\r\ni { top: 0 }",
    "@media x «{»\n  p {\n    b { top: 0 }\n  }\n\ni { top: 0 }",
    "p «{»\n  top: 0\n\n@media x {\n  b { top: 0 }\n}",
  ],
  "stray-closer": [
    "p{top:0}«}»",
    "p{top:0}«}» b{top:0}«}»",
    "p{top:1px«)»; left:0}",
    "p{top:calc(0) 1px«]»; left:0}",
    "p{--a:f(«}»)}",
    "a:not.b«)»{top:0}",
    "ahref«]»{top:0}",
    "@media x {\n  p { top: 0 }«}»\n  b { top: 0 }\n}",
  ],
  "stray-semicolon": [
    "p{top:0}«;» b{left:0}",
    "p{top:0}«;»;;",
    '@import "a";«;» p{top:0}',
    "@media screen{p{top:0}«;» b{left:0}}",
    "@layer a{@supports (top:0){«;»p{top:0}}}",
    "@keyframes a{from{top:0}«;»to{top:1px}}",
    "a«;» b{top:0}",
    "a:hover«;»{top:0}",
  ],
  "missing-semicolon": [
    "p{color: red «top»: 0}",
    "p{color: red\n«top»: 0\n«left»: 0}",
    "p{top:0 !important\n«--a»: b: c}",
    "p{background:url(a)«top»:0}",
    "p{top:«0left»:0}",
    "p{color:red:«top»:0}",
    "p{filter:progid:a.b(c=1)\n*«zoom»:1}",
    "p{\n  color: red\n  «b» { top: 0 }\n}",
    "p{color: red «&»:hover{top:0}}",
    "p{color:red «@media» x{top:0}}",
    "p{color:red «@apply» x;}",
    '@import "a"\n«p»{top:0}',
    "@import url(a)«p»{top:0}",
    '@charset "a" «@import» "b";',
    "@layer a,\nb\n«p»{top:0}",
  ],
  "invalid-declaration": [
    "p{«color red»}",
    "p{«color red»; «top»; left:0}",
    "p{«font size: 1px»}",
    "p{«color::red»}",
    "p{«color=red»}",
    "p{«:red»}",
    "p{color:red; «!important»}",
    "@font-face{«src url(a)»}",
    "p{«// note\ntop:0»}",
  ],
  "missing-block": [
    "p{top:0} «b»",
    "«p»\n} b{top:0}",
    "p{top:0} «ul a:hover»",
    "@media x{p{top:0} «b, i»} u{top:0}",
    "«p» top:0; left:0} b{top:0}",
    "a,\n«a:hover»\n  *zoom: 1;\n  top: 0;\n}",
    "@media x{«p» top:0} b{top:0}} i{top:0}",
    "p {\n  «&:hover»\n    top: 0;\n  }\n  left: 0;\n}",
    "«@media print»\n  p {\n    top: 0;\n  }\n  b { top: 0 }\n}",
    "«@supports (top: 0)» @media x{p{top:0}}}",
    "«@font-face»\n  font-family: a;\n  src: url(b);\n}",
    "«@media print»; p{top:0}",
    "«color: red»; margin: 0",
    "@media print{«color: red»}",
  ],
  "misplaced-import": [
    'p{top:0} «@import» "late.css";',
    '@media x{«@IMPORT» "a";}',
    '@namespace a "b"; «@import» "c"; «@import» "d";',
  ],
  "newline-in-string": [
    'p{content:«"a}»\nb{top:0}',
    'p{content:«"a;»\n  top:0}',
    'a[b=«"c]{»\n  top:0;\n  left:0}',
    'p{b:url(«"a);»\n}',
  ],
  "bad-url": [
    "p{b:«url(x.png;\n}\nb{color:rgb(0,0,0)»}",
    "p{b:«url(x;\n}\n@media x{b{top:calc(var(--a)» + 1px)}}",
  ],
  "unclosed-comment": ["p{top:0 «/* }»"],
  "unclosed-url": ["p{b:«url(x.png;}»"],
  valid: [
    "",
    "\ufeff<!-- p{top:0} -->",
    "p{a:hover{top:0} b:not(c)::after, i:first-child u{top:0} &:hover{top:0} > b{top:0} left:0}",
    "p{;;top:0;;b{};@media x{top:0;;b{};}}",
    "p{--a:b:c;--d:{e:f;g};--h:;--i: 1\n--j: 2;\\2d-k:l:m;--n:@o}",
    "p{color:if(style(--a: 1): red; media(print): blue; else: green)}",
    "p{*zoom:1;_top:0;#left:0;+top:0;//zoom:1;color:red\\9;top:0 !ie;(;top:0;);[;top:0;];top/**/:0}",
    "p{filter:progid:DXImageTransform.Microsoft.a(b='#0') PROGID:c.d(e=1);width:expression(a?b:c)}",
    '@charset "a"; @layer a, b; @import "c"\n  screen; @import url(d) supports(top:0)',
    "@media (a:b)\n  and (c:d){p{top:0}} @layer a.b{p{top:0}} @media \\0screen{p{top:0}}",
    "@font-face{a:b;;} @page :first{margin:0;@top-left{a:b};} @scope (a){top:0;b{};}",
    "@function --f(--a){@media x{result:{b:c}}} @property --a{initial-value:b:c}",
    "@tailwind base; @custom-media --a (b:c); @unknown{a:b;c{};} p{@apply hover:a;}",
    "p {\ntop: 0;\nb {\n      left: 0 }\n  }",
  ],
};
for (const [code, texts] of Object.entries(CASES)) for (const marked of texts) testMarked(code, marked);

for (const [code, marked] of [
  ["valid", "color: red; margin: 0;; b { top: 0 }"],
  ["missing-semicolon", "color: red «margin»: 0"],
  ["invalid-declaration", "«color red»; top: 0"],
  ["stray-closer", "color: red«}»; top: 0"],
  ["unclosed-bracket", "top: «calc(»1px; left: 0"],
  ["misplaced-import", '«@import» "a";'],
]) {
  testMarked(code, marked, { context: "declarations" });
}

test("several mistakes give a problem each, in source order", () => {
  const css =
    'a{font size:0}\nb{top:0}}\nc{top:0};\nd{top:f(1;}\n@import "x";\ne{b:url(c d)}\nf{top:0 left:0}\ng';
  assert.equal(
    check(css)
      .map(({ code }) => code)
      .join(" "),
    "invalid-declaration stray-closer stray-semicolon unclosed-bracket misplaced-import bad-url missing-semicolon missing-block",
  );
});

test("a message says what is wrong and what it costs", () => {
  assert.match(check("p{top:0}; b{left:0}")[0].message, /between rules, so browsers drop the next rule/);
  for (const rest of [";\n}", " no-repeat;}b{c:d(e)}", ";top:calc(0)}", ", url(y.png)}"])
    assert.match(check(`p{b:url(x.png${rest}`)[0].message, /^this url\( is missing its \)/);
  for (const url of ["my cat.png", "a(1.png", "data:image/svg+xml;utf8,<style>a{b:c} </style>"])
    assert.match(check(`p{b:url(${url})}`)[0].message, /cannot hold a space/);
});

test("idents is browser by default, and wrong arguments throw", () => {
  assert.deepEqual([check("p{a✨:0}").length, check("p{a✨:0}", { idents: "spec" }).length], [0, 1]);
  for (const args of [[null], ["", { idents: "all" }], ["", { context: "rule" }]])
    assert.throws(() => check(...args), TypeError);
});

test("any input gives ranges in order, and all that diagnose finds", () => {
  const piece = fc.oneof(
    fc.constantFrom(...FRAGMENTS),
    fc.constantFrom("a:", "{", "}", ";", "\n  ", "@media", "@import", "--a:"),
  );
  holds(
    [fc.array(piece, { maxLength: 30, size: "max" }), fc.constantFrom("stylesheet", "declarations")],
    (pieces, context) => {
      const css = pieces.join("");
      const problems = check(css, { context });
      for (const [i, { start, end }] of problems.entries())
        assert.ok((problems[i - 1]?.start ?? 0) <= start && start < end && end <= css.length);
      assert.deepEqual(
        problems.filter(({ code }) => /comment|string|url|escape/.test(code)),
        diagnose(css, { idents: "browser" }),
      );
    },
    10_000,
  );
});

test("brackets nest to any depth, and blocks to a stated one", () => {
  assert.equal(check(`p{a:${"([{".repeat(200_000)}${"}])".repeat(200_000)}}`).length, 0);
  assert.equal(check("(".repeat(1_000_000)).length, 1);
  assert.equal(check("a({}".repeat(50_000)).length, 50_000);
  assert.equal(check(`${"a{".repeat(100_000)}${"}".repeat(100_000)}`).length, 0);
  assert.throws(() => check("a{".repeat(100_001)), /^RangeError: .*depth of over 100000/);
});

test("no real stylesheet gets a report", () => {
  const sheets = ["bootstrap", "bulma", "open-props"].flatMap((name) => readAllInstalled(name, ".css"));
  assert.ok(sheets.length > 100);
  for (const css of sheets) assert.deepEqual(check(css), []);
});

test("a character deleted from a real stylesheet gives one problem, nearly always on its line", () => {
  let [total, onLine] = [0, 0];
  for (const sheet of Object.values(realStylesheets)) {
    for (const { css, deleted, lines, property } of mutations(sheet, 40, 1)) {
      // What follows then becomes part of the custom property's value, which is valid.
      if (deleted === ";" && property.startsWith("--")) continue;
      const problems = check(css);
      assert.equal(problems.length, 1, `${deleted} on line ${lines[0]} of:\n${css.slice(0, 2000)}`);
      total++;
      if (lines.includes(css.slice(0, problems[0].start).split("\n").length)) onLine++;
    }
  }
  assert.ok(total > 900 && onLine > 0.99 * total, `${onLine} of ${total}`);
});

test.run();
