import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { lex, types, value } from "../../mod.ts";
import { holds } from "../support/fragments.js";

const CASES = [
  ["\\😀", "😀"],
  ["\\1f600", "😀"],
  ["\\0", "\ufffd"],
  ["\\110000", "\ufffd"],
  ["\\d800", "\ufffd"],
  ["\\d83d\\de00", "\ufffd\ufffd"],
  ["\ud83d\\\ude00", "\ufffd\ufffd"],
  ["\\0000411", "A1"],
  ["\\0x41", "\ufffdx41"],
  ["\\-1", "-1"],
  ["a\\ ", "a "],
  ["a\\", "a\ufffd"],
  ["a\0\udc00", "a\ufffd\ufffd"],
  ["\\61\r\nb", "ab"],
  ["f\\6f o(", "foo"],
  ["@m\\65 dia", "media"],
  ['"a\\\r\nb"', "ab"],
  ['"a\\', "a"],
  ['"a\\"', 'a"'],
  ['"a\\\\"', "a\\"],
  ["\"a'", "a'"],
  ['"', ""],
  ['"\0\ud800"', "\ufffd\ufffd"],
  ["url(  a\\  )", "a "],
  ["url(a\\)", "a)"],
  ["url(a\\", "a\ufffd"],
  ["url(\0\ud800)", "\ufffd\ufffd"],
  ["url( ", ""],
  ["url(a b)", null],
  ['"a\n', null],
  ["/* a */", " a "],
  ["/* a *", " a *"],
  ["/*/", "/"],
  ["/**/", ""],
  [":", ":"],
  ["\r\n ", "\r\n "],
  ["<!--", "<!--"],
  ["#a", { type: "id", value: "a" }],
  ["#-", { type: "unrestricted", value: "-" }],
  ["#\\31", { type: "id", value: "1" }],
  ["#-✨", { type: "id", value: "-✨" }],
  ["-0", { type: "integer", value: -0, signCharacter: "-" }],
  ["+.5%", { type: "number", value: 0.5, signCharacter: "+" }],
  ["10%", { type: "integer", value: 10 }],
  ["1px", { type: "integer", value: 1, unit: "px" }],
  ["1e", { type: "integer", value: 1, unit: "e" }],
  ["1e3px", { type: "number", value: 1000, unit: "px" }],
  ["1\\65 3", { type: "integer", value: 1, unit: "e3" }],
  ["0x10", { type: "integer", value: 0, unit: "x10" }],
  ["1e999", { type: "number", value: Infinity }],
];
for (const [css, expected] of CASES) {
  test(JSON.stringify(css), () =>
    assert.deepEqual(value(css, lex(css, { idents: "browser" }).next().value), expected),
  );
}

test("a number is exactly what Number gives", () => {
  const digits = fc.string({
    unit: fc.constantFrom(..."00123456789999"),
    minLength: 1,
    maxLength: 18,
    size: "max",
  });
  const optional = (part) => fc.oneof(fc.constant(""), part);
  const parts = [
    fc.constantFrom("", "+", "-"),
    fc.oneof(
      digits,
      fc.tuple(optional(digits), digits).map((halves) => halves.join(".")),
    ),
    fc.constantFrom("", "", "", "", "e0", "E+2", "e-7", "e308", "e-330"),
    fc.constantFrom("", "%", "px", "e", "em"),
  ];
  const isExact = (sign, mantissa, exponent, unit) => {
    const css = sign + mantissa + exponent + unit;
    const found = value(css, lex(css).next().value);
    assert.equal(found.value, Number(sign + mantissa + exponent));
    assert.equal(found.type, /^\d+$/.test(mantissa + exponent) ? "integer" : "number");
  };
  holds(parts, isExact, 50_000);
});

test("wrong arguments throw", () => {
  assert.throws(() => value(Buffer.from("a"), [types.IDENT, 0, 1]), { name: "TypeError", message: /string/ });
  assert.throws(() => value("a"), TypeError);
});

test.run();
