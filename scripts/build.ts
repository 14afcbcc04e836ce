// Builds dist/: one ES module for each entry, the chunks that they share, and the declarations.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";

const sources: Record<string, string> = JSON.parse(readFileSync("deno.json", "utf8")).exports;
const entryPoints = Object.entries(sources).map(([name, path]) => ({
  in: path,
  out: name === "." ? "mod" : name.slice("./".length),
}));

const { outputFiles } = await build({
  entryPoints,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  external: ["node:*"],
  // Inlines the named constants, which V8 would otherwise load from memory at every use.
  minifySyntax: true,
  outdir: "dist",
  chunkNames: "chunks/[hash]",
  write: false,
});

rmSync("dist", { recursive: true, force: true });
for (const { path, text } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  // esbuild turns a top-level `const` into `var`, but V8 embeds only a `const` object in machine code.
  writeFileSync(path, text.replace(/^var (?=(KINDS|LEXER) =)/gm, "const "), {
    mode: text.startsWith("#!") ? 0o755 : 0o644,
  });
}

const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...emit], { stdio: "inherit" });
for (const name of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = `dist/types/${name}`;
  writeFileSync(path, readFileSync(path, "utf8").replaceAll('.ts"', '.js"'));
}
