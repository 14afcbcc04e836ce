import { writeFileSync } from "node:fs";
import { barChart } from "./chart.ts";
import { commandReport } from "./command.ts";
import { collect, decode, visitWithLex, visitWithPeers } from "./contestants.ts";
import { fieldReport } from "./field.ts";
import { type Contestant, type Input, measure, type Speeds } from "./measure.ts";
import { memoryReport } from "./memory.ts";
import { listDeclarations, listUrls } from "./outline.ts";
import { visit } from "./portable.ts";
import { headlineMean, speedTable } from "./report.ts";
import { measureInChromium, measureInDeno } from "./runtimes.ts";
import { scssInputs, visitScss } from "./scss.ts";
import { visitInChunks } from "./stream.ts";

interface Section {
  title: string;
  /** Left out unless it is asked for by name. */
  optIn?: boolean;
  /** `chart` is a file to draw in, for the section that has a chart. */
  report(inputs: Input[], chart?: string): string | Promise<string>;
}

const PEERS = Object.keys(visitWithPeers);
const fastestPeer = { [PEERS[0]]: visitWithPeers[PEERS[0]] };

function showProgress(): void {
  process.stderr.write(".");
}

function drawSpeeds(speeds: Speeds, inputs: Input[]): string {
  const bars = Object.entries(speeds).map(([name, row]) => ({
    name,
    speed: headlineMean(row, inputs),
    ours: !PEERS.includes(name),
  }));
  return barChart(`MB/s visiting every token, on Node ${process.versions.node}`, bars);
}

function inRuntime(name: string, measureThere: typeof measureInDeno): Section {
  return {
    title: `The same in ${name}`,
    optIn: true,
    async report(inputs) {
      const [version, speeds] = await measureThere(inputs);
      return `${name} ${version}\n\n${speedTable(speeds, inputs, PEERS)}`;
    },
  };
}

async function race(
  contestants: Record<string, Contestant>,
  inputs: Input[],
  baselines: string[],
): Promise<string> {
  return speedTable(await measure(contestants, inputs, showProgress), inputs, baselines);
}

/** The parts of the benchmark, by the names that `--only` takes. */
export const SECTIONS: Record<string, Section> = {
  visit: {
    title: "Visiting every token, against the fastest peer",
    async report(inputs, chart) {
      const speeds = await measure(visit, inputs, showProgress);
      if (chart) writeFileSync(chart, drawSpeeds(speeds, inputs));
      return speedTable(speeds, inputs, PEERS);
    },
  },
  deno: inRuntime("Deno", measureInDeno),
  chromium: inRuntime("Chromium", measureInChromium),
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
  command: {
    title: "The command, printing the tokens of generated CSS under a 64 MB heap",
    optIn: true,
    report: commandReport,
  },
  outline: {
    title: "Listing every declaration, against `postcss.parse` and `walkDecls`",
    report: (inputs) =>
      race(
        listDeclarations,
        inputs.filter(({ headline }) => headline),
        ["postcss"],
      ),
  },
  urls: {
    title: "Listing the URLs, against `lex`",
    report: (inputs) => race({ urls: listUrls, lex: visitWithLex }, inputs, ["lex"]),
  },
  scss: {
    title: "Visiting every token of the packages' SCSS sources, against postcss-scss's tokenizer",
    report: () => race(visitScss, scssInputs(), ["postcss-scss"]),
  },
  field: { title: "Conformance and size", report: fieldReport },
};
