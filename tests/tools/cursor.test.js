import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import * as core from "../../mod.ts";
import * as scss from "../../src/scss/mod.ts";
import * as simd from "../../src/simd/mod.ts";
import { CssSyntaxError, cursor, isNamed } from "../../src/tools/mod.ts";
import { holds } from "../support/fragments.js";
import { thrownBy } from "../support/thrown.js";

const { types } = core;
const skip = [types.WHITESPACE, types.COMMENT];

for (const [name, dialect] of Object.entries({ core: undefined, simd })) {
  test(`it reads, looks ahead and skips, with the ${name}`, () => {
    const tokens = cursor("\\61 /**/ #b 2px", { dialect, skip });
    assert.deepEqual([tokens.peek(2), tokens.peek(3), tokens.peek()], [[13, 12, 15], null, [2, 0, 4]]);
    assert.deepEqual(
      [tokens.is(types.IDENT, "a"), tokens.is(types.IDENT, "A"), tokens.is(types.HASH)],
      [true, false, false],
    );
    assert.deepEqual(
      [tokens.next(), tokens.expect(types.HASH, "b"), tokens.eof()],
      [[2, 0, 4], [5, 9, 11], false],
    );
    assert.deepEqual(
      [tokens.is(types.DIMENSION, 2), tokens.next(), tokens.next(), tokens.eof()],
      [true, [13, 12, 15], null, true],
    );
  });
}

test("peek lexes no further than it must", () => {
  let count = 0;
  function* lex(css) {
    for (const token of core.lex(css)) {
      count++;
      yield token;
    }
  }
  const tokens = cursor("a b c d", { dialect: { ...core, lex }, skip });
  const countAfter = (action) => [action(), count][1];
  assert.deepEqual(
    [() => {}, tokens.peek, () => tokens.peek(1), tokens.next, tokens.next].map(countAfter),
    [0, 1, 3, 3, 3],
  );
});

test("a long lookahead loses no token", () => {
  const css = "a;".repeat(100_000);
  const tokens = cursor(css);
  tokens.peek(150_000);
  assert.equal(Array.from({ length: 200_000 }, tokens.next).join(), [...core.lex(css)].join());
});

test("an error has its place, the line and a caret", () => {
  const tokens = cursor("\ufeffa\r\n\t日 b\nc", { skip });
  tokens.next();
  tokens.next();
  const error = thrownBy(() => tokens.expect(types.IDENT, "x"));
  assert.ok(error instanceof CssSyntaxError && error instanceof SyntaxError);
  assert.deepEqual([error.name, error.offset, error.line, error.column], ["CssSyntaxError", 7, 2, 4]);
  assert.equal(error.message, 'expected IDENT "x" but found IDENT "b" at 2:4\n 日 b\n    ^');
  assert.equal(
    thrownBy(() => cursor(" ", { skip }).expect(types.COLON)).message,
    'expected ":" but found the end of the input at 1:2\n \n ^',
  );
});

test("an error shows a short window of a long line, and no control character", () => {
  const css = `${"😀".repeat(500_000)};"\x1b[2J\u202e${"b".repeat(500_000)}`;
  const tokens = cursor(css, { skip: [types.IDENT, types.SEMICOLON] });
  const { message, excerpt } = thrownBy(() => tokens.expect(types.COLON));
  assert.equal(excerpt, `…${"😀".repeat(19)};"\\1b [2J\\202e ${"b".repeat(34)}…\n${" ".repeat(40)}^`);
  assert.ok(message.length < 300 && !message.includes("\x1b"));
});

test("wrong arguments are refused", () => {
  for (const options of [{ dialect: {} }, { skip: 14 }, { skip: [undefined] }])
    assert.throws(() => cursor("", options), TypeError);
  assert.throws(() => cursor(1), TypeError);
  assert.throws(() => cursor("", { dialect: scss, skip: [99] }), TypeError);
  assert.throws(() => cursor("", { idents: "all" }), TypeError);
  assert.throws(() => cursor("").isNamed(types.IDENT), TypeError);
  for (const range of [{ start: 3 }, { start: -1 }, { end: 3 }, { end: 0.5 }, { start: 2, end: 1 }])
    for (const dialect of [undefined, scss])
      assert.throws(() => cursor("ab", { ...range, dialect }), RangeError);
  for (const mark of [0, -1, "0", undefined]) assert.throws(() => cursor("a").reset(mark), RangeError);
  for (const args of [
    [1, [2, 0, 1], "a"],
    ["a", null, "a"],
    ["a", [2, 0, 1]],
  ])
    assert.throws(() => isNamed(...args), TypeError);
  assert.throws(() => cursor("").is("IDENT"), TypeError);
  assert.throws(() => cursor("").peek(-1), RangeError);
});

