// Runs one task on the given number of megabytes, and prints the speed and the peak memory as JSON.
import { streamRewrite, type Visitor } from "lexcade/rewrite";
import * as roles from "lexcade/roles";
import { lexStream } from "lexcade/stream";
import { streamRewriteUrls } from "lexcade/urls";
import { checksum, generatedChunks } from "./stream.ts";

const [task, megabytes] = process.argv.slice(2);
const total = Number(megabytes) * 1e6;
const chunks = generatedChunks(total);
function* inMedia(): Generator<Uint8Array> {
  yield Buffer.from("@media print {");
  yield* chunks;
}
const VISITOR: Visitor = {
  atRule: (rule) => rule.removeIfEmpty(),
  declaration(declaration) {
    if (declaration.property === "color") declaration.value = "red";
  },
};
const THREE_VISITORS: Visitor[] = [
  VISITOR,
  {
    declaration: (declaration) =>
      declaration.property === "width" && declaration.cloneAfter({ property: "inline-size" }),
  },
  { rule: (rule) => (rule.selectors = rule.selectors.map((selector) => `.app ${selector}`)) },
];
const HOLDER: Visitor = { rule: (rule) => rule.onEnd(({ children }) => children.at(0)?.remove()) };
const TASKS: Record<string, () => AsyncIterable<string | Iterable<number[]>>> = {
  lexStream: () => lexStream(chunks),
  streamRewriteUrls: () => streamRewriteUrls(chunks, ({ url }) => `/assets/${url}`),
  roles: () => roles.lexStream(chunks),
  "roles in one @media": () => roles.lexStream(inMedia()),
  streamRewrite: () => streamRewrite(chunks, VISITOR),
  "streamRewrite in one @media": () => streamRewrite(inMedia(), VISITOR),
  "streamRewrite with three visitors": () => streamRewrite(inMedia(), THREE_VISITORS),
  "streamRewrite, holding every rule": () => streamRewrite(inMedia(), HOLDER),
};
const items = TASKS[task]();

let heap = 0;
let sum = 0;
let count = 0;
const began = performance.now();
for await (const item of items) {
  sum ^= typeof item === "string" ? Buffer.byteLength(item) : checksum(item);
  if (count++ % 16 === 0) heap = Math.max(heap, process.memoryUsage().heapUsed);
}
const speed = total / 1000 / (performance.now() - began);
console.log(
  JSON.stringify({ sum, row: [speed, heap / 1e6, process.resourceUsage().maxRSS / 1000].map(Math.round) }),
);
