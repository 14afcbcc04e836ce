import assert from "node:assert/strict";
import fc from "fast-check";
import postcss from "postcss";
import { test } from "uvu";
import { outline } from "../../src/outline/mod.ts";
import { FRAGMENTS, holds } from "../support/fragments.js";
import { realStylesheets } from "../support/stylesheets.ts";

/** The nodes as a short text: <selector>[…], @name<prelude>[…] and property=<value>. */
function sketch(nodes) {
  const one = (node) => {
    if (node.kind === "declaration") return `${node.property}=<${node.value}>${node.important ? "!" : ""}`;
    const head =
      node.kind === "at-rule"
        ? `@${node.name}<${node.prelude}>`
        : `${node.kind === "keyframe" ? "%" : ""}<${node.selector}>`;
    return node.children ? `${head}[${sketch(node.children)}]` : head;
  };
  return nodes.map(one).join(" ");
}

for (const [css, expected] of [
  ["a { b:hover { c: d } e: f }", "<a>[<b:hover>[c=<d>] e=<f>]"],
  ["a { --x: { a: b } c; --y:; \\2d-z: 1{} }", "<a>[--x=<{ a: b } c> --y=<> --z=<1{}>]"],
  ["a { b: {c:d} ; e: {} ! important; f: {} g {} h:{} ! i; }", "<a>[b=<{c:d}> e=<{}>! <f:>[] <g>[] <h:>[]]"],
  [
    "a { b: c ! /**/ IMPORTAN\\54 ; d: !important e; f: (!important); g:!!important }",
    "<a>[b=<c>! d=<!important e> f=<(!important)> g=<!>!]",
  ],
  ['a[b="{;"] { c: url(;}) "}" /* ; */ d }', '<a[b="{;"]>[c=<url(;}) "}" /* ; */ d>]'],
  ["/**/ .a\\  /**/ { B\\61: /**/ c /**/ }", "<.a\\ >[Ba=<c>]"],
  ["\ufeff<!-- @CHARSET 'a'; --> .✨ {}", "@charset<'a'> <.✨>[]"],
  [
    "@layer a, b; @scope (.a) to (.b) { @container (x) { c: d } } @x",
    "@layer<a, b> @scope<(.a) to (.b)>[@container<(x)>[c=<d>]] @x<>",
  ],
  ["@-webkit-keyframes a { to { b: c } } d {}", "@-webkit-keyframes<a>[%<to>[b=<c>]] <d>[]"],
  ["a { *b: c; d; 1 {} @e } f {}", "<a>[<1>[] @e<>] <f>[]"],
  ["} ; a {} --b: {} c: d; e {} f", "<} ; a>[] <c: d; e>[]"],
  ['a { b: "c\n; d: (}; e: f', '<a>[b=<"c> d=<(}; e: f>]'],
  ["@function --f(){result: a {b:c} d}", "@function<--f()>[result=<a {b:c} d>]"],
  ["@function --f(){@media x{RESULT: {a} b}}", "@function<--f()>[@media<x>[RESULT=<{a} b>]]"],
  ["@property --a{initial-value: a {b:c}}", "@property<--a>[initial-value=<a {b:c}>]"],
  ["a{result: b {c:d} initial-value: e {f:g}}", "<a>[<result: b>[c=<d>] <initial-value: e>[f=<g>]]"],
  ["@media x { a { b: c", "@media<x>[<a>[b=<c>]]"],
]) {
  test(JSON.stringify(css), () => assert.equal(sketch(outline(css).nodes), expected));
}

test("the declarations context reads the inside of a block", () => {
  const { nodes, declarations } = outline("color: red; b { top: 0 } margin: 0 !important", {
    context: "declarations",
  });
  assert.equal(sketch(nodes), "color=<red> <b>[top=<0>] margin=<0>!");
  assert.equal(declarations().length, 3);
  assert.deepEqual(outline("color: red", { context: "stylesheet" }).nodes, []);
  assert.throws(() => outline("", { context: "style" }), /^TypeError: context must be/);
});

