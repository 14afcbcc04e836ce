import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { lex, types } from "../../mod.ts";
import { replaceTokens } from "../../src/tools/mod.ts";
import { holds, trickyCss } from "../support/fragments.js";

const replacing = (css, old, text) =>
  replaceTokens(css, ([, start, end]) => (css.slice(start, end) === old ? text : undefined));

test("new text is kept apart from its neighbours, and other joints stay as they are", () => {
  for (const [css, old, text, expected] of [
    ["f(1px, 1px)", "1px", "2em", "f(2em, 2em)"],
    [".a>b", "a", "--", ".--/**/>b"],
    ["1,px", ",", "", "1/**/px"],
    ['"a"b', '"a"', "c d", "c d/**/b"],
    ["*!--", "*", "<", "<!/**/--"],
    ["<!*", "*", "--", "<!/**/--"],
    ["*/a", "*", "<", "</**//a"],
    ["*</a", "*", "b", "b</a"],
    ["a;", "a", 'b "c', 'b "c\n;'],
    ["a b", "a", "\\31", "\\31/**/ b"],
    ['url( "a")', '"a"', '"b"', 'url( "b")'],
    ['url("a")', '"a"', "b", "url(b)"],
    ['URL( "a")', '"a"', "b", "URL( b)"],
    ["\ufeff✨ a", "✨", "b", "\ufeffb a"],
  ])
    assert.equal(replacing(css, old, text), expected);
});

test("with no change, the output is the input", () => {
  holds([trickyCss], (css) => {
    assert.equal(
      replaceTokens(css, () => undefined),
      css,
    );
    assert.equal(
      replaceTokens(css, ([, start, end]) => css.slice(start, end)),
      css,
    );
  });
});

test("the output has the tokens that were kept and those that were put in", () => {
  const pieces = fc.constantFrom(
    ..."a 1 1px - -- + . # @ < ! > / * % ( ) , : e f( \\31  'b' é".split(" "),
    " ",
  );
  const texts = (css) =>
    Array.from(lex(css, { idents: "browser" })).flatMap(([type, start, end]) =>
      type === types.COMMENT ? [] : css.slice(start, end),
    );
  holds(
    [
      fc.array(pieces),
      fc.array(fc.option(pieces, { nil: undefined, freq: 2 }), { minLength: 40, maxLength: 40 }),
    ],
    (parts, answers) => {
      const css = parts.join("");
      fc.pre(!css.includes("/*"));
      const expected = texts(css).map((text, i) => answers[i] ?? text);
      let index = 0;
      assert.deepEqual(texts(replaceTokens(css, () => answers[index++])), expected.filter(Boolean));
    },
    30_000,
  );
});

test("wrong arguments throw", () => {
  for (const args of [
    [1, () => ""],
    ["a", "b"],
    ["a", () => 1],
    ["a", () => null],
  ])
    assert.throws(() => replaceTokens(...args), TypeError);
});

test.run();
