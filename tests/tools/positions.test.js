import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import * as scss from "../../src/scss/mod.ts";
import { CssSyntaxError, diagnose, locator, typeName, unicodeRanges } from "../../src/tools/mod.ts";
import { holds, trickyCss } from "../support/fragments.js";
import { reference } from "../support/reference.js";
import { realStylesheets } from "../support/stylesheets.ts";

test("typeName names each type, and nothing else", () => {
  assert.deepEqual(Object.values(scss.types).map(typeName), Object.keys(scss.types));
  for (const type of [0, 31, 1.5]) assert.throws(() => typeName(type), RangeError);
  assert.throws(() => typeName("2"), TypeError);
});

test("locator counts LF, CRLF and CR, but not FF or a byte-order mark", () => {
  const css = "\ufeffa\r\nb\rc\n\f😀";
  const places = Array.from({ length: css.length + 1 }, (_, offset) =>
    Object.values(locator(css)(offset)).join(":"),
  );
  assert.equal(places.join(" "), "1:1 1:1 1:2 1:3 2:1 2:2 3:1 3:2 4:1 4:2 4:3 4:4");
  for (const offset of [-1, 2, 0.5, "0"]) assert.throws(() => locator("a")(offset), RangeError);
});

test("and answers in any order", () => {
  holds(
    [fc.string({ unit: fc.constantFrom("a", "\n"), size: "medium" }), fc.array(fc.nat())],
    (css, picks) => {
      const locate = locator(css);
      for (const offset of picks.map((pick) => pick % (css.length + 1))) {
        const lines = css.slice(0, offset).split("\n");
        assert.deepEqual(locate(offset), { line: lines.length, column: lines.at(-1).length + 1 });
      }
    },
    300,
  );
});

test("diagnose gives each code with its range", () => {
  for (const [css, expected] of [
    ["a/*/", ["unclosed-comment 1 4"]],
    ["/*\\*/", []],
    ['"', ["unclosed-string 0 1"]],
    ["'a\\'", ["unclosed-string 0 4"]],
    ["'a\\\\'", []],
    ['"a\\', ["unclosed-string 0 3"]],
    ['"a\n\\\nurl(a b)', ["newline-in-string 0 2", "bad-escape 3 4", "bad-url 5 13"]],
    ["url(a\\)", ["unclosed-url 0 7"]],
    ["url(a\\", ["unclosed-url 0 6", "bad-escape 5 6"]],
    ["#a\\", ["bad-escape 2 3"]],
    ["a\\\\", []],
  ]) {
    assert.deepEqual(
      diagnose(css).map(({ code, start, end }) => `${code} ${start} ${end}`),
      expected,
      css,
    );
  }
  assert.match(diagnose('\\\n"a', { start: 2 })[0].message, /string is never closed/);
});

test("diagnose finds a problem exactly when the reference reports an error or gives a bad URL", () => {
  // The spec's text, and so the reference, calls the bad URL `url(a b)` no parse error.
  const isFaulty = ({ errors, tokens }) =>
    errors.length > 0 || tokens.some((token) => token.startsWith("bad-url"));
  holds([trickyCss], (css) => assert.equal(diagnose(css).length > 0, isFaulty(reference(css))), 20_000);
  assert.deepEqual(
    Object.values(realStylesheets).flatMap((css) => diagnose(css)),
    [],
  );
});

test("unicodeRanges", () => {
  assert.deepEqual(unicodeRanges("U+0-7F, u+4??"), [
    [0, 0x7f],
    [0x400, 0x4ff],
  ]);
  assert.deepEqual(unicodeRanges(" /* a,b */U+1e3-1E4\n,u+10ffff,U+?????"), [
    [0x1e3, 0x1e4],
    [0x10ffff, 0x10ffff],
    [0, 0xfffff],
  ]);
  for (const text of [
    "",
    "U+",
    "U+1,",
    "U+2-1",
    "U+110000",
    "U+??????",
    "U+0000001",
    "U+1?1",
    "U+1?-2",
    "U+1 -2",
    "U +1",
    "U+g",
    "U+1 U+2",
  ]) {
    assert.equal(unicodeRanges(text), null, text);
  }
});

test("errors for several long texts each have their own position", () => {
  const texts = Array.from({ length: 12 }, (_, i) => `${"\n".repeat(i)}a`.padStart(2000));
  for (const css of [...texts, ...texts.toReversed()])
    assert.equal(new CssSyntaxError("", css, 1999).line, texts.indexOf(css) + 1);
});

test.run();
