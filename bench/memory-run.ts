// Streams the given number of megabytes, and prints the speed and the peak memory as JSON.
import { lexStream } from "lexcade/stream";
import { generatedChunks } from "./inputs.ts";
import { checksum } from "./stream.ts";

const total = Number(process.argv[2]) * 1e6;
const chunks = generatedChunks(total);

let heap = 0;
let sum = 0;
let batches = 0;
const began = performance.now();
for await (const batch of lexStream(chunks)) {
  sum ^= checksum(batch);
  if (batches++ % 16 === 0) heap = Math.max(heap, process.memoryUsage().heapUsed);
}
const speed = total / 1000 / (performance.now() - began);
process.stderr.write(`. (checksum ${sum}) `);
console.log(JSON.stringify([speed, heap / 1e6, process.resourceUsage().maxRSS / 1000].map(Math.round)));
