import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { test } from "uvu";
import { streamRewrite } from "../../src/rewrite/mod.ts";
import { collect, cut } from "../support/chunks.js";

const textOf = async (...args) => (await collect(streamRewrite(...args))).join("");
const removeIfEmpty = (node) => node.removeIfEmpty();
const remove = (node) => node.remove();

test("it awaits each handler's promise before it calls the next", async () => {
  let running = 0;
  async function declaration(node) {
    assert.equal(running++, 0);
    await setImmediate();
    node.value += "!";
    running--;
  }
  assert.equal(await textOf(["a{b:c;d", ":e}"], { declaration }), "a{b:c!;d:e!}");
});

test("it holds back only the unfinished statement, and what waits on removeIfEmpty", async () => {
  const chunks = ["a{b:c; d", ":e} /*f*/ @g{ /*h*/", " i{j:k;", "l{m{", "}}}}"];
  const visitor = { atRule: removeIfEmpty, rule: (node) => node.selector === "l" && node.remove() };
  assert.deepEqual(await collect(streamRewrite(chunks, visitor)), [
    "a{b:c;",
    " d:e} /*f*/",
    " @g{ /*h*/ i{j:k;",
    "}}",
  ]);
});

test("past maxTokenLength it stops holding back a rule that may be empty", async () => {
  const chunks = ["@a{", ...Array(20).fill("/**/"), "}"];
  const pieces = await collect(streamRewrite(chunks, { atRule: removeIfEmpty }, { maxTokenLength: 20 }));
  assert.equal(pieces.join(""), chunks.join(""));
  assert.ok(pieces.every((piece) => piece.length < 30));
});

test("past maxTokenLength an empty rule is kept, and a statement is an error", async () => {
  const options = { maxTokenLength: 20 };
  const comments = `@a{${"/**/".repeat(5)}}`;
  const removed = `@a{${"b{c:d}".repeat(9)}}`;
  for (const size of [1, 7, 99]) {
    const chunks = cut(`${comments}@b{/**/}${removed}`, () => size);
    assert.equal(await textOf(chunks, { atRule: removeIfEmpty, rule: remove }, options), comments);
    await assert.rejects(
      textOf(
        cut(`a{b:${"c ".repeat(20)}}`, () => size),
        {},
        options,
      ),
      new RangeError("the statement at offset 2 is longer than maxTokenLength (20)"),
    );
  }
});

test("an inner block that is removed does not count towards that limit", async () => {
  const css = `@a{${"b{/**/}".repeat(9)}}c{}`;
  assert.equal(await textOf(css, { atRule: removeIfEmpty, rule: removeIfEmpty }, { maxTokenLength: 20 }), "");
});

test("that limit is exact, and counts the whitespace that an earlier visitor has added", async () => {
  const atLimit = (maxTokenLength) => textOf("a{/**/}", { rule: removeIfEmpty }, { maxTokenLength });
  assert.deepEqual([await atLimit(7), await atLimit(6)], ["", "a{/**/}"]);
  const space = " ".repeat(30);
  const visitors = [{ comment: (node) => node.replaceWith(space) }, { rule: removeIfEmpty }];
  assert.equal(await textOf("a{/**/}", visitors, { maxTokenLength: 20 }), `a{${space}}`);
});

test("past that limit only the outer blocks are kept", async () => {
  const css = `${"a{".repeat(8)}${"}".repeat(8)}`;
  assert.equal(await textOf(css, { rule: removeIfEmpty }, { maxTokenLength: 6 }), "a{a{a{a{a{a{}}}}}}");
});

test("the output of bytes declares UTF-8, and keeps a byte-order mark", async () => {
  const bytewise = (bytes) => cut(bytes, () => 1);
  const latin1 = Buffer.from('@charset "latin1";a{}\xe9{}', "latin1");
  const removeA = { rule: (node) => node.selector === "a" && node.remove() };
  assert.equal(await textOf(bytewise(latin1), removeA), '@charset "utf-8";é{}');
  for (const encoding of ["utf8", "utf16le"]) {
    assert.equal(
      await textOf(bytewise(Buffer.from("\ufeffa{}\ufeffb{}", encoding)), removeA),
      "\ufeff\ufeffb{}",
    );
    assert.equal(await textOf(Buffer.from("\ufeff", encoding), {}), "\ufeff");
  }
  assert.equal(await textOf(Buffer.from('a{}@charset "koi8-r";'), removeA), '/**/@charset "koi8-r";');
});

/** A source that never ends, and that notes why it was cancelled. */
function endless() {
  const reasons = [];
  const source = new ReadableStream({
    pull: (controller) => controller.enqueue("a{}b{}"),
    cancel: (reason) => void reasons.push(reason),
  });
  return { source, reasons };
}

test("a handler's error reaches the loop, and cancels the source", async () => {
  const error = new Error("mine");
  for (const rule of [() => assert.fail(error), () => Promise.reject(error)]) {
    const { source, reasons } = endless();
    await assert.rejects(textOf(source, { rule }), error);
    assert.deepEqual(reasons, [error]);
  }
});

test("an abort ends the loop at once, and no handler is called after it", async () => {
  for (const answer of [undefined, new Promise(() => {}), setImmediate()]) {
    const { source, reasons } = endless();
    const controller = new AbortController();
    let calls = 0;
    const rule = () => {
      calls++;
      controller.abort("stop");
      return answer;
    };
    await assert.rejects(
      textOf(source, { rule }, { signal: controller.signal }),
      (reason) => reason === "stop",
    );
    await setImmediate();
    assert.deepEqual([calls, reasons], [1, ["stop"]]);
  }
});

test("leaving the loop cancels the source", async () => {
  const { source, reasons } = endless();
  for await (const _ of streamRewrite(source, {})) break;
  assert.equal(reasons.length, 1);
});

test("wrong arguments throw at the call", () => {
  for (const args of [
    [1, {}],
    ["", { Rule() {} }],
    ["", {}, null],
    ["", {}, { context: 1 }],
    ["", {}, { idents: 1 }],
  ])
    assert.throws(() => streamRewrite(...args), TypeError);
});

test("a stream's nodes have all their text and their lines, at any length", async () => {
  const values = Array.from({ length: 300 }, (_, i) => "b".repeat(i + 1));
  const css = values.map((value) => `a{c:${value};d:e}`).join("\r\n");
  const seen = [];
  const declaration = (node) => node.property === "c" && seen.push([node.value, node.line, node.column]);
  await collect(streamRewrite(css, { declaration }, { positions: true }));
  assert.deepEqual(
    seen,
    values.map((value, i) => [value, i + 1, 3]),
  );
});

test.run();
