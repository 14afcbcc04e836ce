// npm test -- [--all] [path…]
//
// Runs each uvu file under the given paths in a process of its own. A file passes only when it exits cleanly and
// reports that all of its tests passed, so one that stalls or never runs them fails. The exception is a file whose
// whole output is one line that starts "Nothing to test: ".
//
// With no path, it runs all but the tests in browsers and in the oldest Bun, and checks the coverage.
import { execFile, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { sharedInstall, temporaryFolder } from "../tests/support/project.js";

const TIME_LIMIT_MS = 600_000;

const { values, positionals } = parseArgs({ options: { all: { type: "boolean" } }, allowPositionals: true });
const isWholeSuite = positionals.length === 0;
/** Counting lines slows the long runs of `--all` several times over, and the quick ones must cover them anyway. */
const coverageFolder = isWholeSuite && !values.all ? temporaryFolder() : "";

function testFilesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) {
    console.error(`test: ${path}: no such file or directory`);
    process.exit(2);
  }
  if (stats.isFile()) return [path];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.js") && (values.all || !name.endsWith(".slow.test.js")))
    .map((name) => join(path, name))
    .sort();
}

/** A file that imports the source's entry points, and nothing behind them, can run on the built ones too. */
function runsOnBothBuilds(file: string): boolean {
  const imports = readFileSync(file, "utf8").match(/ from "\.\.\/\.\.\/(src\/.*|mod\.ts)"/g) ?? [];
  const isWanted = values.all ? !/^tests.(browser|cli|docs)/.test(file) : /^tests.core/.test(file);
  return isWanted && imports.length > 0 && imports.every((line) => line.endsWith('/mod.ts"'));
}

const support = (name: string): string => new URL(`../tests/support/${name}`, import.meta.url).href;
const files = isWholeSuite
  ? testFilesAt("tests").filter((file) => !/^tests.(browser|oldest-bun)/.test(file))
  : positionals.flatMap(testFilesAt);
const runs = files.flatMap((file) => [
  { file, title: file, setUp: support("with-kernel.js"), coverage: coverageFolder },
  ...(runsOnBothBuilds(file)
    ? [
        {
          file,
          title: `${file}, on the pure JavaScript build`,
          setUp: support("pure-build.js"),
          coverage: "",
        },
      ]
    : []),
]);
const env = {
  ...process.env,
  NODE_DISABLE_COLORS: "1",
  // Loading these triples the time that Node takes to start. The quick tests start it hundreds of times, and need no network.
  NODE_EXTRA_CA_CERTS: values.all ? process.env.NODE_EXTRA_CA_CERTS : undefined,
  LEXCADE_TEST_ALL: values.all ? "1" : "",
  LEXCADE_TEST_INSTALL: runs.length > 2 ? sharedInstall() : "",
};

let passed = 0;
let failed = 0;

function runFile({ file, title, setUp, coverage }: (typeof runs)[number]): Promise<void> {
  const options = { timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 26, env: { ...env, NODE_V8_COVERAGE: coverage } };
  const began = performance.now();
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ["--import", "tsx", "--import", setUp, file],
      options,
      (error, stdout, stderr) => {
        const [total, good, skipped] = ["Total", "Passed", "Skipped"].map((label) =>
          Number(stdout.match(new RegExp(`${label}:\\s+(\\d+)`))?.[1] ?? 0),
        );
        if (!error && /^Nothing to test: .*\n$/.test(stdout))
          return resolve(console.log(`none  ${title}: ${stdout.trim()}`));
        const ok = !error && total > 0 && good === total && skipped === 0;
        passed += good;
        if (!ok) failed += Math.max(1, total - good);
        const seconds = ((performance.now() - began) / 1000).toFixed(1);
        console.log(ok ? `ok    ${title} (${total} in ${seconds} s)` : `FAIL  ${title}\n${stdout}${stderr}`);
        resolve();
      },
    );
  });
}

const queue = runs.values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const run of queue) await runFile(run);
  }),
);
if (coverageFolder && failed === 0) {
  // .c8rc.json has the limits for the whole library. The core must be covered in full.
  const core = ["check-coverage", "--include=src/core/**", "--lines=100", "--branches=100"];
  for (const command of [["report"], core]) {
    const args = ["node_modules/c8/bin/c8.js", ...command, "--temp-directory", coverageFolder];
    if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}
console.log(`${passed} passed, ${failed} failed`);
if (failed > 0 || passed === 0) process.exitCode = 1;
