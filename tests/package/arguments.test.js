import assert from "node:assert/strict";
import { test } from "uvu";
import * as root from "../../mod.ts";
import * as roles from "../../src/roles/mod.ts";
import * as simd from "../../src/simd/mod.ts";
import * as stream from "../../src/stream/mod.ts";
import * as tools from "../../src/tools/mod.ts";
import * as urls from "../../src/urls/mod.ts";

test("null in place of options gets a clear error", () => {
  const takeText = [root.lex, root.createScanner, simd.lex, simd.createScanner, simd.scan, stream.lexStream];
  takeText.push(roles.lexStream, urls.streamUrls, tools.cursor, tools.componentValues, tools.diagnose);
  for (const call of [
    ...takeText.map((use) => () => use("a", null)),
    () => new stream.ChunkLexer(null),
    () => new stream.LexTransform(null),
    () => stream.decode(new Uint8Array(0), null),
    () => urls.streamRewriteUrls("a", String, null),
  ])
    assert.throws(call, new TypeError("options must be an object"));
});

test.run();
