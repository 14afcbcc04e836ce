// Prints the size of some bundles and of the package, and fails when one is past its budget.
import { execSync } from "node:child_process";
import { bundleSize } from "./bundle-size.ts";

/** Gzipped bytes, for what a program imports. */
const BUDGETS: Record<string, number> = {
  '{ lex, value, types } from "lexcade"': 4350,
  '{ lex, value, types } from "lexcade/tiny"': 1950,
  '{ lex, roles, value, types } from "lexcade/roles"': 8750,
  '{ rewrite } from "lexcade/rewrite"': 23_500,
  '* from "lexcade/simd"': 11_100,
};

const PACKAGE_BUDGET = 315_000;

function report(description: string, size: number, budget: number): void {
  console.log(`${description} (${size > budget ? "OVER its budget of" : "budget"} ${budget} B)`);
  if (size > budget) process.exitCode = 1;
}

for (const [imports, budget] of Object.entries(BUDGETS)) {
  const { minified, gzipped } = bundleSize(`export ${imports}`);
  report(`${imports}: ${minified} B minified, ${gzipped} B gzipped`, gzipped, budget);
}

const packed = JSON.parse(execSync("npm pack --dry-run --ignore-scripts --json", { encoding: "utf8" }));
const [{ size, entryCount }] = Object.values<{ size: number; entryCount: number }>(packed);
report(`the package: ${size} B packed, in ${entryCount} files`, size, PACKAGE_BUDGET);
