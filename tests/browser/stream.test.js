import assert from "node:assert/strict";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { withPage } from "../support/page.js";
import { realStylesheets } from "../support/stylesheets.ts";

const css = realStylesheets["bulma.css"];

test("a fetched stylesheet streams through pipeThrough and through lexStream", async () => {
  const inPage = async () => {
    const { LexTransform, lexStream } = await import("/lexcade/dist/stream.js");
    const { absoluteTokens, collect } = await import("/support/chunks.js");
    const piped = (await fetch("/utf-8.css")).body.pipeThrough(new LexTransform());
    const read = lexStream((await fetch("/utf-16.css")).body);
    return Promise.all([piped, read].map(async (batches) => String(absoluteTokens(await collect(batches)))));
  };
  const files = { "utf-8.css": css, "utf-16.css": Buffer.from(`\ufeff${css}`, "utf16le") };
  const expected = String([...lex(css)]);
  assert.deepEqual(await withPage((page) => page.evaluate(inPage), { files }), [expected, expected]);
});

test.run();
