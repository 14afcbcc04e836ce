// The checks that every runtime must pass. It imports only its like, so any of them can load it.
import { absoluteTokens, collect, cut } from "./chunks.js";
import { passingCases } from "./conformance.js";

/** How many cases give the core's tokens when they are piped through a byte at a time. */
async function countStreamed({ lex }, { LexTransform, lexStream }, corpus) {
  let count = 0;
  for (const { css } of Object.values(corpus)) {
    const bytes = cut(new TextEncoder().encode(css), () => 1);
    const source = new ReadableStream({
      pull: (controller) => (bytes.length > 0 ? controller.enqueue(bytes.shift()) : controller.close()),
    });
    const ways = [source.pipeThrough(new LexTransform()), lexStream([...css])];
    const results = await Promise.all(ways.map(collect));
    if (results.every((batches) => String(absoluteTokens(batches)) === String([...lex(css)]))) count++;
  }
  return count;
}

/** Runs the corpus through each entry. `load` imports one, given its name without "lexcade". */
export async function checkRuntime(load, corpus) {
  const core = await load("");
  const stream = await load("/stream");
  return {
    core: passingCases(core, corpus).length,
    stream: await countStreamed(core, stream, corpus),
    euro: stream.decode(Uint8Array.of(0x80), { protocolEncoding: "latin1" }).css,
  };
}

/** What `checkRuntime` gives where all is well. */
export const ALL_WELL = { core: 287, stream: 287, euro: "€" };
