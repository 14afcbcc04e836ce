import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { streamRewrite } from "lexcade/rewrite";
import { runCommand } from "../command-line.ts";
import { minify } from "./minify.ts";

await runCommand("npx tsx examples/minify/main.ts FILE", async (path) => {
  // With no handlers, the rewriter only decodes the bytes, and corrects their `@charset`.
  const text = streamRewrite(createReadStream(path), {});
  await pipeline(minify(text), process.stdout);
});
