// npm run bench -- [--only section,… | --all] [--chart file.svg] [file…]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { fileInput, standardInputs } from "./bench/inputs.ts";
import { SECTIONS } from "./bench/sections.ts";

async function runSection(name: string, files: string[], chart?: string): Promise<void> {
  const inputs = files.length > 0 ? files.map(fileInput) : standardInputs();
  process.stderr.write(`measuring ${name} `);
  const report = await SECTIONS[name].report(inputs, chart);
  process.stderr.write("\n");
  console.log(`\n### ${SECTIONS[name].title}\n\n${report}\n`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { only: { type: "string" }, all: { type: "boolean" }, chart: { type: "string" } },
    allowPositionals: true,
  });
  const all = Object.keys(SECTIONS);
  const names = values.only?.split(",") ?? all.filter((name) => values.all || !SECTIONS[name].optIn);
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined)
    throw new Error(`no section is named "${unknown}": choose from ${all.join(", ")}`);
  if (names.length === 1) return runSection(names[0], positionals, values.chart);

  console.log(`Node ${process.versions.node}, ${cpus()[0].model}`);
  // A process for each section, so that what the compiler learnt in one cannot sway the next.
  for (const name of names) {
    const chart = values.chart ? ["--chart", values.chart] : [];
    const args = [...process.execArgv, process.argv[1], "--only", name, ...chart, ...positionals];
    execFileSync(process.execPath, args, { stdio: "inherit" });
  }
}

await main().catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
});
