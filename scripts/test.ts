// Runs each uvu file under the given paths in a process of its own. A file passes only when it exits
// cleanly and reports that all of its tests passed, so one that stalls or never runs them fails.
// The exception is a file whose whole output is one line that starts "Nothing to test: ".
//
// The sources are the plain build. A file that imports their entries, and nothing behind those, runs a second time
// on the build for the `node` condition.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, normalize } from "node:path";
import { parseArgs } from "node:util";

const TIME_LIMIT_MS = 600_000;
const NODE_BUILD = new URL("../tests/support/node-build.js", import.meta.url).href;

const { values, positionals } = parseArgs({
  options: { except: { type: "string" } },
  allowPositionals: true,
});
const files = positionals
  .flatMap((path) =>
    statSync(path).isFile()
      ? [path]
      : readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name)),
  )
  .filter(
    (path) => path.endsWith(".test.js") && !(values.except && path.startsWith(normalize(values.except))),
  )
  .sort();

let passed = 0;
let failed = 0;

function testsOnlyEntries(file: string): boolean {
  const imports = readFileSync(file, "utf8").match(/ from "\.\.\/\.\.\/(src\/.*|mod\.ts)"/g) ?? [];
  return imports.length > 0 && imports.every((line) => line.endsWith('/mod.ts"'));
}

function runFile(path: string, isOnNodeBuild: boolean): Promise<void> {
  const file = isOnNodeBuild ? `${path}, on the node build` : path;
  const args = ["--import", "tsx", ...(isOnNodeBuild ? ["--import", NODE_BUILD] : []), path];
  const options = {
    timeout: TIME_LIMIT_MS,
    maxBuffer: 2 ** 26,
    env: { ...process.env, NODE_DISABLE_COLORS: "1" },
  };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      const [total, good, skipped] = ["Total", "Passed", "Skipped"].map((label) =>
        Number(stdout.match(new RegExp(`${label}:\\s+(\\d+)`))?.[1] ?? 0),
      );
      if (!error && /^Nothing to test: .*\n$/.test(stdout))
        return resolve(console.log(`none  ${file}: ${stdout.trim()}`));
      const ok = !error && total > 0 && good === total && skipped === 0;
      passed += good;
      if (!ok) failed += Math.max(1, total - good);
      console.log(ok ? `ok    ${file} (${total})` : `FAIL  ${file}\n${stdout}${stderr}`);
      resolve();
    });
  });
}

const queue = files.values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const file of queue) {
      await runFile(file, false);
      if (testsOnlyEntries(file)) await runFile(file, true);
    }
  }),
);
console.log(`${passed} passed, ${failed} failed`);
if (failed > 0 || passed === 0) process.exitCode = 1;
