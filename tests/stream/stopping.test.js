import assert from "node:assert/strict";
import { getEventListeners, once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, get } from "node:http";
import { setImmediate as idle } from "node:timers/promises";
import { test } from "uvu";
import * as roles from "../../src/roles/mod.ts";
import { lexStream } from "../../src/stream/mod.ts";
import { streamRewriteUrls, streamUrls } from "../../src/urls/mod.ts";
import { collect } from "../support/chunks.js";

const READERS = {
  lexStream,
  "roles.lexStream": roles.lexStream,
  streamUrls,
  streamRewriteUrls: (source, options) => streamRewriteUrls(source, () => undefined, options),
};
const CLIENTS = {
  fetch: async (url) => (await fetch(url)).body,
  "node:http": async (url) => (await once(get(url), "response"))[0],
};

const clonedBody = () =>
  new Response(new ReadableStream({ start: (queue) => queue.enqueue(Buffer.from("a{b:url(c)}")) })).clone()
    .body;

/** Sources that give one rule, then stall, and whose cancelling never ends. */
const NEVER_CLOSING = {
  "a cloned response": clonedBody,
  async *"a generator over one"() {
    yield* clonedBody();
  },
};

/** Calls `use` with the body of a response that stalls after one rule. Ends when the client has hung up. */
async function withStalledBody(request, use) {
  const server = createServer((_, response) => response.write("a{b:url(c)}")).listen(0, "127.0.0.1");
  await once(server, "listening");
  const hungUp = once(server, "request").then(([, response]) => once(response, "close"));
  try {
    await use(await request(`http://127.0.0.1:${server.address().port}/`));
    await hungUp;
  } finally {
    server.close().closeAllConnections();
  }
}

for (const [name, read] of Object.entries(READERS)) {
  for (const [client, request] of Object.entries(CLIENTS)) {
    test(`${name}: return() hangs up on a stalled server, with ${client}`, () =>
      withStalledBody(request, async (body) => {
        const results = read(body);
        assert.equal((await results.next()).done, false);
        const waiting = results.next();
        await idle();
        const done = { done: true, value: undefined };
        assert.deepEqual(await Promise.all([results.return(), waiting]), [done, done]);
      }));

    test(`${name}: an abort hangs up on a stalled server, with ${client}`, () =>
      withStalledBody(request, async (body) => {
        const controller = new AbortController();
        const results = read(body, { signal: controller.signal });
        await results.next();
        const waiting = results.next();
        await idle();
        controller.abort("enough");
        await assert.rejects(waiting, (reason) => reason === "enough");
      }));
  }

  test(`${name}: return() does not wait for a generator that has stalled`, async () => {
    const results = read(
      (async function* () {
        yield await new Promise(() => {});
      })(),
    );
    const waiting = results.next();
    await idle();
    await results.return();
    assert.equal((await waiting).done, true);
  });

  test(`${name}: a signal that has already aborted cancels the source unread`, async () => {
    let cancelledWith;
    const source = new ReadableStream({ cancel: (reason) => void (cancelledWith = reason) });
    await assert.rejects(
      collect(read(source, { signal: AbortSignal.abort("late") })),
      (reason) => reason === "late",
    );
    assert.equal(cancelledWith, "late");
  });

  test(`${name}: it leaves no listener on the signal, and takes nothing else for one`, async () => {
    const { signal } = new AbortController();
    await collect(read("url(a)", { signal }));
    assert.deepEqual(getEventListeners(signal, "abort"), []);
    assert.throws(() => read("", { signal: {} }), /^TypeError: signal must be/);
  });

  test(`${name}: a null signal is no signal`, async () => {
    assert.equal((await collect(read("url(a)", { signal: null }))).length, 1);
  });

  for (const [kind, neverCloses] of Object.entries(NEVER_CLOSING)) {
    test(`${name}: an error reaches the caller from ${kind}`, () =>
      assert.rejects(collect(read(neverCloses(), { maxTokenLength: 2 })), /maxTokenLength/));

    test(`${name}: an abort ends the loop over ${kind}, even one that is being left`, async () => {
      const controller = new AbortController();
      const options = { signal: controller.signal };
      const [reading, leaving] = [read(neverCloses(), options), read(neverCloses(), options)];
      await Promise.all([reading.next(), leaving.next()]);
      const [waiting, left] = [reading.next(), leaving.return()];
      await idle();
      controller.abort("enough");
      await assert.rejects(waiting, (reason) => reason === "enough");
      assert.equal((await left).done, true);
      assert.deepEqual(getEventListeners(controller.signal, "abort"), []);
    });
  }

  test(`${name}: leaving the loop over a cloned response does not wait for the original`, async () => {
    const body = clonedBody();
    for await (const _ of read(body)) break;
    assert.equal(body.locked, false);
  });

  test(`${name}: leaving a file that cannot be opened raises nothing`, async () => {
    const file = createReadStream(new URL("missing.css", import.meta.url));
    const closed = new Promise((resolve) => file.on("close", resolve));
    assert.equal((await read(file).return()).done, true);
    await closed;
  });
}

test("an error from rewrite reaches the caller from a cloned response", () =>
  assert.rejects(
    collect(streamRewriteUrls(clonedBody(), () => Promise.reject("no"))),
    (error) => error === "no",
  ));

test.run();
