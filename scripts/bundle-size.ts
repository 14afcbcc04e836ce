import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The tokenizer of webpack imports these from Node and needs none of them. */
export const WITHOUT_NODE = {
  util: "./scripts/empty.cjs",
  path: "./scripts/empty.cjs",
  url: "./scripts/empty.cjs",
};

/** Bundles and minifies a module's source, as a user's build for browsers would. */
export function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    alias: WITHOUT_NODE,
    write: false,
  });
  return outputFiles[0].text;
}

/** The bytes of that bundle, and of it gzipped at level 9. */
export function bundleSize(contents: string): { minified: number; gzipped: number } {
  const code = bundle(contents);
  return { minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}
