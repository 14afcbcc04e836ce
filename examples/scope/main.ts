import { rewrite } from "lexcade/rewrite";
import { readStylesheet, runCommand } from "../command-line.ts";
import { scope } from "./scope.ts";

await runCommand("npx tsx examples/scope/main.ts FILE [SELECTOR]", async (path, container = "#app") => {
  const css = await readStylesheet(path);
  process.stdout.write(rewrite(css, scope(container)));
});
