import { resolve } from "node:path";
import { build } from "vite";
import { runCommand } from "../command-line.ts";
import { hover } from "../hover/hover.ts";
import { pxToRem } from "../px-to-rem/px-to-rem.ts";
import { scope } from "../scope/scope.ts";
import { rewritePlugin } from "./vite-plugin.ts";

await runCommand("npx tsx examples/vite-plugin/main.ts FILE", async (path) => {
  const result = await build({
    configFile: false,
    logLevel: "silent",
    plugins: [rewritePlugin([pxToRem(), hover, scope("#app")])],
    build: { rolldownOptions: { input: resolve(path) }, cssMinify: false, write: false },
  });
  for (const file of "output" in result ? result.output : []) {
    if (file.type === "asset" && file.fileName.endsWith(".css")) process.stdout.write(file.source);
  }
});
