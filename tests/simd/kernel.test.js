import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import { test } from "uvu";
import {
  assertKernelAgrees,
  assertKernelAgreesOnBytes,
  compareOnRandomInput,
} from "../support/differential.js";
import { sampled, scaled, slowTest } from "../support/effort.js";
import { FRAGMENTS } from "../support/fragments.js";
import { KINDS, MEETINGS, SEQUELS, STATES } from "../support/pieces.js";
import { run, tool } from "../support/project.js";
import { seededRandom } from "../support/random.ts";
import { realStylesheets } from "../support/stylesheets.ts";

const BOTH_IDENTS = [{ idents: "spec" }, { idents: "browser" }];

slowTest("the committed binary is what the source builds", () => {
  assert.equal(run(tool("tsx"), ["scripts/kernel.ts", "--check"]), "");
});

test("it equals the core on the corpus and the real stylesheets", () => {
  for (const { css } of Object.values(testCorpus))
    for (const options of BOTH_IDENTS) assertKernelAgrees(css, options);
  for (const css of sampled(Object.values(realStylesheets))) assertKernelAgrees(css);
});

test("on every code unit", () => {
  const css = Array.from({ length: 0x10000 }, (_, unit) => `a${String.fromCharCode(unit)}*/)\n`).join("");
  for (const options of BOTH_IDENTS) assertKernelAgrees(css, options);
});

test("with each fragment across every offset of a block's edge and a window's, in each context", () => {
  for (const fragment of sampled(FRAGMENTS)) {
    for (const [opening, filler] of [
      ["", ";"],
      ["", "a"],
      ["", " "],
      ['"', "a"],
      ["/*", "a"],
      ["url(", "a"],
      ["url((", "a"],
    ]) {
      for (let at = 52; at <= 130; at += at === 65 ? 35 : 1) {
        assertKernelAgrees(`${opening.padEnd(at, filler)}${fragment}${fragment}1e+3 "b" */ c) d`, {
          size: 128,
        });
      }
    }
  }
});

test("there are samples of every state and every kind", () => {
  const namesIn = (file) => readFileSync(`src/simd/kernel/${file}`, "utf8").match(/\w+(?= = 1 << \d+;)/g);
  assert.deepEqual([Object.keys(STATES), Object.keys(KINDS)], [namesIn("states.ts"), namesIn("kinds.ts")]);
});

test("where every state meets every kind, whatever follows", () => {
  for (const [before, piece] of MEETINGS)
    for (const sequel of SEQUELS) assertKernelAgrees(before + piece + sequel);
});

test("where they meet across a block's edge, and at a window's end", () => {
  for (const [before, piece] of MEETINGS) {
    for (const at of sampled([64, 62, 63, 65, 118, 119, 120, 121, 126, 127, 129, 128]))
      assertKernelAgrees(`${before.padStart(at)}${piece}1e3 a`, { size: 128 });
  }
});

test("in a whole window of the shortest pieces", () => {
  for (const piece of [";", "a1", "1 "]) assertKernelAgrees(piece.repeat(20_000));
});

test("on random input, with start, and with malformed UTF-8", () => {
  const random = seededRandom(1);
  for (let i = 0; i < scaled(5000); i++) compareOnRandomInput(random);
});

test("on every lead byte with every kind of byte after it", () => {
  const followers = [0x41, 0x20, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc2];
  for (let lead = 0x80; lead <= 0xff; lead++) {
    const bytes = followers.flatMap((a) =>
      followers.flatMap((b) => [lead, a, b, 0x80, 0x3b, lead, a, b, 0x3b]),
    );
    assertKernelAgreesOnBytes(Buffer.from([...bytes, lead]));
  }
});

test.run();
