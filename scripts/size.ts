// Prints the size of each entry, and fails when one is past its budget.
import { bundleSize } from "./bundle-size.ts";

const BUDGETS: Record<string, number> = { lexcade: 2300, "lexcade/simd": 8000 };

for (const [entry, budget] of Object.entries(BUDGETS)) {
  const { minified, gzipped } = bundleSize(`export * from "${entry}"`);
  const verdict = gzipped > budget ? "OVER its budget of" : "budget";
  console.log(`${entry}: ${minified} B minified, ${gzipped} B gzipped (${verdict} ${budget} B)`);
  if (gzipped > budget) process.exitCode = 1;
}
