import assert from "node:assert/strict";
import { test } from "uvu";
import * as lexcade from "../../mod.ts";
import { testGeneratorProtocol } from "../support/protocol.js";
import { show } from "../support/show.js";

const { lex, types, value } = lexcade;

const CASES = [
  ['"a\\\r\nb"', ['STRING "a\\\r\nb"']],
  ['"\\61\r\nb"', ['STRING "\\61\r\nb"']],
  ["\\61\r\nb", ["IDENT \\61\r\nb"]],
  ['"a\r\nb', ['BAD_STRING "a', "WHITESPACE \r\n", "IDENT b"]],
  ["'a\fb", ["BAD_STRING 'a", "WHITESPACE \f", "IDENT b"]],
  ["\\75 rl(a)", ["URL \\75 rl(a)"]],
  ["u\\52 L(a)", ["URL u\\52 L(a)"]],
  [`URL(${" ".repeat(99)}a)`, [`URL URL(${" ".repeat(99)}a)`]],
  ['url(   "a")', ["FUNCTION url(", "WHITESPACE    ", 'STRING "a"', "RIGHT_PAREN )"]],
  ["urls(a)", ["FUNCTION urls(", "IDENT a", "RIGHT_PAREN )"]],
  ["url(a\0\ud800)", ["URL url(a\0\ud800)"]],
  ["url(a\\\n)b", ["BAD_URL url(a\\\n)", "IDENT b"]],
  ["url(a'\\))b", ["BAD_URL url(a'\\))", "IDENT b"]],
  ["1e", ["DIMENSION 1e"]],
  ["1e+", ["DIMENSION 1e", "DELIM +"]],
  ["1e3px", ["DIMENSION 1e3px"]],
  [".2.7", ["NUMBER .2", "NUMBER .7"]],
  ["/*/", ["COMMENT /*/"]],
  ["--> --->", ["CDC -->", "WHITESPACE  ", "IDENT ---", "DELIM >"]],
  ["\ufeffa\ufeff \ufeff", ["IDENT a\ufeff", "WHITESPACE  ", "IDENT \ufeff"]],
  ["\ufeff", []],
  ["", []],
];
for (const [css, expected] of CASES) {
  test(JSON.stringify(css), () => assert.deepEqual(show(lexcade, css), expected));
}

test("the non-ASCII characters of names are the draft's, or all with idents: browser", () => {
  const ranges =
    "b7 c0-d6 d8-f6 f8-37d 37f-1fff 200c 200d 203f 2040 2070-218f 2c00-2fef 3001-d7ff f900-fdcf fdf0-fffd"
      .split(" ")
      .map((range) => range.split("-").map((hex) => parseInt(hex, 16)));
  for (let code = 0x80; code <= 0x10000; code++) {
    const css = `a${String.fromCodePoint(code)}`;
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    const allowed =
      code > 0xffff || isSurrogate || ranges.some(([from, to = from]) => code >= from && code <= to);
    assert.equal(lex(css).next().value[2], allowed ? css.length : 1, code.toString(16));
    assert.equal(lex(css, { idents: "browser" }).next().value[2], css.length);
  }
  assert.deepEqual(
    show(lexcade, "✨,#✨,@✨,1✨,-✨", { idents: "browser" }).filter((_, i) => i % 2 === 0),
    ["IDENT ✨", "HASH #✨", "AT_KEYWORD @✨", "DIMENSION 1✨", "IDENT -✨"],
  );
});

test("tokens of many megabytes keep right offsets and values", () => {
  const body = "x".repeat(2 ** 24 + 5);
  for (const [type, css] of [
    [types.IDENT, body],
    [types.STRING, `"${body}"`],
    [types.URL, `url(${body})`],
    [types.COMMENT, `/*${body}*/`],
  ]) {
    const [first, last] = lex(`${css};`);
    assert.deepEqual(
      [first, last],
      [
        [type, 0, css.length],
        [types.SEMICOLON, css.length, css.length + 1],
      ],
    );
    assert.ok(value(css, first) === body);
  }
});

test("a token of millions of escapes", () => {
  const css = "\\41 \\:".repeat(1_000_000);
  assert.ok(value(css, lex(css).next().value) === "A:".repeat(1_000_000));
});

test("wrong arguments throw at the call", () => {
  assert.throws(() => lex(Buffer.from("a")), { name: "TypeError", message: /string/ });
  assert.throws(() => lex(), TypeError);
  assert.throws(() => lex("a", { idents: "all" }), { name: "TypeError", message: /"spec" or "browser"/ });
  for (const start of [-1, 0.5, 2, Number.NaN, "1"]) {
    assert.throws(() => lex("a", { start }), { name: "RangeError", message: /start/ });
  }
  assert.deepEqual([...lex("a", { start: 1 })], []);
});

testGeneratorProtocol(test, lex);

test.run();
