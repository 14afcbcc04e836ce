import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { lex, lexStream } from "../../src/roles/mod.ts";
import { locator } from "../../src/tools/mod.ts";
import { collect, cut } from "../support/chunks.js";
import { scaled } from "../support/effort.js";
import { statementCss } from "../support/fragments.js";
import { seededRandom } from "../support/random.ts";
import { realStylesheets } from "../support/stylesheets.ts";

const tokensOf = (batches) =>
  batches.flatMap((batch) =>
    Array.from(batch, ([type, start, end, role]) => [type, batch.offset + start, batch.offset + end, role]),
  );
const textsOf = async (...args) => (await collect(lexStream(...args))).map(({ css }) => css);

test("any chunking gives the tokens of the whole text", async () => {
  const random = seededRandom(7);
  for (const [i, css] of fc.sample(statementCss, { seed: 7, numRuns: scaled(11_000) }).entries()) {
    const options = { context: i % 3 ? "stylesheet" : "declarations" };
    const chunks = cut(i % 2 ? css : Buffer.from(css), () => 1 + Math.floor(random() * 9));
    const batches = await collect(lexStream(chunks, options));
    assert.deepEqual(tokensOf(batches), [...lex(css, options)], css);
    assert.equal(batches.map((batch) => batch.css).join(""), css);
    assert.ok(batches.every((batch) => [...batch].length > 0));
  }
});

test("also on a real stylesheet, with its encoding and positions", async () => {
  const css = realStylesheets["bootstrap.css"].replaceAll("\n", "\r\n");
  const batches = await collect(
    lexStream(
      cut(Buffer.from(css), () => 4099),
      { positions: true },
    ),
  );
  assert.equal(String(tokensOf(batches)), String([...lex(css)]));
  const locate = locator(css);
  for (const batch of batches)
    assert.deepEqual([batch.encoding, batch.locate(1)], ["utf-8", locate(batch.offset + 1)]);
});

test("a byte-order mark in text stays in the first batch, and is no token", async () => {
  for (const css of ["\ufeff", "\ufeffa b{}", "\ufeff\ufeff{}"]) {
    const batches = await collect(lexStream(css.split("")));
    assert.deepEqual([batches.map((batch) => batch.css).join(""), tokensOf(batches)], [css, [...lex(css)]]);
  }
  assert.deepEqual(await textsOf(["\ufeffa ", "b{", "}"]), ["\ufeffa b{", "}"]);
});

test("it holds back only the unfinished statement", async () => {
  assert.deepEqual(await textsOf(["@media a{ b{c:d;e", ":f(;", ");/**/g:{}h:{", "}i:{", "}}"]), [
    "@media a{ b{c:d;",
    "e:f(;);/**/g:{}",
    "h:{}",
    "i:{}}",
  ]);
});

test("maxTokenLength limits that statement, however it is chunked", async () => {
  const css = "a{b:c;d:e e e e;f:g}";
  for (const size of [1, 3, 99]) {
    const chunks = cut(css, () => size);
    assert.equal((await textsOf(chunks, { maxTokenLength: 9 })).join(""), css);
    let before = "";
    await assert.rejects(async () => {
      for await (const batch of lexStream(chunks, { maxTokenLength: 8 })) before += batch.css;
    }, /^RangeError: the statement at offset 6 is longer than maxTokenLength \(8\)$/);
    assert.equal(before, "a{b:c;");
  }
});

test("a wrong argument throws at the call", async () => {
  assert.throws(() => lexStream(1), /^TypeError: source must be/);
  for (const name of ["context", "idents", "positions", "maxTokenLength", "signal"])
    assert.throws(() => lexStream("", { [name]: "x" }), new RegExp(`^TypeError: ${name} must be`));
  const [batch] = await collect(lexStream("a"));
  assert.throws(() => batch.locate(0), /needs the option positions/);
});

test("the limit holds for a statement in the middle of a large chunk", async () => {
  const rules = "a{b:c}".repeat(5000);
  await assert.rejects(
    textsOf(`${rules}${"d ".repeat(60)}{}${rules}`, { maxTokenLength: 100 }),
    /statement at offset 30000 /,
  );
});

test.run();