test("any series of steps, marks and resets reads the tokens that an array would give, in every dialect", () => {
  const css = '$a: "b#{c + "#{d}"}e" url(f#{g}); // h\n'.repeat(20);
  const step = fc.tuple(fc.constantFrom("next", "next", "peek", "mark", "reset"), fc.nat(99));
  holds(
    [fc.constantFrom(undefined, simd, scss), fc.array(step, { maxLength: 40, size: "max" })],
    (dialect, steps) => {
      const all = [...(dialect ?? core).lex(css)].filter(([type]) => !skip.includes(type));
      const { next, peek, mark, reset } = cursor(css, { dialect, skip });
      const marks = [];
      let index = 0;
      for (const [action, number] of steps) {
        if (action === "peek") assert.deepEqual(peek(number), all[index + number] ?? null);
        else if (action === "mark") marks.push([mark(), index]);
        else if (action === "next") {
          for (let i = 0; i < number; i++, index = Math.min(index + 1, all.length))
            assert.deepEqual(next(), all[index] ?? null);
        } else if (marks.length > 0) {
          reset(marks[number % marks.length][0]);
          index = marks[number % marks.length][1];
        }
      }
    },
    300,
  );
});

test("start, end and idents choose what is read, and offsets count from the start of the text", () => {
  const css = "a\nb: ✨x 12px";
  for (const dialect of [undefined, core, simd]) {
    const tokens = cursor(css, { dialect, skip, start: 5, end: 11, idents: "browser" });
    assert.deepEqual(
      [tokens.next(), tokens.isNamed(types.DIMENSION, "P"), tokens.next()],
      [[2, 5, 7], true, [13, 8, 11]],
    );
    assert.equal(thrownBy(() => tokens.fail("no more")).message, "no more at 2:10\nb: ✨x 12px\n          ^");
  }
  assert.deepEqual(cursor("$ab", { dialect: scss, start: 0, end: 2, idents: "browser" }).next(), [27, 0, 2]);
  assert.throws(
    () => cursor("a b", { dialect: scss, start: 2 }),
    /^TypeError: this dialect cannot begin at start/,
  );
  assert.throws(
    () => cursor("", { dialect: scss, idents: "spec" }),
    /^TypeError: this dialect cannot read with idents/,
  );
  const deaf = { ...core, lex: (text) => core.lex(text) };
  assert.throws(() => cursor("", { dialect: deaf, idents: "browser" }), TypeError);
});

test("isNamed ignores ASCII case and escapes, and only those", () => {
  for (const [css, name, expected] of [
    ...["CALC", "c\\41lc(", "@Calc", "#cALC", "1e3CALC"].map((text) => [text, "calC", true]),
    ...['"calc"', "url(calc)", "/*calc*/", "calcs", "cal"].map((text) => [text, "calc", false]),
    ["É", "é", false],
    ["Éa", "ÉA", true],
    ["\u212a", "k", false],
    ["1%", "%", false],
    ["+", "+", false],
  ]) {
    const tokens = cursor(css);
    const token = tokens.peek();
    assert.deepEqual([isNamed(css, token, name), tokens.isNamed(token[0], name)], [expected, expected], css);
    assert.equal(tokens.isNamed(types.COMMA, name), false);
  }
});

test("an error names punctuation as people write it, and can point at any token", () => {
  const reasonFor = (css, ...expected) => thrownBy(() => cursor(css).expect(...expected)).reason;
  assert.equal(reasonFor("4", types.RIGHT_PAREN), 'expected ")" but found NUMBER "4"');
  assert.equal(reasonFor("]", types.DELIM, "+"), 'expected "+" but found "]"');
  assert.equal(reasonFor("*", types.IDENT), 'expected IDENT but found "*"');
  const tokens = cursor("a b", { skip });
  const first = tokens.next();
  const { offset, reason } = thrownBy(() => tokens.fail("not this", first));
  assert.deepEqual([offset, reason], [0, "not this"]);
});

test.run();
