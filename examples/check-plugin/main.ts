import { build } from "esbuild";
import { runCommand } from "../command-line.ts";
import { checkPlugin } from "./check-plugin.ts";

await runCommand("npx tsx examples/check-plugin/main.ts FILE", async (path) => {
  const { outputFiles } = await build({
    entryPoints: [path],
    plugins: [checkPlugin],
    logLevel: "silent",
    write: false,
  });
  process.stdout.write(outputFiles[0].text);
});
