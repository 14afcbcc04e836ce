import assert from "node:assert/strict";
import { test } from "uvu";
import { lex, types } from "../../mod.ts";
import { atRuleSyntax } from "../../src/structure/at-rules.ts";
import { ImportOrder } from "../../src/structure/import-order.ts";
import { StatementParser } from "../../src/structure/parser.ts";
import { takePlainStatements } from "../../src/structure/plain-statement.ts";
import { StructureReader } from "../../src/structure/reader.ts";
import { CONTINUES } from "../../src/structure/states.ts";

const significant = (css) =>
  [...lex(css)].filter(([type]) => type !== types.WHITESPACE && type !== types.COMMENT);

/** The reader after `css`. `onEvent` is called at the end of each statement. */
function readerAfter(css, onEvent = () => {}, isBlockContents = false) {
  const reader = new StructureReader(isBlockContents);
  for (const token of significant(css)) {
    const event = reader.take(css, ...token);
    if (event !== CONTINUES) onEvent(reader, event);
  }
  return reader;
}

/** All that the parser tells its listener. */
function callsFor(css, isBlockContents) {
  const calls = [];
  const whole = (span) => (span.length > 0 ? css.slice(span.start, span.end) : "");
  const parser = new StatementParser(isBlockContents, {
    declaration(span) {
      const value = span.hasValue ? css.slice(span.third, span.valueEnd) : "";
      calls.push(`${css.slice(span.start, span.firstEnd)}=${value}${span.isImportant ? "!" : ""}`);
    },
    atRule: (span) => calls.push(whole(span)),
    dropped: (span) => calls.push(`dropped ${whole(span)}`),
    open: (span, kind) => calls.push(`${kind} ${whole(span)}`),
    close: () => calls.push("close"),
    retract: () => calls.push("retract"),
  });
  for (const [type, start, end] of significant(css))
    parser.take({ css, type, start, end, from: start, to: end });
  parser.end(css.length);
  return calls.join("|");
}

for (const [css, expected, isBlockContents = false] of [
  ["a{b:c !important;d:;e}", "rule a|b=c!|d=|dropped e|close"],
  ["a{b:! important c;d:important;e:!!important}", "rule a|b=! important c|d=important|e=!!|close"],
  ["@a b;@c{d:e", "@a b|at-rule @c|d=e|close"],
  [
    "@keyframes a{@media x{from{top:0}}}b{}",
    "at-rule @keyframes a|at-rule @media x|keyframe from|top=0|close|close|close|rule b|close",
  ],
  ["color:{a}", "rule color:|dropped a|close|retract|color={a}", true],
  ["color:{a}", "rule color:|dropped a|close"],
  ["a{b:{c{} d:url(e)}}", "rule a|rule b:|rule c|close|d=url(e)|close|retract|b={c{} d:url(e)}|close"],
  [
    "a{b:{} !important;c:{} d;e:f{}}",
    "rule a|rule b:|close|retract|b={}!|rule c:|close|dropped d|rule e:f|close|close",
  ],
  ["a{--b:{;} c;d:(}[)];)}", "rule a|--b={;} c|d=(}[)];)|close"],
  ["--a:b{c} d{}", "rule --a:b|dropped c|close|retract|dropped --a:b{c}|rule d|close"],
  ["--a:b;c{}", "rule --a:b;c|close|retract|dropped --a:b;c{}"],
  ["<!-- a;@b --> c{} --> }d", "rule a;@b --> c|close|dropped }d"],
  ["@a } b{c} d;e:f", "@a|dropped } b{c} d|e=f", true],
]) {
  test(`the statements of ${css}${isBlockContents ? ", in a block" : ""}`, () =>
    assert.equal(callsFor(css, isBlockContents), expected));
}

test("which values can hold anything", () => {
  for (const [css, expected] of [
    ["a{--b:", true],
    ["a{\\-\\-b:", true],
    ["a{-\\-b:", true],
    ["a{-b:", false],
    ["a{--b", false],
    ["@property --a{INITIAL-VALUE:", true],
    ["@property --a{b{initial-value:", false],
    ["@function --a(){@media b{result:", true],
    ["@function --a(){b{@media c{result:", false],
    ["@function --a(){@font-face{result:", false],
    ["@function --a(){}b{result:", false],
  ])
    assert.equal(readerAfter(css).hasFreeValue, expected, css);
});

test("what may come before an @import", () => {
  for (const [css, expected] of [
    ['@charset "a"; @layer b, c; @import "d";', true],
    ['@import "a"; @layer b;', false],
    ["@layer a{}", false],
    ['@namespace "a";', false],
    [
      "@namespace; @import; @layer b; @media a; @import b{} @unknown a{b{}} @-moz-keyframes a{} @document a{} @top-left{}",
      true,
    ],
    ["{} --a:b{}", true],
    ["a{", false],
    ["@font-face{", false],
  ]) {
    const order = new ImportOrder();
    readerAfter(css, (reader, event) => order.add(reader, event));
    assert.equal(order.allowsImport, expected, css);
  }
});

test("the at-rules that browsers know", () => {
  const names =
    "media layer scope -webkit-keyframes -o-keyframes position-try top-left swash import x-keyframes";
  assert.equal(
    names
      .split(" ")
      .map((name) => atRuleSyntax(name)?.block)
      .join(),
    "group,group,scoped,keyframes,keyframes,declarations,declarations,declarations,,",
  );
  assert.deepEqual(
    ["@a{@media{", "@media{", "@a{}@media{"].map((css) => readerAfter(css).atRule.isInUnknown),
    [true, false, false],
  );
});

test("open at-rules have limits", () => {
  assert.equal(readerAfter("@a{".repeat(100_000)).depth, 100_000);
  assert.throws(() => readerAfter("@a{".repeat(100_001)), /depth of over 100000/);
  assert.throws(() => readerAfter(`@${"a".repeat(2 ** 20)}{`.repeat(33)), /names of the open at-rules/);
});

test("the shortcut takes only plain statements", () => {
  /** The first statement that it takes, as the indexes that it reports. Whitespace after it fills the run. */
  const firstOf = (css, before = "a{") => {
    const tokens = Int32Array.from(lex(`${css} /**/`), ([type, , end]) => (end << 7) | (type << 1));
    const calls = [];
    const note = (_, ...indexes) => calls.push(indexes.join());
    const listener = { plainRule: note, plainDeclaration: note, plainClose: note };
    takePlainStatements(
      css,
      { tokens, first: 0, limit: tokens.length, origin: 0 },
      0,
      readerAfter(before),
      listener,
    );
    return calls[0];
  };
  assert.deepEqual(
    ["a:b;", "a:f(1/2)}", "a:1/2 !important ;", ".a[b=c]:d(e){", "a b{", " }"].map((css) => firstOf(css)),
    ["0,3,3", "0,7,7", "0,6,9", "0,11", "0,3", "1"],
  );
  const deep = `a:${"(".repeat(40)}${")".repeat(40)};`;
  for (const css of [
    "a:b !IMPORTANT;",
    "a:b!c;",
    "a:b!important c;",
    "a:b{",
    "a :b{",
    "a/**/ :b{",
    "@a b{",
    "--> a{",
    "a:(];",
    "a:);",
    "a:(;)",
    "a b;",
    "a:b c",
    deep,
  ])
    assert.equal(firstOf(css), undefined, css);
  assert.deepEqual(
    [firstOf("a:b;", ""), firstOf("}", "@a{"), firstOf("* :a{")],
    [undefined, undefined, "0,4"],
  );
});

test.run();
