import { pipeline } from "node:stream/promises";
import { runCommand, streamStylesheet } from "../command-line.ts";
import { minify } from "./minify.ts";

await runCommand("npx tsx examples/minify/main.ts FILE", async (path) => {
  await pipeline(minify(streamStylesheet(path)), process.stdout);
});
