import { build } from "esbuild";
import { runCommand } from "../command-line.ts";
import { rewritePlugin } from "./plugin.ts";
import { pxToRem } from "./px-to-rem.ts";

await runCommand("npx tsx examples/px-to-rem/main.ts FILE", async (path) => {
  const { outputFiles } = await build({
    entryPoints: [path],
    plugins: [rewritePlugin(pxToRem)],
    sourcemap: "inline",
    logLevel: "silent",
    write: false,
  });
  process.stdout.write(outputFiles[0].text);
});
