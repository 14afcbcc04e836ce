import assert from "node:assert/strict";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import { test } from "uvu";
import { checkPage, withPage } from "../support/page.js";
import { ALL_WELL } from "../support/portable.js";

test("the packed files pass the corpus, with no bundler and no import map", () =>
  withPage(async (page) => assert.deepEqual(await checkPage(page, testCorpus), ALL_WELL)));

test("the iterator helpers work", () =>
  withPage(async (page) => {
    const names = await page.evaluate(async () => {
      const { lex, types, value } = await import("/lexcade/dist/mod.js");
      const css = "a b c d";
      const idents = lex(css).filter(([type]) => type === types.IDENT);
      return idents
        .drop(1)
        .take(2)
        .map((token) => value(css, token))
        .toArray();
    });
    assert.deepEqual(names, ["b", "c"]);
  }));

test.run();
