// Firefox gets the plain forms of `next`, and is known by this global.
import assert from "node:assert/strict";
import { test } from "uvu";
import { testGeneratorProtocol } from "../support/protocol.js";

globalThis.InternalError = Error;
for (const path of ["mod.ts", "src/roles/mod.ts", "src/scss/mod.ts"])
  testGeneratorProtocol(test, (await import(`../../${path}`)).lex);

test("batches and tables give plain results", async () => {
  const { ChunkLexer } = await import("../../src/stream/mod.ts");
  const { scan } = await import("../../src/simd/mod.ts");
  for (const tokens of [new ChunkLexer().push(";"), scan(";")]) {
    const iterator = tokens[Symbol.iterator]();
    assert.deepEqual(iterator.next(), { value: [18, 0, 1], done: false });
    assert.deepEqual(iterator.next(), { value: undefined, done: true });
  }
});

test.run();
