import assert from "node:assert/strict";
import { test } from "uvu";
import * as core from "../../mod.ts";
import { WINDOW } from "../../src/simd/layout.ts";
import { loadKernel } from "../../src/simd/load.ts";
import { accelerated, lex, scan, types, value } from "../../src/simd/mod.ts";
import { assertKernelAgrees } from "../support/differential.js";
import { sampled, scaled, slowTest } from "../support/effort.js";
import { FRAGMENTS } from "../support/fragments.js";
import { testGeneratorProtocol } from "../support/protocol.js";
import { realStylesheets } from "../support/stylesheets.ts";

const kernel = loadKernel();
const listed = (tokens) => [...tokens].join(" ");

/** How many offsets the kernel scans during `action`. */
function kernelWork(action) {
  const { scan: original } = kernel;
  let total = 0;
  kernel.scan = (length) => {
    total += length;
    return original(length);
  };
  action();
  kernel.scan = original;
  return total;
}

function assertByKernel(css, options) {
  const expected = listed(core.lex(css, options));
  for (const tokensOf of [lex, scan]) {
    const work = kernelWork(() => assert.equal(listed(tokensOf(css, options)), expected));
    assert.ok(
      work >= css.length - 1 - (options?.start ?? 0) && work < 2 * css.length + WINDOW,
      `${work} scanned`,
    );
  }
}

testGeneratorProtocol(test, lex);
testGeneratorProtocol(test, lex, `${"a".repeat(199)}:b c`);

test("it is accelerated, and shares types and value with the core", () => {
  assert.deepEqual([accelerated(), types === core.types, value === core.value], [true, true, true]);
});

test("the kernel scans the real stylesheets, wide characters and all", () => {
  for (const css of Object.values(realStylesheets)) assertByKernel(css);
  const css = "\ufeff.a✨{b:c}".repeat(5000);
  for (const options of [undefined, { idents: "browser" }, { start: 9 }]) assertByKernel(css, options);
  assert.equal(listed(lex("\ufeffa✨", { idents: "browser" })), "2,1,3");
});

test("each fragment lies across the edge of a full window", () => {
  for (const fragment of sampled(FRAGMENTS)) {
    for (let back = 0; back <= fragment.length + 8; back++) {
      const css = `/*${"*".repeat(WINDOW - 20 - back)}*/${";".repeat(16)}${fragment}a(1`;
      assertKernelAgrees(css, { size: WINDOW });
    }
  }
});

test("a string, a comment or a URL that fills a window is left to the tokenizer, and the kernel goes on", () => {
  const after = " b".repeat(WINDOW);
  for (const [opening, unit, closing] of [
    ["url(", "A", ")"],
    ["url(a b", "\\)", ")"],
    ["/*", "*é", "*/"],
    ["'", "\\\\", "'"],
  ]) {
    const css = `a ${opening}${unit.repeat(scaled(4_000_000))}${closing}${after}`;
    const work = kernelWork(() => assertKernelAgrees(css));
    assert.ok(work > after.length && work < 10 * WINDOW, `${work} scanned`);
  }
});

slowTest("other long tokens are right too, and offsets past 16 MB", () => {
  for (const long of ["a", " ", "1", "\\41"]
    .map((unit) => unit.repeat(500_000))
    .concat(`"${"a".repeat(2 ** 24)}"`)) {
    for (const css of [`${long}(;`, `url(${long}"a")`]) {
      for (const tokens of [lex(css), scan(css), scan(Buffer.from(css))])
        assert.equal(listed(tokens), listed(core.lex(css)));
    }
  }
});

test("lex is lazy", () => {
  assert.equal(
    kernelWork(() => lex(realStylesheets["bulma.css"])),
    0,
  );
  assert.equal(
    kernelWork(() => lex(realStylesheets["bulma.css"]).next()),
    512,
  );
});

test("later calls overwrite neither a table nor a lexer in progress", () => {
  const [first, second] = Object.values(realStylesheets);
  const table = scan(first);
  const seen = [];
  for (const token of lex(first)) {
    if (seen.push(token) % 1000 === 1) scan(second);
  }
  assert.deepEqual([listed(table), listed(seen)], [listed(core.lex(first)), listed(core.lex(first))]);
});

test("a table has exact arrays of its own, and bytes have byte offsets", () => {
  const table = scan(Buffer.from("\ufeffé:😀"));
  assert.deepEqual(
    { ...table },
    { length: 3, types: Uint8Array.of(2, 17, 2), offsets: Uint32Array.of(3, 5, 6, 10) },
  );
  assert.deepEqual([table.types.buffer.byteLength, table.offsets.buffer.byteLength], [3, 16]);
  assert.equal(listed(scan(Buffer.from("é:b"), { start: 2 })), "17,2,3 2,3,4");
  for (const empty of ["", new Uint8Array(0)]) {
    assert.deepEqual({ ...scan(empty) }, { length: 0, types: Uint8Array.of(), offsets: Uint32Array.of(0) });
    const { done, value: token } = scan(empty)[Symbol.iterator]().next();
    assert.deepEqual([done, token], [true, undefined]);
  }
});

test("wrong arguments are refused", () => {
  assert.throws(() => lex(Buffer.from("a")), /^TypeError: .*string/);
  assert.throws(() => scan(1), /^TypeError: .*string or a Uint8Array/);
  for (const mark of ["fffe", "feff"]) assert.throws(() => scan(Buffer.from(mark, "hex")), /utf-16.*decode/);
  for (const source of ["a", Buffer.from("a")]) {
    assert.throws(() => scan(source, { start: 2 }), RangeError);
    assert.throws(() => scan(source, { idents: "all" }), TypeError);
  }
});

test.run();
