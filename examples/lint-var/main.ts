import { readStylesheet, runCommand } from "../command-line.ts";
import { lintVar } from "./lint-var.ts";

await runCommand("npx tsx examples/lint-var/main.ts FILE", async (path) => {
  for (const report of lintVar(await readStylesheet(path))) console.log(report);
});
