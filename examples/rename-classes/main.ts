import { rewrite } from "lexcade/rewrite";
import { readStylesheet, runCommand } from "../command-line.ts";
import { renameClasses, withPrefix } from "./rename-classes.ts";

await runCommand("npx tsx examples/rename-classes/main.ts FILE [PREFIX]", async (path, prefix = "app-") => {
  process.stdout.write(rewrite(await readStylesheet(path), renameClasses(withPrefix(prefix))));
});
