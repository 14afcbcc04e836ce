import assert from "node:assert/strict";
import { normalizeEncoding } from "@exodus/bytes/encoding.js";
import { test } from "uvu";
import { labelLists } from "../../src/stream/labels.ts";
import { ChunkLexer, decode } from "../../src/stream/mod.ts";
import { cut, pushAll } from "../support/chunks.js";

/** The bytes whose values are the code units of `text`. */
const raw = (text) => Buffer.from(text, "latin1");
const streamed = (chunks, options) =>
  pushAll(new ChunkLexer(options), chunks)
    .map((batch) => batch.css)
    .join("");
const charset = (label) => `@charset "${label}";`;
const padded = (length) => charset("latin1".padEnd(length - charset("").length));

const LATIN = { protocolEncoding: "latin1" };
const KOI = { environmentEncoding: "koi8-r" };
const CASES = [
  ["plain UTF-8", "\xc3\xa9", {}, "é", "utf-8"],
  ["nothing", "", {}, "", "utf-8"],
  [
    "a UTF-8 mark, over all else",
    `\xef\xbb\xbf${charset("l2")}\xc3\xa9`,
    LATIN,
    `${charset("l2")}é`,
    "utf-8",
  ],
  ["a second mark, which is text", "\xef\xbb\xbf\xef\xbb\xbfa", {}, "\ufeffa", "utf-8"],
  ["UTF-16LE", "\xff\xfea\0\x3d\xd8\0\xde", LATIN, "a😀", "utf-16le"],
  ["UTF-16BE", "\xfe\xff\0a\xd8\x3d\xde\0", {}, "a😀", "utf-16be"],
  ["UTF-16 by option", "a\0\xe9\0", { protocolEncoding: "utf-16" }, "aé", "utf-16le"],
  ["half a mark", "\xef\xbb", {}, "\ufffd", "utf-8"],
  ["the protocol, over @charset", `${charset("utf-8")}\x80`, LATIN, `${charset("utf-8")}€`, "windows-1252"],
  ["an unknown protocol label", "\xc1", { protocolEncoding: "nope", ...KOI }, "а", "koi8-r"],
  ["malformed UTF-8", "a\xf0\x9f\x98b\xff\xe2", {}, "a\ufffdb\ufffd\ufffd", "utf-8"],
  ...[
    [charset("windows-1252"), "\x80\x93", "€“", "windows-1252"],
    [charset(" ISO-8859-2\t"), "\xb1", "ą", "iso-8859-2"],
    [charset("Shift_JIS"), "\x95\x5c\x93\xfa", "表日", "shift_jis"],
    [charset("gbk"), "\xd6\xd0\x94\x39\xfc\x36", "中😀", "gbk"],
    [charset("utf-16"), "\xc3\xa9", "é", "utf-8"],
    [charset("utf-16be"), "\xc3\xa9", "é", "utf-8"],
    [padded(1024), "\xe9", "é", "windows-1252"],
    ...[
      padded(1025),
      charset("nope"),
      ` ${charset("l1")}`,
      "@charset 'l1';",
      '@charset  "l1";',
      '@CHARSET "l1";',
    ]
      .concat('@charset "l1" ;', '@charset "l1"')
      .map((rule) => [rule, "\xc1", "а", "koi8-r"]),
  ].map(([rule, bytes, text, encoding]) => [
    `${rule.slice(0, 24)} (${rule.length})`,
    rule + bytes,
    KOI,
    rule + text,
    encoding,
  ]),
];
for (const [name, text, options, css, encoding] of CASES) {
  test(name, () => {
    const bytes = raw(text);
    assert.deepEqual(decode(bytes, options), { css, encoding });
    assert.equal(
      streamed(
        cut(bytes, () => 1),
        options,
      ),
      css,
    );
    for (let i = 0; i < bytes.length; i++)
      assert.equal(streamed([bytes.subarray(0, i), bytes.subarray(i)], options), css);
  });
}

test("bytes are held back only while they could be a mark or @charset", () => {
  const first = (text, options) => new ChunkLexer(options).push(raw(text)).css;
  assert.equal(first(";"), ";");
  assert.equal(first("@charset;"), "@charset;");
  assert.equal(first('@charset "a'), "");
  assert.equal(first('@charset "a" '), '@charset "a"');
  assert.equal(first('@charset "\xc3\xa9'), "@charset ");
  assert.equal(first('@charset "a', LATIN), "@charset ");
  assert.equal(first('@charset "'.padEnd(1024)), "@charset ");
});

test("fatal names the encoding", () => {
  assert.throws(() => decode(raw("a\xff"), { fatal: true }), /^TypeError: .*not valid utf-8/);
  assert.throws(() => streamed([raw("\xff\xfea")], { fatal: true }), /not valid utf-16le/);
  assert.throws(() => streamed([raw("a\xe2"), raw("\x82")], { fatal: true }), /not valid utf-8/);
  assert.equal(streamed([raw("a\xe2"), raw("\x82\xac")], { fatal: true }), "a€");
});

test("with fatal, what arrives before the error does not depend on the cuts", () => {
  for (const [text, protocolEncoding] of [
    ["a{b:c}d{e:\xff}f{}", "utf-8"],
    ["a{b:c}d{e:\xef\xbf\xbd;\xe2\x82}", "utf-8"],
    ["a{b:c}d{e:\x95\x5c;\x81 }", "shift_jis"],
    ["a{b:c}d{e:\x84\x31\xa4\x37;\x81\x30\x81 }   ", "gb18030"],
    ["a{b:c}d{e:\xaa}", "windows-1253"],
    [`${[..."a{b:c}d{e:"].join("\0")}\0\xfd\xff;\0\0\xd8}\0`, "utf-16le"],
  ]) {
    const delivered = (chunks) => {
      const lexer = new ChunkLexer({ protocolEncoding, fatal: true });
      let css = "";
      assert.throws(() => {
        for (const chunk of chunks) css += lexer.push(chunk).css;
        const last = lexer.end();
        css += last.css;
        [...last];
      }, /^TypeError: .*not valid/);
      return css;
    };
    const bytes = raw(text);
    const whole = delivered([bytes]);
    assert.match(whole, /^a\{b:c\}d\{e:(.;)?$/);
    assert.equal(delivered(cut(bytes, () => 1)), whole);
    for (let i = 0; i < bytes.length; i++)
      assert.equal(delivered([bytes.subarray(0, i), bytes.subarray(i)]), whole);
  }
});

test("onWarning hears once of malformed bytes, and not of a real U+FFFD", () => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(String(warning));
  streamed([raw("\xef\xbf"), raw("\xbd")], { onWarning });
  assert.deepEqual(warnings, []);
  assert.equal(streamed([raw("a\xff"), raw("\xff")], { onWarning }), "a\ufffd\ufffd");
  assert.deepEqual(warnings, ["TypeError: the bytes are not valid utf-8"]);
});

test("each label gives the standard's encoding", () => {
  assert.equal(labelLists().flat().length, 228);
  for (const protocolEncoding of labelLists().flat()) {
    assert.equal(decode(raw(""), { protocolEncoding }).encoding, normalizeEncoding(protocolEncoding));
  }
});

test("decode wants bytes", () => assert.throws(() => decode("a"), /^TypeError: .*Uint8Array/));

test.run();
