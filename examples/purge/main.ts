import { readStylesheet, runCommand } from "../command-line.ts";
import { purge } from "./purge.ts";

await runCommand("npx tsx examples/purge/main.ts FILE [CLASS...]", async (path, ...classes) => {
  const css = await readStylesheet(path);
  process.stdout.write(purge(css, new Set(classes)));
});
