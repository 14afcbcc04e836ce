// Builds dist/: one ES module for each entry, the chunks that they share, the command, and the declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "rolldown";

const sources: Record<string, string> = JSON.parse(readFileSync("deno.json", "utf8")).exports;
const entries = Object.fromEntries(
  Object.entries(sources).map(([name, path]) => [
    name === "." ? "mod" : name.slice("./".length),
    resolve(path),
  ]),
);

const common = {
  transform: { target: "es2022" },
  // An engine would load a named constant from memory at every use.
  optimization: { inlineConst: { mode: "all", pass: 2 } },
  experimental: { attachDebugInfo: "none" },
} satisfies BuildOptions;

/** Leaves the entries as imports of their built files, so that the command has no say in their chunks. */
const builtEntries: Plugin = {
  name: "built-entries",
  resolveId(path, importer) {
    const name = Object.keys(entries).find(
      (name) => importer && entries[name] === resolve(importer, "..", path),
    );
    return name && { id: `./${name}.js`, external: true };
  },
};

rmSync("dist", { recursive: true, force: true });
await build({
  ...common,
  input: entries,
  output: {
    dir: "dist",
    chunkFileNames: "chunks/[name].js",
    comments: { jsdoc: false },
    minifyInternalExports: false,
    // Each file costs an import about as much as lexing 10 KB does, so the core stays in one.
    codeSplitting: { groups: [{ name: "core", test: /src[\\/]core[\\/]/ }] },
  },
});
await build({
  ...common,
  input: { cli: "src/cli/mod.ts" },
  platform: "node",
  plugins: [builtEntries],
  output: { dir: "dist" },
});
chmodSync("dist/cli.js", 0o755);

const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...emit], { stdio: "inherit" });
rmSync("dist/types/src/cli", { recursive: true });
for (const name of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = `dist/types/${name}`;
  writeFileSync(path, readFileSync(path, "utf8").replaceAll('.ts"', '.js"'));
}
