// The benchmark. See `npm run bench -- --help`.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { againstReport } from "./bench/against.ts";
import { ratioChart } from "./bench/chart.ts";
import { CONDITIONS } from "./bench/conditions.ts";
import { visitWithOthers } from "./bench/contestants.ts";
import { fileInput, standardInputs } from "./bench/inputs.ts";
import type { Input } from "./bench/measure.ts";
import { formatRatio, ratiosOf, ratiosOn, speedTable, table } from "./bench/report.ts";
import { SECTIONS } from "./bench/sections.ts";
import { WORKLOADS } from "./bench/workloads.ts";

const NAMES = [...Object.keys(CONDITIONS), ...Object.keys(SECTIONS)];
/** These need a browser or a download, or take minutes. */
const OPT_IN = ["newest-node", "chromium", "firefox", "memory", "command"];
const isPastLatin1 = ({ css }: Input): boolean => /[\u0100-\uffff]/.test(css);

/** The columns of the summary: a contestant, and the inputs that count if not the headline ones. */
const COLUMNS: Record<string, [contestant: string, counts?: (input: Input) => boolean]> = {
  lex: ["lex"],
  "lex, destructuring": ["lex, destructuring"],
  createScanner: ["createScanner"],
  ChunkLexer: ["ChunkLexer"],
  "simd, Latin-1": ["lexcade/simd", (input) => input.headline && !isPastLatin1(input)],
  "simd, past Latin-1": ["lexcade/simd", (input) => input.headline && isPastLatin1(input)],
  "lexcade/tiny": ["lexcade/tiny"],
  "lex on variants": ["lex", ({ name }) => name === "variants"],
  "lex on escapes": ["lex", ({ name }) => name === "escapes"],
};
const CHARTED = ["lex", "createScanner"];

const HELP = `Usage: npm run bench -- [options] [file…]

Measures the given stylesheets, or else six real ones.

  --only name,…     Run only these parts
  --all             Also run the slow parts: ${OPT_IN.join(", ")}
  --against COMMIT  Race each entry point against that commit's build
  --chart file.svg  Write the README's chart
  --help            Show this help

Parts: ${NAMES.join(", ")}

Parts with --against: ${Object.keys(WORKLOADS).join(", ")}`;

function printPart(title: string, body: string): void {
  console.log(`\n### ${title}\n\n${body}`);
}

/** Prints a table for each condition, and then one of all their ratios. */
async function runConditions(names: string[], files: string[], chart?: string): Promise<void> {
  const results = [];
  for (const condition of names.map((name) => CONDITIONS[name])) {
    const inputs = files.length > 0 ? files.map(fileInput) : (condition.inputs ?? standardInputs)();
    const speeds = await condition.measure(inputs);
    const others = Object.keys(visitWithOthers).filter((name) => name in speeds);
    const label = condition.title();
    printPart(label, speedTable(speeds, inputs, others));
    const cells = Object.values(COLUMNS).map(([name, counts = ({ headline }: Input) => headline]) =>
      formatRatio(ratiosOn(counts, speeds, inputs, others)[name]),
    );
    results.push({ label, isCharted: condition.isCharted, ratios: ratiosOf(speeds, inputs, others), cells });
  }
  const rows = results.map(({ label, cells }) => [label, ...cells]);
  printPart("Ratios to the fastest other lexer", table([["Condition", ...Object.keys(COLUMNS)], ...rows]));
  if (!chart) return;
  const groups = results
    .filter(({ isCharted }) => isCharted)
    .map(({ label, ratios }) => ({ label, ratios: CHARTED.map((name) => ratios[name]) }));
  writeFileSync(chart, ratioChart("Speed over the fastest of seven other lexers", CHARTED, groups));
}

async function runSection(name: string, files: string[]): Promise<void> {
  const inputs = files.length > 0 ? files.map(fileInput) : standardInputs();
  printPart(SECTIONS[name].title, await SECTIONS[name].report(inputs));
}

async function main(): Promise<void> {
  const { values, positionals: files } = parseArgs({
    options: {
      only: { type: "string" },
      all: { type: "boolean" },
      against: { type: "string" },
      chart: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
    allowPositionals: true,
  });
  if (values.help) return console.log(HELP);
  const { against } = values;
  const known = against === undefined ? NAMES : Object.keys(WORKLOADS);
  const names = values.only?.split(",") ?? known.filter((name) => values.all || !OPT_IN.includes(name));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`no part is named "${unknown}": choose from ${known.join(", ")}`);
  if (against !== undefined)
    return printPart(`Speed over that of ${against}`, againstReport(against, names, files));
  if (names.length === 1 && names[0] in SECTIONS) return runSection(names[0], files);

  console.log(`Node ${process.versions.node}, ${cpus()[0].model}`);
  const conditions = names.filter((name) => name in CONDITIONS);
  if (conditions.length > 0) await runConditions(conditions, files, values.chart);
  // A process for each section, so that what the compiler learnt in one cannot sway the next.
  for (const name of names.filter((name) => name in SECTIONS)) {
    const args = [...process.execArgv, process.argv[1], "--only", name, ...files];
    execFileSync(process.execPath, args, { stdio: "inherit" });
  }
}

await main().catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
});
