import assert from "node:assert/strict";
import { test } from "uvu";
import * as core from "../../mod.ts";
import * as simd from "../../src/simd/mod.ts";
import { CssSyntaxError, cursor } from "../../src/tools/mod.ts";

const { types } = core;
const skip = [types.WHITESPACE, types.COMMENT];

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}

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
    "expected COLON but found the end of the input at 1:2\n \n ^",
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
  assert.throws(() => cursor("").is("IDENT"), TypeError);
  assert.throws(() => cursor("").peek(-1), RangeError);
});

test.run();
