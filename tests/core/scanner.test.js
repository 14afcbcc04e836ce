import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import * as core from "../../mod.ts";
import * as scss from "../../src/scss/mod.ts";
import * as simd from "../../src/simd/mod.ts";
import { holds, trickyCss } from "../support/fragments.js";
import { realStylesheets } from "../support/stylesheets.ts";

/** Long enough for the kernel to take it. */
const PADDING = `/*${" ".repeat(128)}*/`;
const place = ({ type, start, end }) => [type, start, end];

function scanned(scanner) {
  const found = [];
  for (let type = scanner.next(); type !== 0; type = scanner.next())
    found.push([type, place(scanner), scanner.value()]);
  return found;
}

for (const [name, { createScanner, lex, value }] of Object.entries({ core, simd, scss })) {
  const lexed = (css, options) =>
    Array.from(lex(css, options), (token) => [token[0], token, value(css, token)]);

  test(`${name}: it gives the tokens of lex, and their values`, () => {
    holds(
      [trickyCss, fc.constantFrom("", PADDING), fc.constantFrom("spec", "browser")],
      (text, padding, idents) =>
        assert.deepEqual(
          scanned(createScanner(padding + text, { idents })),
          lexed(padding + text, { idents }),
        ),
    );
  });

  test(`${name}: before the first token and after the last, the type is 0 and value throws`, () => {
    for (const [css, first] of [
      ["", 0],
      ["\ufeff", 1],
      ["a b", 0],
      [`\ufeff${PADDING}a`, 1],
    ]) {
      const scanner = createScanner(css);
      assert.deepEqual(place(scanner), [0, first, first]);
      assert.throws(() => scanner.value(), /^TypeError: .*no token/);
      scanned(scanner);
      for (let i = 0; i < 3; i++) {
        assert.deepEqual(place(scanner), [0, css.length, css.length]);
        assert.throws(() => scanner.value(), /^TypeError: .*no token/);
        assert.equal(scanner.next(), 0);
      }
    }
    assert.throws(() => createScanner(Buffer.from("a")), /^TypeError: .*string/);
  });

  test(`${name}: any number can be in progress`, () => {
    const texts = Object.values(realStylesheets).map((css) => css.slice(0, 50_000));
    const scanners = texts.map((css) => createScanner(css));
    const found = texts.map(() => []);
    while (scanners.filter((scanner, i) => scanner.next() && found[i].push(place(scanner))).length > 0);
    assert.deepEqual(
      found,
      texts.map((css) => [...core.lex(css)]),
    );
  });
}

test("it takes the options of lex", () => {
  for (const { createScanner } of [core, simd]) {
    const scanner = createScanner(`a:b${PADDING}`, { start: 2 });
    assert.deepEqual([place(scanner), scanner.next(), place(scanner)], [[0, 2, 2], 2, [2, 2, 3]]);
    assert.throws(() => createScanner("a", { start: 2 }), RangeError);
    assert.throws(() => createScanner("a", { idents: "all" }), TypeError);
  }
});

test.run();
