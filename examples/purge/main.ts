import { rewrite } from "lexcade/rewrite";
import { readStylesheet, runCommand } from "../command-line.ts";
import { purge } from "./purge.ts";

await runCommand("npx tsx examples/purge/main.ts FILE [CLASS...]", async (path, ...classes) => {
  process.stdout.write(rewrite(await readStylesheet(path), purge(classes)));
});
