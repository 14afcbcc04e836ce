import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import fc from "fast-check";
import { test } from "uvu";
import * as root from "../../mod.ts";
import * as tiny from "../../src/tiny/mod.ts";
import { passingCases } from "../support/conformance.js";
import { holds, trickyCss } from "../support/fragments.js";
import { testGeneratorProtocol } from "../support/protocol.js";
import { firstDifference, SNAPSHOT_FOLDER, snapshotSources } from "../support/snapshots.js";
import { realStylesheets } from "../support/stylesheets.ts";
import { thrownBy } from "../support/thrown.js";
import { byTokenizer } from "../support/tokenizer.js";

function assertAgrees(css, options) {
  assert.deepEqual(
    Array.from(tiny.lex(css, options), (token) => [token, tiny.value(css, token)]),
    byTokenizer(css, options).map((token) => [token, root.value(css, token)]),
  );
}

test("it passes the whole corpus", () => {
  assert.deepEqual(passingCases(tiny, testCorpus).length, Object.keys(testCorpus).length);
});

test("it gives the snapshots", () => {
  for (const [name, css] of snapshotSources)
    assert.equal(
      firstDifference(css, readFileSync(new URL(name, SNAPSHOT_FOLDER), "utf8"), tiny),
      null,
      name,
    );
});

test("it gives the tokenizer's tokens and values, with any options", () => {
  holds(
    [fc.constantFrom("", "\ufeff"), trickyCss, fc.nat(), fc.constantFrom(undefined, "spec", "browser")],
    (mark, text, seed, idents) => {
      const css = mark + text;
      assertAgrees(css, { idents, start: seed % 2 ? undefined : seed % (css.length + 1) || undefined });
    },
    20_000,
  );
  assertAgrees(realStylesheets["open-props.min.css"]);
  assert.deepEqual(tiny.types, root.types);
});

test("every code unit starts and continues a name as it does in the tokenizer", () => {
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  for (const unit of units.slice(0, 0x100))
    for (const before of ["", "a", "-", "#", "@", "1", ".", "\\", "url(", "url((", '"'])
      assertAgrees(`${before}${unit}a`);
  const css = units.slice(0x80).join(" ");
  for (const idents of ["spec", "browser"])
    assert.equal([...tiny.lex(css, { idents })].join(), byTokenizer(css, { idents }).join());
});

test("an escape is whole wherever it stands in a long token", () => {
  for (const piece of ["\\01f600\r\nb", "\\\\61", "\\😀", "😀", "\\\r\n", "\\"]) {
    for (let length = 88; length < 112; length++)
      for (const filler of ["a", "\\:"])
        for (const opening of ["", '"', "url("]) assertAgrees(opening + filler.repeat(length) + piece);
  }
});

testGeneratorProtocol(test, tiny.lex);

test("wrong arguments throw the root's errors, at the call", () => {
  for (const args of [[1], ["a", null], ["a", { start: 2 }], ["a", { idents: "all" }]])
    assert.deepEqual(
      thrownBy(() => tiny.lex(...args)),
      thrownBy(() => root.lex(...args)),
    );
  assert.deepEqual(
    thrownBy(() => tiny.value(1)),
    thrownBy(() => root.value(1)),
  );
});

test.run();
