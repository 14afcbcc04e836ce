import assert from "node:assert/strict";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { setImmediate as idle } from "node:timers/promises";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { LexTransform, lexStream } from "../../src/stream/mod.ts";
import { absoluteTokens, collect } from "../support/chunks.js";
import { realStylesheets } from "../support/stylesheets.ts";

const BOOTSTRAP = new URL("../../node_modules/bootstrap/dist/css/bootstrap.css", import.meta.url);

/** A web stream as Safari has it, not async-iterable, which records what is asked of it. */
function webSource(chunks, error) {
  const log = { pulls: 0, cancelled: false };
  const pull = (controller) => {
    if (log.pulls < chunks.length) controller.enqueue(chunks[log.pulls++]);
    else if (error) controller.error(error);
    else controller.close();
  };
  const stream = new ReadableStream(
    { pull, cancel: () => void (log.cancelled = true) },
    { highWaterMark: 0 },
  );
  return [Object.assign(stream, { [Symbol.asyncIterator]: undefined }), log];
}

for (const [name, open] of Object.entries({
  lexStream,
  LexTransform: (stream, options) => stream.pipeThrough(new LexTransform(options)),
})) {
  test(`${name} yields the tokens, and no empty batch`, async () => {
    const batches = await collect(open(webSource(["\ufeff", "", "a", "b:1", "e", "3;"])[0]));
    assert.deepEqual(
      batches.map(({ css, offset }) => [css, offset]),
      [
        ["\ufeffab:", 0],
        ["1e3;", 4],
      ],
    );
    assert.deepEqual(absoluteTokens(batches), [...lex("\ufeffab:1e3;")]);
    assert.deepEqual(await collect(open(webSource([])[0])), []);
  });

  test(`${name} reads no further than it is asked to, and cancels the source on leaving`, async () => {
    const [stream, log] = webSource(Array(100).fill("a;"));
    for await (const _ of open(stream)) {
      await idle();
      assert.ok(log.pulls <= 3);
      break;
    }
    await idle();
    assert.ok(log.cancelled && !stream.locked);
  });

  test(`${name} passes on the source's error`, async () => {
    const error = new Error("the disk is gone");
    await assert.rejects(collect(open(webSource(["a;"], error)[0])), (thrown) => thrown === error);
  });

  test(`${name} delivers the tokens before one that is too long, then throws`, async () => {
    const bytes = new TextEncoder().encode('@charset "far too long');
    for (const [chunks, before] of [
      [["a;", "b;loooooooong;", "c"], "a;b;"],
      [[bytes], "@charset "],
    ]) {
      let text = "";
      await assert.rejects(async () => {
        for await (const batch of open(webSource(chunks)[0], { maxTokenLength: 8 })) {
          await idle();
          for (const [, start, end] of batch) text += batch.css.slice(start, end);
        }
      }, RangeError);
      assert.equal(text, before);
    }
  });
}

test("a source may be an array, a generator, a Node stream, or one chunk", async () => {
  const generate = async function* () {
    yield* ["a", " é"];
  };
  for (const source of [["a ", "é"], generate(), Readable.from(["a", " é"]), "a é", Buffer.from("a é")]) {
    assert.deepEqual(absoluteTokens(await collect(lexStream(source))), [...lex("a é")]);
  }
});

test("a file stream gives the file's tokens, and is closed on leaving early", async () => {
  const batches = await collect(lexStream(createReadStream(BOOTSTRAP)));
  assert.ok(batches.length > 3);
  assert.equal(String(absoluteTokens(batches)), String([...lex(realStylesheets["bootstrap.css"])]));

  const file = createReadStream(BOOTSTRAP);
  for await (const _ of lexStream(file)) break;
  if (!file.closed) await once(file, "close").catch(() => {});
  assert.ok(file.destroyed && file.bytesRead < realStylesheets["bootstrap.css"].length);
  await assert.rejects(collect(lexStream(createReadStream(new URL("missing.css", BOOTSTRAP)))), {
    code: "ENOENT",
  });
});

test("closing before the first read closes any kind of source", async () => {
  for (const close of [
    (batches) => batches.return(),
    (batches) => assert.rejects(batches.throw(new Error("stop"))),
  ]) {
    const [stream, log] = webSource(["a"]);
    const file = createReadStream(BOOTSTRAP);
    const generator = ["a"].values();
    let isReturned = false;
    generator.return = () => ({ done: (isReturned = true) });
    for (const source of [stream, file, generator, "a"]) await close(lexStream(source));
    assert.deepEqual([log, file.destroyed, isReturned], [{ pulls: 0, cancelled: true }, true, true]);
  }
});

test("wrong arguments throw at the call, and wrong chunks when they come", async () => {
  for (const source of [undefined, null, 1, {}])
    assert.throws(() => lexStream(source), /^TypeError: source must be/);
  assert.throws(() => lexStream([], { idents: "all" }), TypeError);
  assert.throws(() => new LexTransform({ maxTokenLength: -1 }), RangeError);
  await assert.rejects(collect(lexStream(["a", Buffer.from("b")])), /all text or all bytes/);
});

test.run();
