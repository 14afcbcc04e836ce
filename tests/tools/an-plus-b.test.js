// The browser tests compare many more texts with Chromium.
import assert from "node:assert/strict";
import { test } from "uvu";
import { anPlusB } from "../../src/tools/mod.ts";

test("each form of the grammar gives its numbers", () => {
  for (const [texts, expected] of [
    ["odd|ODD|2n+1| 2N + 1 |+2n/**/+1|2\\6e  +1", [2, 1]],
    ["even|2n|2n-0", [2, 0]],
    ["-3|0n-3|-0n - 3", [0, -3]],
    ["n-1|+n-1|+/**/n -1|n- 1|1n-1|1n- 1|n\\-1", [1, -1]],
    ["-n-1|-n- 1|-N - 1", [-1, -1]],
  ]) {
    for (const text of texts.split("|")) assert.deepEqual(anPlusB(text), expected, text);
  }
});

test("any other text gives null", () => {
  for (const text of "|+|n-|+ n|- n|+-n|++n|+odd|2 n|1.0|1.5n|1e1n|n 1|n + -1|n- +1|n+1.0|n-1-1|n-a|2px|n of a|n,|odd 1".split(
    "|",
  ))
    assert.equal(anPlusB(text), null, text);
  assert.throws(() => anPlusB(1), TypeError);
});

test.run();
