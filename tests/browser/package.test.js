import assert from "node:assert/strict";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import { test } from "uvu";
import { checkPage, withPage } from "../support/page.js";
import { ALL_WELL } from "../support/portable.js";

test("the packed files pass the corpus, with no bundler and no import map", () =>
  withPage(async (page) => assert.deepEqual(await checkPage(page, testCorpus), ALL_WELL)));

test("under a policy that forbids WebAssembly, the core stands in for the kernel", async () => {
  const files = {
    "index.html": '<!doctype html><title>test</title><script type="module" src="/first.js"></script>',
    // The page's own script asks first, since a debugger's code is exempt from the policy.
    "first.js": 'import { accelerated } from "/lexcade/dist/simd.js"; accelerated();',
  };
  const headers = { "content-security-policy": "script-src 'self'" };
  const { simd } = await withPage((page) => checkPage(page, testCorpus), { files, headers });
  assert.deepEqual(simd, { ...ALL_WELL.simd, accelerated: false });
});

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