test("nodes are plain data with their places", () => {
  const { nodes } = outline("\ufeffa {\r\n  b: c ;\r\n  @d e\r\n ");
  const declaration = {
    kind: "declaration",
    property: "b",
    value: "c",
    valueStart: 11,
    important: false,
    start: 8,
    end: 14,
    line: 2,
    column: 3,
  };
  const atRule = {
    kind: "at-rule",
    name: "d",
    prelude: "e",
    preludeStart: 21,
    children: null,
    start: 18,
    end: 22,
    line: 3,
    column: 3,
  };
  const place = { start: 1, end: 25, line: 1, column: 1 };
  assert.deepEqual(nodes, [
    { kind: "rule", selector: "a", declarations: [declaration], children: [declaration, atRule], ...place },
  ]);
  assert.deepEqual(JSON.parse(JSON.stringify(nodes)), nodes);
});

test("the queries list every depth in source order", () => {
  const sheet = outline(
    "a { b: 1; c { d: 2 } @media e { f: 3 } g: 4 } @keyframes h { to { i: 5 } } @MEDIA j { k {} }",
  );
  assert.deepEqual(sheet.selectors(), ["a", "c", "k"]);
  assert.deepEqual(
    sheet.rulesets().map((rule) => rule.declarations.length),
    [2, 1, 0],
  );
  assert.equal(
    sheet
      .declarations()
      .map(({ value }) => value)
      .join(""),
    "12345",
  );
  const preludes = [sheet.atRules(), sheet.atRules("Keyframes"), sheet.mediaQueries()].map((rules) =>
    rules.map(({ prelude }) => prelude).join(""),
  );
  assert.deepEqual(preludes, ["ehj", "h", "ej"]);
  assert.throws(() => sheet.atRules(1), TypeError);
  assert.throws(() => outline(null), TypeError);
});

test("blocks nest to 512, and brackets in a value to any depth", () => {
  for (const opening of ["a{", "a:b{", "a:{", "@a{"]) {
    assert.equal(outline(`${opening.repeat(512)}${"} x{}".repeat(512)}`).nodes.length, 2);
    assert.throws(() => outline(opening.repeat(513)), /^RangeError: blocks are nested deeper than 512/);
  }
  assert.equal(outline(`a{--b:${"([{".repeat(100_000)}`).declarations()[0].value.length, 300_000);
});

test("broken input never throws, and nodes lie in order inside their parents", () => {
  const piece = fc.oneof(
    fc.constantFrom(...FRAGMENTS),
    fc.constantFrom("a:", "{", "}", ";", "@a", "--a:", "!important"),
  );
  const check = (nodes, from, to) => {
    for (const { start, end, children } of nodes) {
      assert.ok(from <= start && start < end && end <= to);
      check(children ?? [], start, end);
      from = end;
    }
  };
  holds([fc.array(piece, { maxLength: 40, size: "max" })], (pieces) => {
    const css = pieces.join("");
    check(outline(css).nodes, 0, css.length);
  });
});

test("valueStart and preludeStart are where those texts stand, inside their nodes", () => {
  const piece = fc.constantFrom(..."a: --a: @a { } ; ( ) b /**/ !important".split(" "), " ", "\n");
  holds([fc.array(piece, { maxLength: 30, size: "max" })], (pieces) => {
    const css = `p{${pieces.join("")}`;
    const sheet = outline(css);
    for (const node of [...sheet.declarations(), ...sheet.atRules()]) {
      const [text, start] =
        node.kind === "at-rule" ? [node.prelude, node.preludeStart] : [node.value, node.valueStart];
      assert.ok(css.startsWith(text, start) && node.start < start && start + text.length <= node.end);
    }
  });
});

test("rules, declarations and their positions equal PostCSS's on the real stylesheets", () => {
  // PostCSS drops some comments inside a text and keeps others, so comments and spaces are not compared.
  const bare = (text) => text.replace(/\/\*.*?\*\/|\s/gs, "");
  const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
  for (const css of Object.values(realStylesheets)) {
    const expected = [];
    postcss.parse(css).walk(({ type, source, ...node }) => {
      if (type === "comment") return;
      const texts = [node.selector ?? node.name ?? node.prop, node.params ?? node.value ?? ""].map(bare);
      expected.push([
        ...texts,
        !!node.important,
        source.start.offset,
        source.end.offset,
        source.start.line,
        source.start.column,
      ]);
    });
    const actual = flatten(outline(css).nodes).map((node) => {
      const texts = [node.selector ?? node.name ?? node.property, node.prelude ?? node.value ?? ""].map(bare);
      return [...texts, !!node.important, node.start, node.end, node.line, node.column];
    });
    assert.equal(actual.length, expected.length);
    for (const [i, row] of actual.entries()) assert.deepEqual(row, expected[i]);
  }
});

test.run();
