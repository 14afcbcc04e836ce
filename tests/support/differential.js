// Holds the kernel, the state machine and `lexcade/tiny` equal to the tokenizer. The kernel takes no short-input path here.
import assert from "node:assert/strict";
import { CssScanner } from "../../src/core/scanner.ts";
import { findByMachine } from "../../src/core/states.ts";
import { decodeToken } from "../../src/core/value.ts";
import { scanBytes } from "../../src/simd/bytes.ts";
import { loadKernel } from "../../src/simd/load.ts";
import { buildTable } from "../../src/simd/token-table.ts";
import { findByKernel } from "../../src/simd/window.ts";
import * as tiny from "../../src/tiny/mod.ts";
import { FRAGMENTS } from "./fragments.js";
import { MEETINGS, SEQUELS } from "./pieces.js";
import { byTokenizer } from "./tokenizer.js";

const listed = (start, fill) => [...buildTable(start, fill)].join(" ");

function byKernel(source, start, idents, size) {
  if (typeof source !== "string")
    return listed(start, (table) => scanBytes(table, source, idents, loadKernel(), size));
  return byFinder(source, start, idents, (input) => findByKernel(input, size));
}

function byFinder(source, start, idents, finder) {
  const tokens = [];
  for (const scanner = new CssScanner(source, start, idents, finder); scanner.next(); ) {
    const token = [scanner.type, scanner.start, scanner.end];
    // The finder says which tokens need no decoding.
    assert.deepEqual(scanner.value(), decodeToken(source, ...token, false));
    tokens.push(token);
  }
  return tokens.join(" ");
}

/** Compares on `css` as text and as UTF-8, with windows of the given size. */
export function assertKernelAgrees(css, { idents = "spec", size, start = 0 } = {}) {
  const tokens = byTokenizer(css, { idents, start: start || undefined });
  const first = tokens[0]?.[1] ?? css.length;
  assert.equal(byKernel(css, first, idents, size), tokens.join(" "), JSON.stringify({ css, idents, size }));

  const firstByte = Buffer.byteLength(css.slice(0, first));
  let offset = firstByte;
  const inBytes = tokens.map(([type, from, to]) => [
    type,
    offset,
    (offset += Buffer.byteLength(css.slice(from, to))),
  ]);
  assert.equal(
    byKernel(Buffer.from(css), firstByte, idents, size),
    inBytes.join(" "),
    JSON.stringify({ css, size }),
  );
}

/** Compares on bytes that may be malformed: with the core's byte offsets, and with the decoded text. */
export function assertKernelAgreesOnBytes(bytes, { idents = "spec", size } = {}) {
  const actual = byKernel(bytes, 0, idents, size);
  const message = JSON.stringify({ bytes: bytes.toString("hex"), idents, size });
  assert.equal(
    actual,
    listed(0, (table) => scanBytes(table, bytes, idents, null)),
    message,
  );
  const css = `;${bytes}`;
  const texts = actual
    .split(" ")
    .filter(Boolean)
    .map((token) => token.split(",").map(Number));
  assert.deepEqual(
    texts.map(([type, start, end]) => [type, bytes.toString("utf8", start, end)]),
    byTokenizer(css, { idents, start: 1 }).map(([type, start, end]) => [type, css.slice(start, end)]),
    message,
  );
}

function assertMachineAndTinyAgree(css, { idents }) {
  const tokens = byTokenizer(css, { idents });
  const message = JSON.stringify({ css, idents });
  assert.equal(byFinder(css, tokens[0]?.[1] ?? css.length, idents, findByMachine), tokens.join(" "), message);
  assert.deepEqual(
    Array.from(tiny.lex(css, { idents }), (token) => [token, tiny.value(css, token)]),
    tokens.map((token) => [token, decodeToken(css, ...token, false)]),
    message,
  );
}

const MALFORMED =
  "80 bf c0 c2 c1bf e0 e080 e09f80 e2 e280 eda080 ef efbf f0 f080 f09f f09f98 f490 f5 ff".split(" ");

/** Compares on one random input, whose fragments sometimes repeat to fill a window. */
export function compareOnRandomInput(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const pickPart = () => (random() < 0.2 ? pick(MEETINGS).join("") + pick(SEQUELS) : pick(FRAGMENTS));
  const parts = Array.from({ length: 1 + random() * 60 }, () => pickPart().repeat(random() < 0.04 ? 70 : 1));
  const options = { idents: pick(["spec", "browser"]), size: pick([64, 65, 77, 128, 200, undefined]) };
  const css = parts.join("");
  assertMachineAndTinyAgree(css, options);
  assertKernelAgrees(css, options);
  assertKernelAgrees(css, { ...options, start: pick(byTokenizer(css, options))?.[1] });
  const pieces = parts.map((part) =>
    random() < 0.2 ? Buffer.from(pick(MALFORMED), "hex") : Buffer.from(part),
  );
  assertKernelAgreesOnBytes(Buffer.concat(pieces), options);
}
