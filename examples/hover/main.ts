import { rewrite } from "lexcade/rewrite";
import { readStylesheet, runCommand } from "../command-line.ts";
import { hover } from "./hover.ts";

await runCommand("npx tsx examples/hover/main.ts FILE", async (path) => {
  process.stdout.write(rewrite(await readStylesheet(path), hover, { indent: true }));
});
