import assert from "node:assert/strict";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import { test } from "uvu";
import * as lexcade from "../../mod.ts";
import { describeExpected, describeTokens } from "../support/conformance.js";

test("the corpus is whole", () => assert.equal(Object.keys(testCorpus).length, 287));

for (const [name, { css, tokens }] of Object.entries(testCorpus)) {
  test(name, () => assert.deepEqual(describeTokens(lexcade, css), describeExpected(tokens)));
}

test.run();
