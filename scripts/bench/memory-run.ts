// Streams the given number of megabytes, and prints the speed and the peak memory as JSON.
import { lexStream } from "lexcade/stream";
import { generateStylesheet } from "../../tests/support/generate.ts";
import { CHUNK_BYTES, checksum } from "./stream.ts";

const total = Number(process.argv[2]) * 1e6;
// Generating is slower than lexing, so one generated sheet is repeated.
const sheet = new TextEncoder().encode(generateStylesheet(2_000_000, { exotic: 0.01 }));

function* chunks(): Generator<Uint8Array> {
  for (let sent = 0; sent < total; ) {
    const start = sent % sheet.length;
    const chunk = sheet.slice(start, start + Math.min(CHUNK_BYTES, total - sent));
    sent += chunk.length;
    yield chunk;
  }
}

let heap = 0;
let sum = 0;
let batches = 0;
const began = performance.now();
for await (const batch of lexStream(chunks())) {
  sum ^= checksum(batch);
  if (batches++ % 16 === 0) heap = Math.max(heap, process.memoryUsage().heapUsed);
}
const speed = total / 1000 / (performance.now() - began);
process.stderr.write(`. (checksum ${sum}) `);
console.log(JSON.stringify([speed, heap / 1e6, process.resourceUsage().maxRSS / 1000].map(Math.round)));
