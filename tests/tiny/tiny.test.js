import assert from "node:assert/strict";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import fc from "fast-check";
import { test } from "uvu";
import * as root from "../../mod.ts";
import * as tiny from "../../src/tiny/mod.ts";
import { passingCases } from "../support/conformance.js";
import { holds, trickyCss } from "../support/fragments.js";
import { realStylesheets } from "../support/stylesheets.ts";
import { thrownBy } from "../support/thrown.js";

const resultsOf = ({ lex, value }, css, options) =>
  Array.from(lex(css, options), (token) => [token, value(css, token)]);

test("it passes the whole corpus", () => {
  assert.deepEqual(passingCases(tiny, testCorpus).length, Object.keys(testCorpus).length);
});

test("it gives the root's tokens and values, with any options", () => {
  const isSame = (css, options) =>
    assert.deepEqual(resultsOf(tiny, css, options), resultsOf(root, css, options));
  holds(
    [fc.constantFrom("", "\ufeff"), trickyCss, fc.nat(), fc.constantFrom(undefined, "spec", "browser")],
    (mark, text, seed, idents) => {
      const css = mark + text;
      isSame(css, { idents, start: seed % 2 ? undefined : seed % (css.length + 1) });
    },
    20_000,
  );
  isSame(realStylesheets["open-props.min.css"]);
  assert.deepEqual(tiny.types, root.types);
});

test("wrong arguments throw the root's errors, at the call", () => {
  for (const args of [[1], ["a", null], ["a", { start: 2 }], ["a", { idents: "all" }]])
    assert.deepEqual(
      thrownBy(() => tiny.lex(...args)),
      thrownBy(() => root.lex(...args)),
    );
});

test.run();
