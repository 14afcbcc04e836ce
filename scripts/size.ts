// Prints the size of each entry, and fails when one is past its budget.
import { bundleSize } from "./bundle-size.ts";

/** Gzipped bytes, for what a program imports. */
const BUDGETS: Record<string, number> = {
  '{ lex, value, types } from "lexcade"': 4100,
  '{ lex, roles, value, types } from "lexcade/roles"': 8400,
  '* from "lexcade/simd"': 9500,
};

for (const [imports, budget] of Object.entries(BUDGETS)) {
  const { minified, gzipped } = bundleSize(`export ${imports}`);
  const verdict = gzipped > budget ? "OVER its budget of" : "budget";
  console.log(`${imports}: ${minified} B minified, ${gzipped} B gzipped (${verdict} ${budget} B)`);
  if (gzipped > budget) process.exitCode = 1;
}
