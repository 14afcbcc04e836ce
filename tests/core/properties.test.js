import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import * as lexcade from "../../mod.ts";
import { describeTokens } from "../support/conformance.js";
import { assertCover } from "../support/cover.js";
import { sampled } from "../support/effort.js";
import { holds, trickyCss } from "../support/fragments.js";
import { generateStylesheet } from "../support/generate.ts";
import { reference } from "../support/reference.js";
import { realStylesheets } from "../support/stylesheets.ts";

const { lex, types, value } = lexcade;
const anyIdents = fc.constantFrom("spec", "browser");

test("tokens cover the input", () => {
  holds([fc.oneof(trickyCss, fc.string({ unit: "binary" })), anyIdents], (css, idents) => {
    assertCover(css, lex(css, { idents }));
  });
});

test("resuming at any boundary gives the same tail", () => {
  holds([trickyCss, anyIdents], (css, idents) => {
    const tokens = [...lex(css, { idents })];
    for (const [i, [, start]] of tokens.entries())
      assert.deepEqual([...lex(css, { idents, start })], tokens.slice(i));
  });
});

test("a value depends on the token's own text alone", () => {
  holds([trickyCss], (css) => {
    for (const [type, start, end] of lex(css)) {
      assert.deepEqual(value(css, [type, start, end]), value(css.slice(start, end), [type, 0, end - start]));
    }
  });
});

test("types, offsets and values equal the reference's", () => {
  holds([trickyCss], (css) => assert.deepEqual(describeTokens(lexcade, css), reference(css).tokens), 30_000);
});

test("and so they do on real and generated stylesheets", () => {
  for (const css of [
    ...sampled(Object.values(realStylesheets)),
    generateStylesheet(50_000, { exotic: 0.5 }),
  ]) {
    assert.deepEqual(describeTokens(lexcade, css), reference(css).tokens);
  }
});

test("the generator is seeded, valid, and plain until its dial is turned", () => {
  const plain = generateStylesheet(20_000, { seed: 7 });
  const exotic = generateStylesheet(20_000, { seed: 7, exotic: 1 });
  assert.equal(plain, generateStylesheet(20_000, { seed: 7 }));
  assert.notEqual(plain, generateStylesheet(20_000, { seed: 8 }));
  assert.ok(plain.length >= 20_000 && plain.length < 23_000);
  assert.doesNotMatch(plain, /[\\\x80-\uffff]/);
  assert.match(exotic, /\\.*[\x80-\uffff]/);
  assert.ok([...lex(exotic)].every(([type]) => type !== types.BAD_STRING && type !== types.BAD_URL));
});

test.run();
