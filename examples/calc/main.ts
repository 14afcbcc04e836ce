import { readStylesheet, runCommand } from "../command-line.ts";
import { calc } from "./calc.ts";

await runCommand("npx tsx examples/calc/main.ts FILE", async (path) => {
  console.log(calc(await readStylesheet(path)));
});
