import assert from "node:assert/strict";
import fc from "fast-check";
import selectorParser from "postcss-selector-parser";
import { test } from "uvu";
import { outline } from "../../src/outline/mod.ts";
import { selectorParts } from "../../src/tools/mod.ts";
import { sampled } from "../support/effort.js";
import { holds, trickyCss } from "../support/fragments.js";
import { realStylesheets } from "../support/stylesheets.ts";

/** Each part as `kind(name)`, after a dot for each level of depth. */
const shown = (selector) =>
  selectorParts(selector)
    .map(({ kind, name, depth }) => `${".".repeat(depth)}${kind}${name && `(${name})`}`)
    .join(" ");

// biome-ignore format: a table
for (const [selector, expected] of [
  ["A svg|b,*|*,|c", "type(A) combinator( ) type(b) comma universal comma type(c)"],
  [".w-1\\/2#a&./**/b", "class(w-1/2) id(a) nesting class(b)"],
  ["#a\\:b#\\31 c", "id(a:b) id(1c)"],
  [":before(a):AFTER::before(a)", "pseudo-class(before) pseudo-element(after) pseudo-element(before)"],
  [" a > b+c ~d||e ", "space type(a) space combinator(>) space type(b) combinator(+) type(c) space combinator(~) type(d) combinator(||) type(e) space"],
  [".a /deep/ .b>>>c/shadow/d", "class(a) space combinator(/deep/) space class(b) combinator(>>>) type(c) combinator(/shadow/) type(d)"],
  ["/deep/*a*/>>b", "invalid type(deep) space combinator(>) combinator(>) type(b)"],
  [":slotted(.a .b)", "pseudo-class(slotted) .class(a) .combinator( ) .class(b) close"],
  ["a/**/ /**/ b/**/.c", "type(a) space combinator( ) space space type(b) space class(c)"],
  [":HOVER:before::Marker:lang(a(b) .c)", "pseudo-class(hover) pseudo-element(before) pseudo-element(marker) pseudo-class(lang)"],
  [":not( a :is(b) ) c", "pseudo-class(not) .space .type(a) .combinator( ) .pseudo-class(is) ..type(b) .close .space close combinator( ) type(c)"],
  [":nth-child(2n OF .a):nth-child(odd):nth-of-type(1 of a)", "pseudo-class(nth-child) .space .class(a) close pseudo-class(nth-child) pseudo-class(nth-of-type)"],
  [":global(.a)::slotted(.b)::view-transition-group(.c)", "pseudo-class(global) .class(a) close pseudo-element(slotted) .class(b) close pseudo-element(view-transition-group)"],
  ["(.a) to (.b)", "invalid class(a) invalid space type(to) space invalid class(b) invalid"],
  [":is(f(a))", "pseudo-class(is) .invalid .type(a) .invalid close"],
  ["#1. :,|$)", "invalid invalid space invalid comma invalid invalid invalid"],
  ["[a=1]", "invalid type(a) invalid invalid invalid"],
  ["[*][a b][a~b]", "invalid universal invalid invalid type(a) combinator( ) type(b) invalid invalid type(a) combinator(~) type(b) invalid"],
  ["a [b]:lang(c", "type(a) combinator( ) attribute(b) pseudo-class(lang)"],
]) test(selector, () => assert.equal(shown(selector), expected));

test("an attribute has its operator and its decoded value", () => {
  const parts = selectorParts('[a][ svg|b ~= "c\\64 " I ][e|=f][*|g=""][h^=i');
  assert.deepEqual(
    parts.map(({ name, operator, value }) => [name, operator, value]),
    [
      ["a", null, null],
      ["b", "~=", "cd"],
      ["e", "|=", "f"],
      ["g", "=", ""],
      ["h", "^=", "i"],
    ],
  );
});

test("the text of a pseudo-class runs up to its selectors", () => {
  assert.deepEqual(
    selectorParts(":nth-child(2n of a)").map(({ text }) => text),
    [":nth-child(2n of", " ", "a", ")"],
  );
});

test("the parts of any string cover it exactly", () => {
  const piece = fc.oneof(
    trickyCss,
    fc.constantFrom(":not(", ":nth-child(", " of ", "[a", "|", ")", "\ufeff"),
  );
  holds([fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""))], (selector) => {
    let offset = 0;
    for (const { text, start, end, depth } of selectorParts(selector)) {
      assert.ok(start === offset && end > start && text === selector.slice(start, end) && depth >= 0);
      offset = end;
    }
    assert.equal(offset, selector.length);
  });
  assert.equal(selectorParts(":is(".repeat(100_000)).at(-1).depth, 99_999);
  assert.throws(() => selectorParts(1), TypeError);
});

test("real selectors have the classes that postcss-selector-parser finds", () => {
  for (const selector of sampled(Object.values(realStylesheets).flatMap((css) => outline(css).selectors()))) {
    const expected = [];
    selectorParser()
      .astSync(selector)
      .walkClasses(({ value }) => void expected.push(value));
    const parts = selectorParts(selector);
    assert.deepEqual(
      parts.flatMap(({ kind, name }) => (kind === "class" ? name : [])),
      expected,
    );
    assert.ok(!parts.some(({ kind }) => kind === "invalid"), selector);
  }
});

test.run();
