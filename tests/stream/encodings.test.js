// Holds every encoding to @exodus/bytes, which follows the Encoding Standard where Node does not.

import assert from "node:assert/strict";
import { TextDecoder as Standard } from "@exodus/bytes/encoding.js";
import fc from "fast-check";
import { test } from "uvu";
import { labelLists } from "../../src/stream/labels.ts";
import { ChunkLexer, decode } from "../../src/stream/mod.ts";
import { cut, pushAll } from "../support/chunks.js";
import { sampled } from "../support/effort.js";
import { holds } from "../support/fragments.js";

const ENCODINGS = labelLists()
  .map(([name]) => name)
  .filter((name) => name !== "replacement");
const MULTI_BYTE = ["gbk", "gb18030", "big5", "euc-jp", "shift_jis", "euc-kr", "iso-2022-jp"];
const BYTES = Array.from({ length: 256 }, (_, byte) => byte);
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const expected = (bytes, encoding) => new Standard(encoding, { ignoreBOM: true }).decode(bytes);

/** Node has no table for the Hong Kong characters of big5, which is the one thing that may be refused. */
function assertRightOrRefused(read, bytes, encoding) {
  let css;
  try {
    css = read();
  } catch (error) {
    assert.match(String(error), /^RangeError: .*big5.*TextDecoder/);
    assert.notEqual(new TextDecoder(encoding).decode(bytes), expected(bytes, encoding), hex(bytes));
    return;
  }
  if (css !== expected(bytes, encoding)) assert.fail(`${encoding} misreads ${hex(bytes).slice(0, 200)}`);
}

function assertSequences(encoding, sequences) {
  const bytes = Uint8Array.from(sequences.flatMap((sequence) => [0x20, ...sequence]));
  assertRightOrRefused(() => decode(bytes, { protocolEncoding: encoding }).css, bytes, encoding);
}

test("every byte of every encoding", () => {
  for (const encoding of ENCODINGS)
    assertSequences(
      encoding,
      BYTES.map((byte) => [byte]),
    );
});

test("every pair of the multi-byte encodings, and the longer sequences", () => {
  for (const lead of sampled(BYTES)) {
    const pairs = BYTES.map((trail) => [lead, trail]);
    for (const encoding of MULTI_BYTE) if (encoding !== "big5") assertSequences(encoding, pairs);
    assertSequences(
      "euc-jp",
      pairs.map((pair) => [0x8f, ...pair]),
    );
    assertSequences(
      "iso-2022-jp",
      pairs.map((pair) => [0x1b, 0x24, 0x42, ...pair, 0x1b, 0x28, 0x42]),
    );
    const quads = BYTES.slice(0x81).flatMap((third) =>
      BYTES.slice(0, 100).map((digits) => [
        lead,
        0x30 + Math.floor(digits / 10),
        third,
        0x30 + (digits % 10),
      ]),
    );
    if ([0x81, 0x82, 0x83, 0x84, 0x90, 0xe3].includes(lead)) assertSequences("gb18030", quads);
    if (lead > 0x80) for (const pair of pairs) assertSequences("big5", [pair]);
  }
});

test("a short chunk may make a four-byte sequence of gb18030 invalid", () => {
  const chunks = [[0x81], [0x30, 0x81], [0x20, 0x81]].map((bytes) => Uint8Array.from(bytes));
  const batches = pushAll(new ChunkLexer({ protocolEncoding: "gb18030" }), chunks);
  assert.equal(batches.map(({ css }) => css).join(""), expected(Buffer.concat(chunks), "gb18030"));
});

test("any bytes, wherever they are cut", () => {
  const piece = fc.oneof(
    fc.nat(255).map((byte) => [byte]),
    fc
      .constantFrom(
        0x1b,
        0x24,
        0x28,
        0x42,
        0x8e,
        0x8f,
        0x30,
        0x80,
        0x81,
        0x90,
        0xa4,
        0xbf,
        0xd8,
        0xdc,
        0xe0,
        0xed,
        0xf0,
        0xf4,
      )
      .map((byte) => [byte]),
    fc.constantFrom("$B", "$@", "(B", "(J", "(I").map((text) => [0x1b, ...Buffer.from(text)]),
  );
  holds(
    [
      fc.array(piece),
      fc.constantFrom(...MULTI_BYTE, "utf-8", "utf-16le", "utf-16be", "windows-1252"),
      fc.integer({ min: 1, max: 9 }),
    ],
    (pieces, protocolEncoding, size) => {
      const bytes = Uint8Array.from([0x20, 0x20, ...pieces.flat()]);
      const streamed = () =>
        pushAll(
          new ChunkLexer({ protocolEncoding }),
          cut(bytes, () => size),
        )
          .map(({ css }) => css)
          .join("");
      assertRightOrRefused(streamed, bytes, protocolEncoding);
    },
    30_000,
  );
});

test("big5 that Node would misread is read with the TextDecoder option, or warned of", () => {
  const bytes = Uint8Array.of(0xa4, 0x40, 0x9d, 0xef);
  const protocolEncoding = "big5";
  assert.equal(decode(bytes.subarray(0, 2), { protocolEncoding }).css, "一");
  assert.equal(decode(bytes, { protocolEncoding, TextDecoder: Standard }).css, "一\u5605");

  class Faulty extends Standard {
    decode(...args) {
      return super.decode(...args).replace("\u5605", "\uf2fb");
    }
  }
  assert.throws(
    () => decode(bytes, { protocolEncoding, TextDecoder: Faulty }),
    /^RangeError: .*big5.*TextDecoder/,
  );
  const warnings = [];
  const { css } = decode(bytes, {
    protocolEncoding,
    TextDecoder: Faulty,
    onWarning: ({ name }) => warnings.push(name),
  });
  assert.deepEqual([css, warnings], ["一\ufffd", ["RangeError"]]);
});

test("replacement is one U+FFFD for any bytes, and nothing for none", () => {
  const protocolEncoding = "iso-2022-kr";
  assert.deepEqual(decode(Buffer.from("a{}"), { protocolEncoding }), {
    css: "\ufffd",
    encoding: "replacement",
  });
  assert.equal(decode(Buffer.from(""), { protocolEncoding }).css, "");
  assert.throws(() => decode(Buffer.from("a"), { protocolEncoding, fatal: true }), /not valid replacement/);
});

test("an encoding that the runtime lacks is an error that names it and the option", () => {
  class OnlyUtf8 extends TextDecoder {
    constructor(label) {
      super(label === "utf-8" ? label : "none");
    }
  }
  assert.throws(
    () => decode(Buffer.from("a"), { protocolEncoding: "sjis", TextDecoder: OnlyUtf8 }),
    /^RangeError: .*"shift_jis".*TextDecoder/,
  );
});

test.run();
