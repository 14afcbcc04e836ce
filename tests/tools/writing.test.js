import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { lex, types, value } from "../../mod.ts";
import {
  diagnose,
  escapeIdent,
  escapeString,
  escapeUrl,
  serialize,
  serializer,
} from "../../src/tools/mod.ts";
import { FRAGMENTS, holds, trickyCss } from "../support/fragments.js";

const textsOf = (css, options) => Array.from(lex(css, options), ([, start, end]) => css.slice(start, end));
const anyText = fc.oneof(
  trickyCss,
  fc.string({ unit: "binary" }),
  fc.constantFrom("-", "-1", "\ufeff", "</style>", "<\0/"),
);

for (const [escapeText, type] of [
  [escapeIdent, types.IDENT],
  [escapeString, types.STRING],
  [escapeUrl, types.URL],
]) {
  test(`${escapeText.name} gives one token with the same value`, () => {
    holds(
      [anyText.filter((text) => text || type !== types.IDENT), fc.constantFrom("spec", "browser")],
      (text, idents) => {
        const css = escapeText(text);
        const [token] = lex(`${css} a`, { idents });
        assert.deepEqual(token, [type, 0, css.length]);
        assert.equal(value(css, token), text.toWellFormed().replaceAll("\0", "\ufffd"));
        assert.ok(!css.includes("</") && css.isWellFormed());
      },
    );
    assert.throws(() => escapeText(1), TypeError);
  });
}

test("they escape no more than they must", () => {
  assert.deepEqual(["1a2", "-", "--é😀", "a✨"].map(escapeIdent), ["\\31 a2", "\\-", "--é😀", "a\\2728 "]);
  assert.equal(escapeString("a'/\"\n</"), '"a\'/\\"\\a <\\/"');
  assert.equal(escapeUrl("/a (1).png?b=é#c"), "url(/a\\ \\(1\\).png?b=é#c)");
  assert.throws(() => escapeIdent(""), RangeError);
});

test("serialize adds a comment just where tokens would merge", () => {
  for (const [texts, expected] of [
    [["1", "e", "+2"], "1/**/e+2"],
    [["1e", "+2"], "1e/**/+2"],
    [["<", "!", "--"], "<!/**/--"],
    [["a", "", "("], "a/**/("],
    [["/", "*"], "//**/*"],
    [["\\61", " "], "\\61/**/ "],
    [["--✨", "a"], "--✨/**/a"],
    [["✨", "x"], "✨/**/x"],
    [["1", "✨"], "1/**/✨"],
    [["@", "§"], "@/**/§"],
    [["url(", " ", " ", '"a"', ")"], 'url(  "a")'],
    [["a", ":", "1", "+", "a"], "a:1+a"],
    [[], ""],
  ]) {
    assert.equal(serialize(texts.values()), expected);
    assert.equal(texts.map(serializer()).join(""), expected);
  }
  for (const wrong of ["ab", null, [1]]) assert.throws(() => serialize(wrong), TypeError);
});

test("serialize leaves the tokens of a text, as a browser reads them, as they were", () => {
  holds([trickyCss], (css) => {
    const texts = textsOf(css, { idents: "browser" });
    const formsEndTag = (text, i) => text === "/" && texts[i - 1]?.endsWith("<");
    assert.equal(serialize(texts), texts.map((text, i) => (formsEndTag(text, i) ? "/**//" : text)).join(""));
  });
});

test("serialize never joins < and /", () => {
  const withoutComments = (css) => serialize(textsOf(css).filter((text) => !text.startsWith("/*")));
  assert.equal(withoutComments("a{--x:</**//style>}"), "a{--x:</**//style>}");
  assert.equal(withoutComments("a\\</* b *//style>"), "a\\</**//style>");
});

test("serialize keeps any well-formed tokens apart", () => {
  const wellFormed = FRAGMENTS.filter(
    (text) => textsOf(text).length === 1 && diagnose(text).length === 0 && text !== "/**/",
  );
  const token = fc.oneof(
    fc.constantFrom(...wellFormed),
    fc.constantFrom(..."1 1e e + - . 2 +2 < ! -- > # @ ( %".split(" ")),
  );
  holds(
    [fc.array(token)],
    (texts) => {
      assert.deepEqual(
        textsOf(serialize(texts)).filter((text) => text !== "/**/"),
        texts,
      );
    },
    20_000,
  );
});

test("only a newline ends a bad string or a lone backslash", () => {
  for (const [texts, expected] of [
    [['"x', ";"], '"x\n;'],
    [['"x', "", " ", "a"], '"x\n a'],
    [["'x", "\r\n", ";"], "'x\r\n;"],
    [['"x', '"y"'], '"x\n"y"'],
    [['"', '"', "a"], '"\n"\na'],
    [['"\\41', ";"], '"\\41\n\n;'],
    [['"\\41\r', "\n"], '"\\41\r\n\n'],
    [["url(", '"x', ")"], 'url("x\n)'],
    [['"x"', ";"], '"x";'],
    [["a", "\\", ";"], "a\\\n;"],
    [["\\", "\f"], "\\\f"],
  ])
    assert.equal(serialize(texts), expected);
});

test.run();
