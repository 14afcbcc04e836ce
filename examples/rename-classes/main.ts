import { rewrite } from "lexcade/rewrite";
import { readStylesheet, runCommand } from "../command-line.ts";
import { renameClasses } from "./rename-classes.ts";

await runCommand("npx tsx examples/rename-classes/main.ts FILE [PREFIX]", async (path, prefix = "app-") => {
  const css = await readStylesheet(path);
  process.stdout.write(
    rewrite(
      css,
      renameClasses((name) => prefix + name),
    ),
  );
});
