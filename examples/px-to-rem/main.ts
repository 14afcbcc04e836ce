import { rewrite } from "lexcade/rewrite";
import { readStylesheet, runCommand } from "../command-line.ts";
import { pxToRem } from "./px-to-rem.ts";

await runCommand("npx tsx examples/px-to-rem/main.ts FILE [ROOT_SIZE]", async (path, rootSize = "16") => {
  process.stdout.write(rewrite(await readStylesheet(path), pxToRem(Number(rootSize))));
});
