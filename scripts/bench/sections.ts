import { collect, decode, visitWithLex, visitWithPeers } from "./contestants.ts";
import { fieldReport } from "./field.ts";
import { type Contestant, type Input, measure } from "./measure.ts";
import { speedTable } from "./report.ts";

interface Section {
  title: string;
  /** Left out unless it is asked for by name. */
  optIn?: boolean;
  report(inputs: Input[]): string | Promise<string>;
}

const PEERS = Object.keys(visitWithPeers);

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
    report: (inputs) => race({ lexcade: visitWithLex, ...visitWithPeers }, inputs, PEERS),
  },
  collect: {
    title: "Collecting the tokens into an array, against the fastest peer",
    report: (inputs) => race(collect, inputs, PEERS),
  },
  decode: {
    title: "Every token and its value, against @csstools/css-tokenizer",
    report: (inputs) => race(decode, inputs, ["@csstools/css-tokenizer"]),
  },
  field: { title: "Conformance and size", report: fieldReport },
};
