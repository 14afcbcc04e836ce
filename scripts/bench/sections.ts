import { collect, decode, visitWithLex, visitWithPeers } from "./contestants.ts";
import { fieldReport } from "./field.ts";
import { type Contestant, type Input, measure } from "./measure.ts";
import { memoryReport } from "./memory.ts";
import { speedTable } from "./report.ts";
import { visitWithKernel } from "./simd.ts";
import { visitInChunks } from "./stream.ts";

interface Section {
  title: string;
  /** Left out unless it is asked for by name. */
  optIn?: boolean;
  report(inputs: Input[]): string | Promise<string>;
}

const PEERS = Object.keys(visitWithPeers);
const fastestPeer = { [PEERS[0]]: visitWithPeers[PEERS[0]] };

async function race(
  contestants: Record<string, Contestant>,
  inputs: Input[],
  baselines: string[],
): Promise<string> {
  return speedTable(await measure(contestants, inputs, () => process.stderr.write(".")), inputs, baselines);
}

/** The parts of the benchmark, by the names that `--only` takes. */
export const SECTIONS: Record<string, Section> = {
  visit: {
    title: "Visiting every token, against the fastest peer",
    report: (inputs) => race({ ...visitWithKernel, lexcade: visitWithLex, ...visitWithPeers }, inputs, PEERS),
  },
  collect: {
    title: "Collecting the tokens into an array, against the fastest peer",
    report: (inputs) => race(collect, inputs, PEERS),
  },
  decode: {
    title: "Every token and its value, against @csstools/css-tokenizer",
    report: (inputs) => race(decode, inputs, ["@csstools/css-tokenizer"]),
  },
  stream: {
    title: "Streaming 64 KB chunks of bytes, decoding included, against `lex` on the whole text",
    report: (inputs) => race({ lex: visitWithLex, ...visitInChunks, ...fastestPeer }, inputs, ["lex"]),
  },
  memory: { title: "Streaming generated CSS under a 64 MB heap", optIn: true, report: memoryReport },
  field: { title: "Conformance and size", report: fieldReport },
};
