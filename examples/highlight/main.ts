import { readStylesheet, runCommand } from "../command-line.ts";
import { highlight } from "./highlight.ts";

await runCommand("npx tsx examples/highlight/main.ts FILE", async (path) => {
  const css = await readStylesheet(path);
  process.stdout.write(`<pre>${highlight(css)}</pre>\n`);
});
