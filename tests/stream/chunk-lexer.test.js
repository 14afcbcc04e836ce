import assert from "node:assert/strict";
import { testCorpus } from "@rmenke/css-tokenizer-tests";
import fc from "fast-check";
import { test } from "uvu";
import { lex, value } from "../../mod.ts";
import { scan } from "../../src/simd/mod.ts";
import { ChunkLexer, decode } from "../../src/stream/mod.ts";
import { locator } from "../../src/tools/mod.ts";
import { absoluteTokens, cut, pushAll } from "../support/chunks.js";
import { sampled, scaled } from "../support/effort.js";
import { FRAGMENTS, holds, trickyCss } from "../support/fragments.js";
import { seededRandom } from "../support/random.ts";
import { realStylesheets } from "../support/stylesheets.ts";

const encode = (text) => new TextEncoder().encode(text);

/** In text that was decoded from bytes, a leading U+FEFF is no mark. */
function wholeTokens(css, options, isDecoded) {
  if (!isDecoded) return [...lex(css, options)];
  return Array.from(lex(`;${css}`, { ...options, start: 1 }), ([type, start, end]) => [
    type,
    start - 1,
    end - 1,
  ]);
}

function assertSameAsWhole(chunks, css, options) {
  const isDecoded = chunks[0] instanceof Uint8Array;
  const tokens = wholeTokens(css, options, isDecoded);
  const locate = locator(css);
  for (const more of [{}, { scan }]) {
    const batches = pushAll(new ChunkLexer({ ...options, ...more, positions: true }), chunks);
    const perToken = (read) => batches.flatMap((batch) => Array.from(batch, (token) => read(batch, token)));
    assert.equal(batches.map((batch) => batch.css).join(""), css);
    assert.equal(String(absoluteTokens(batches)), String(tokens));
    assert.deepEqual(
      perToken((batch, token) => value(batch.css, token)),
      tokens.map((token) => value(css, token)),
    );
    assert.equal(
      JSON.stringify(perToken((batch, [, start, end]) => [batch.locate(start), batch.locate(end)])),
      JSON.stringify(tokens.map(([, start, end]) => [locate(start), locate(end)])),
    );
    for (const batch of batches) if (batch.css) assert.equal(batch.encoding, isDecoded ? "utf-8" : undefined);
  }
}

function assertEveryCut(text, options) {
  for (const [whole, css] of [
    [text, text],
    [encode(text), decode(encode(text)).css],
  ]) {
    for (let i = 0; i <= whole.length; i++)
      assertSameAsWhole([whole.slice(0, i), whole.slice(i)], css, options);
    assertSameAsWhole(
      cut(whole, () => 1),
      css,
      options,
    );
  }
}

/** Tricky CSS in which some fragments repeat, so that tokens grow long. */
const longCss = fc
  .array(fc.tuple(fc.constantFrom(...FRAGMENTS), fc.constantFrom(1, 1, 1, 35, 70)), {
    maxLength: 8,
    size: "max",
  })
  .map((parts) => parts.map(([fragment, count]) => fragment.repeat(count)).join(""));

test("every conformance case, at every cut and one unit at a time, as text and as bytes", () => {
  for (const { css } of sampled(Object.values(testCorpus))) assertEveryCut(css);
});

test("the cuts that are easy to get wrong", () => {
  const texts = [
    "😀é😀",
    '"a\\\r\nb"',
    "\\61\r\nb",
    "1e+3 1e+x",
    "<!-- <!- -->",
    "/***/*/",
    "\ufeff",
    "\ufeff\ufeffa",
    "a\r\n\r\rb\n/*\r\n*/\fc",
  ];
  texts.push(
    "a \ufeffb;\ufeff",
    '@charset "utf-8";é',
    `url(${" ".repeat(80)}"a")`,
    `url(${" ".repeat(80)}a)`,
  );
  for (const text of texts) assertEveryCut(text);
});

test("random text in random chunks, under both idents settings", () => {
  holds([fc.oneof(trickyCss, longCss), fc.nat(), fc.constantFrom("spec", "browser")], (css, seed, idents) => {
    const random = seededRandom(seed);
    assertSameAsWhole(
      cut(css, () => 1 + Math.floor(random() ** 3 * 90)),
      css,
      { idents },
    );
  });
});

test("the real stylesheets in random chunks", () => {
  const random = seededRandom(3);
  for (const css of sampled(Object.values(realStylesheets))) {
    for (const whole of [css, encode(css)])
      assertSameAsWhole(
        cut(whole, () => 1 + Math.floor(random() ** 4 * 9000)),
        css,
      );
  }
});

test("a token comes out just when no further input can change it", () => {
  const endings = ["", ..."0a -*/!>(%.\\\n\")'", "--", "!--", "+0", ".0", "*/"];
  holds([fc.oneof(trickyCss, longCss), fc.constantFrom(1, 1, 7)], (css, size) => {
    const lexer = new ChunkLexer();
    const delivered = absoluteTokens(cut(css, () => size).map((chunk) => lexer.push(chunk)));
    const futures = endings.map((ending) => [...lex(css + ending)]);
    const open = futures[0].findIndex((token, i) =>
      futures.some((other) => String(other[i]) !== String(token)),
    );
    assert.deepEqual(delivered, open < 0 ? futures[0] : futures[0].slice(0, open));
  });
});

