// A long batch borrows the memory for its tokens. No order of reading and pushing may show that.
import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { ChunkLexer } from "../../src/stream/mod.ts";
import { holds, trickyCss } from "../support/fragments.js";

const LONG = "a{b:c}".repeat(200);
const pushOther = () => new ChunkLexer().push("1 ".repeat(2000));
const listed = (tokens) => [...tokens].join(" ");

function assertReadsAgain(chunk, options) {
  const batch = new ChunkLexer(options).push(chunk);
  const first = listed(batch);
  pushOther();
  assert.equal(listed(batch), first, JSON.stringify(chunk.slice(LONG.length)));
}

test("a batch that was read gives the same tokens after later chunks, however it ends", () => {
  for (const ending of [
    'url("d',
    'url(    "d',
    '"d\n',
    "d\\\n",
    "1e+ ",
    "1e+-",
    "d\\",
    "\\41\r",
    "<!- ",
    "✨;",
  ])
    for (const idents of ["spec", "browser"]) assertReadsAgain(LONG + ending, { idents });
  assertReadsAgain(`\ufeff${LONG}`);
  assertReadsAgain(`${LONG}url(${" ".repeat(20)}"d";`, { maxTokenLength: 9 });
  holds([trickyCss], (css) => assertReadsAgain(LONG + css));
});

test("a batch of any length can be read before or after later chunks", () => {
  for (const count of [1, 200, 5400, 5500, 20_000]) {
    const css = "a{b:c}".repeat(count);
    const unread = new ChunkLexer().push(css);
    const read = new ChunkLexer().push(css);
    const expected = listed(lex(css));
    assert.equal(listed(read), expected);
    pushOther();
    assert.deepEqual([listed(unread), listed(read), listed(read)], Array(3).fill(expected));
  }
});

test("readers can be begun, left, taken in turns and asked again after their end", () => {
  const texts = [LONG, `${"d ".repeat(600)}/**/${"1,".repeat(600)}`, "e;"];
  const step = fc.tuple(fc.constantFrom("push", "begin", "one", "all"), fc.nat(9));
  holds([fc.array(step, { maxLength: 30, size: "max" })], (steps) => {
    const batches = [];
    const readers = [];
    for (const [action, n] of steps) {
      if (action === "push") batches.unshift(new ChunkLexer().push(texts[n % texts.length]));
      const batch = batches[(n >> 2) % batches.length];
      if (action === "begin" && batch) readers.unshift([batch[Symbol.iterator](), lex(batch.css)]);
      const [reader, expected] = readers[(n >> 2) % readers.length] ?? [];
      if (action === "one" && reader) assert.deepEqual(reader.next().value, expected.next().value);
      if (action === "all" && reader) assert.equal(listed(reader), listed(expected));
    }
  });
});

test("a reader that is asked again after its end does not pass for another that is still open", () => {
  const batch = new ChunkLexer().push(LONG);
  const [finished, open] = [batch[Symbol.iterator](), batch[Symbol.iterator]()];
  const first = open.next().value;
  listed(finished);
  assert.equal(finished.next().done, true);
  pushOther();
  assert.equal(listed([first, ...open]), listed(lex(LONG)));
});

test.run();
