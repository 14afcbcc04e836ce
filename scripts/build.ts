// Builds dist/: a module for each entry and the chunks that they share, as ES modules and as CommonJS, then
// the command and the declarations.
import { appendFileSync, chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type BuildOptions, build, type OutputOptions, type Plugin } from "rolldown";
import { buildDeclarations } from "./declarations.ts";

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

/** The package ships the sources, so the maps need no copy of them. */
const mapped = { sourcemap: true, sourcemapExcludeSources: true } satisfies OutputOptions;

const library = {
  ...mapped,
  comments: { jsdoc: false },
  minifyInternalExports: false,
  // Each file costs an import about as much as lexing 10 KB does, so the core stays in one.
  codeSplitting: { groups: [{ name: "core", test: /src[\\/]core[\\/]/ }] },
} satisfies OutputOptions;

rmSync("dist", { recursive: true, force: true });
await build({
  ...common,
  input: entries,
  output: { ...library, dir: "dist", chunkFileNames: "chunks/[name].js" },
});
await build({
  ...common,
  input: entries,
  output: {
    ...library,
    dir: "dist/cjs",
    format: "cjs",
    strict: true,
    esModule: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "chunks/[name].cjs",
  },
});
await build({
  ...common,
  input: { cli: "src/cli/mod.ts" },
  platform: "node",
  plugins: [builtEntries],
  output: { ...mapped, dir: "dist" },
});
// The root entry only re-exports, so the bundler gives it no map. Tools expect one for every entry.
for (const [path, source] of [
  ["dist/mod.js", "../mod.ts"],
  ["dist/cjs/mod.cjs", "../../mod.ts"],
]) {
  writeFileSync(
    `${path}.map`,
    JSON.stringify({ version: 3, sources: [source], names: [], mappings: "AAKA" }),
  );
  appendFileSync(path, `//# sourceMappingURL=${basename(path)}.map\n`);
}
chmodSync("dist/cli.js", 0o755);

buildDeclarations(Object.values(sources));
