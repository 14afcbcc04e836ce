import { pipeline } from "node:stream/promises";
import { runCommand, streamStylesheet } from "../command-line.ts";
import { toAscii } from "./ascii.ts";

await runCommand("npx tsx examples/ascii/main.ts FILE", async (path) => {
  await pipeline(toAscii(streamStylesheet(path)), process.stdout);
});
