import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { withPage } from "../support/page.js";
import { realStylesheets } from "../support/stylesheets.ts";

const css = realStylesheets["bulma.css"];

test("a fetched stylesheet streams through pipeThrough and through lexStream", async () => {
  const inPage = async () => {
    const { LexTransform, lexStream } = await import("/lexcade/dist/stream.js");
    const { absoluteTokens, collect } = await import("/support/chunks.js");
    const piped = (await fetch("/utf-8.css")).body.pipeThrough(new LexTransform());
    const read = lexStream((await fetch("/utf-16.css")).body);
    return Promise.all([piped, read].map(async (batches) => String(absoluteTokens(await collect(batches)))));
  };
  const files = { "utf-8.css": css, "utf-16.css": Buffer.from(`\ufeff${css}`, "utf16le") };
  const expected = String([...lex(css)]);
  assert.deepEqual(await withPage((page) => page.evaluate(inPage), { files }), [expected, expected]);
});

test("bytes may lie in a shared or a resizable buffer", async () => {
  const inPage = async () => {
    const { ChunkLexer, decode } = await import("/lexcade/dist/stream.js");
    const { scan } = await import("/lexcade/dist/simd.js");
    return [new SharedArrayBuffer(4), new ArrayBuffer(4, { maxByteLength: 8 })].map((buffer) => {
      const bytes = new Uint8Array(buffer);
      bytes.set([0xc3, 0xa9, 0x7b, 0x7d]);
      const legacy = decode(bytes, { protocolEncoding: "latin1", fatal: true });
      return [decode(bytes).css, legacy.css, new ChunkLexer().push(bytes).css, [...scan(bytes)].length];
    });
  };
  const headers = {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  };
  const expected = ["é{}", "Ã©{}", "é{}", 3];
  assert.deepEqual(await withPage((page) => page.evaluate(inPage), { headers }), [expected, expected]);
});

test("the TextDecoder option corrects what Chromium's own decoders misread", async () => {
  const inPage = async () => {
    const { decode } = await import("/lexcade/dist/stream.js");
    const { TextDecoder } = await import("/decoder.js");
    return [
      decode(Uint8Array.of(0x88, 0x62), { protocolEncoding: "big5", TextDecoder }).css,
      decode(Uint8Array.of(0x8f, 0xa1, 0x20, 0xa4, 0xa2), { protocolEncoding: "euc-jp", TextDecoder }).css,
    ];
  };
  const options = { entryPoints: ["@exodus/bytes/encoding.js"], bundle: true, format: "esm", write: false };
  const files = { "decoder.js": buildSync(options).outputFiles[0].text };
  assert.deepEqual(await withPage((page) => page.evaluate(inPage), { files }), ["\xca\u0304", "\ufffd あ"]);
});

test.run();
