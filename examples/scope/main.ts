import { rewrite } from "lexcade/rewrite";
import { readStylesheet, runCommand } from "../command-line.ts";
import { scope } from "./scope.ts";

await runCommand("npx tsx examples/scope/main.ts FILE [SELECTOR]", async (path, container = "#app") => {
  process.stdout.write(rewrite(await readStylesheet(path), scope(container)));
});