test("a huge token in small chunks is one token", () => {
  const OPENINGS = [
    ["url(data:", "A", ")"],
    ["/*", "*", "/"],
    ['"', "\\\\", '"'],
    ["a", "\\41", ";"],
    ["1", "1", "%"],
  ];
  for (const [opening, unit, closing] of [
    ...OPENINGS,
    ["url(", " ", ")"],
    [" ", "\n", ";"],
    ["url(a b", "\\)", ")"],
  ]) {
    const css = opening + unit.repeat(scaled(2_000_000)) + closing;
    const lexer = new ChunkLexer();
    assert.deepEqual(absoluteTokens(cut(css, () => 127).map((chunk) => lexer.push(chunk))), [...lex(css)]);
  }
});

test("a batch outlives later chunks and the caller's buffer, and can be read twice", () => {
  const css = '@charset "utf-8";é{日:😀}';
  const lexer = new ChunkLexer();
  const buffer = Buffer.alloc(2);
  const batches = cut(encode(css), () => 2).map((piece) => {
    buffer.set(piece);
    const batch = lexer.push(buffer.subarray(0, piece.length));
    buffer.fill(0);
    return batch;
  });
  assert.equal(batches.map((batch) => batch.css).join(""), css);
  assert.deepEqual([absoluteTokens(batches), absoluteTokens(batches)], [[...lex(css)], [...lex(css)]]);
});

test("maxTokenLength refuses just the longer tokens, after delivering all before them", () => {
  holds(
    [fc.oneof(trickyCss, longCss), fc.constantFrom(1, 2, 5, 70, 100), fc.constantFrom(1, 9, 999)],
    (css, max, size) => {
      fc.pre(!/\([ \t\n\r\f]+["']/.test(css));
      const tokens = [...lex(css)];
      const first = tokens.findIndex(([, start, end]) => end - start > max);
      const lexer = new ChunkLexer({ maxTokenLength: max });
      const batches = [];
      const lexAll = () => {
        for (const chunk of cut(css, () => size)) batches.push(lexer.push(chunk));
        batches.push(lexer.end());
      };
      if (first < 0) lexAll();
      else assert.throws(lexAll, new RegExp(`^RangeError: .* offset ${tokens[first][1]} .*maxTokenLength`));
      assert.deepEqual(absoluteTokens(batches), first < 0 ? tokens : tokens.slice(0, first));
    },
  );
});

test("it counts url( and the spaces before a quote as two tokens", () => {
  const css = `url(${" ".repeat(100)}"a")`;
  assertSameAsWhole([...css], css, { maxTokenLength: 100 });
});

test("it refuses a token before its end has come, and then stays failed", () => {
  const lexer = new ChunkLexer({ maxTokenLength: 1000 });
  assert.equal(lexer.push(`a{"${"x".repeat(999)}`).css, "a{");
  assert.throws(() => lexer.push("xxx"), /offset 2 is longer than maxTokenLength \(1000\)/);
  assert.throws(() => lexer.end(), RangeError);
});

test("the last batch throws after its tokens when a token that is too long follows them", () => {
  const lexer = new ChunkLexer({ maxTokenLength: 8 });
  assert.equal(lexer.push(encode('@charset "far too long')).css, "");
  const seen = [];
  assert.throws(() => {
    for (const token of lexer.end()) seen.push(token);
  }, /offset 9/);
  assert.deepEqual(seen, [...lex("@charset ")]);
});

test("a batch names its encoding, and locates only with the option", () => {
  const batch = new ChunkLexer().push(encode('@charset "latin1";'));
  assert.equal(batch.encoding, "windows-1252");
  assert.throws(() => batch.locate(0), /^TypeError: .*positions/);
  assert.throws(() => new ChunkLexer({ positions: true }).push("a;").locate(3), RangeError);
});

test("the scan option is what finds the tokens", () => {
  const scanned = [];
  const finderFor = (length) => {
    scanned.push(length);
    return scan.finderFor(length);
  };
  new ChunkLexer({ scan: Object.assign(() => {}, { finderFor }) }).push("a{b:c}");
  assert.deepEqual(scanned, [6]);
});

test("wrong calls are refused", () => {
  const lexer = new ChunkLexer();
  lexer.push("a");
  assert.throws(() => lexer.push(encode("b")), /^TypeError: .*all text or all bytes/);
  assert.throws(() => lexer.push(new Uint16Array(1)), /^TypeError: .*string or a Uint8Array/);
  assert.equal(lexer.end().css, "a");
  assert.throws(() => lexer.push("a"), /has ended/);
  for (const options of [
    { idents: "all" },
    { maxTokenLength: "1" },
    { protocolEncoding: 8 },
    { fatal: "no" },
    { scan: true },
    { positions: 1 },
    { TextDecoder: "a" },
    { onWarning: 1 },
  ]) {
    assert.throws(() => new ChunkLexer(options), new RegExp(`^TypeError: ${Object.keys(options)}`));
  }
  for (const maxTokenLength of [0, Number.NaN])
    assert.throws(() => new ChunkLexer({ maxTokenLength }), RangeError);
});

test("a function in place of scan gives the same tokens, also one too long to pack with others", () => {
  const css = `a{b:"${"c".repeat(2 ** 24)}" d}`;
  const lexer = new ChunkLexer({ scan: (...args) => scan(...args) });
  assert.deepEqual([...lexer.push(css), ...lexer.end()], [...lex(css)]);
});

test.run();
