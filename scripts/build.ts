// Builds dist/. The plain build is at the top, and the one for the `node` condition is in node/. Each has a module
// for each entry and the chunks that they share, as ES modules and as CommonJS. Then come the command and the types.
import { appendFileSync, chmodSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { basename, dirname, posix, resolve } from "node:path";
import { type BuildOptions, build, type OutputOptions, type Plugin } from "rolldown";
import { buildDeclarations } from "./declarations.ts";
import { LAST_BUILT } from "./fresh-build.ts";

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
  optimization: { inlineConst: { mode: "all", pass: 5 } },
  experimental: { attachDebugInfo: "none" },
} satisfies BuildOptions;

/** Leaves the entries as imports of their built files, so that the command has no say in their chunks. */
const builtEntries: Plugin = {
  name: "built-entries",
  resolveId(path, importer) {
    const name = Object.keys(entries).find(
      (name) => importer && entries[name] === resolve(importer, "..", path),
    );
    return name && { id: `./node/${name}.js`, external: true };
  },
};

/** All that sets the pure JavaScript build apart. */
const withoutKernel: Plugin = {
  name: "without-kernel",
  resolveId(path, importer) {
    const isChoice = importer && resolve(importer, "..", path) === resolve("src/lexer/finder.ts");
    return isChoice ? resolve("src/lexer/finder.browser.ts") : null;
  },
};

/** The package ships the sources, so the maps need no copy of them. */
const mapped = { sourcemap: true, sourcemapExcludeSources: true } satisfies OutputOptions;

/** The package does not ship the sources of what the command bundles. */
const unmappedPackages: Plugin = {
  name: "unmapped-packages",
  transform: (code, id) => (/node_modules.picomatch/.test(id) ? { code, map: { mappings: "" } } : null),
};

/** The root entry only re-exports, so the bundler gives it no map. Tools expect one for every entry. */
function mapRootEntry(path: string): void {
  const sources = [posix.relative(dirname(path), "mod.ts")];
  writeFileSync(`${path}.map`, JSON.stringify({ version: 3, sources, names: [], mappings: "AAKA" }));
  appendFileSync(path, `//# sourceMappingURL=${basename(path)}.map\n`);
}

async function buildLibrary(dir: string, plugins: Plugin[]): Promise<void> {
  const options = { ...common, input: entries, plugins };
  const output = {
    ...mapped,
    comments: { jsdoc: false },
    minifyInternalExports: false,
    // Each file costs an import as much as lexing 10 KB, so all that the root entry point needs stays in one.
    codeSplitting: { groups: [{ name: "core", test: /src[\\/](core|lexer)[\\/]/ }] },
  } satisfies OutputOptions;
  await build({ ...options, output: { ...output, dir, chunkFileNames: "chunks/[name].js" } });
  await build({
    ...options,
    output: {
      ...output,
      dir: `${dir}/cjs`,
      format: "cjs",
      strict: true,
      esModule: true,
      entryFileNames: "[name].cjs",
      chunkFileNames: "chunks/[name].cjs",
    },
  });
  mapRootEntry(`${dir}/mod.js`);
  mapRootEntry(`${dir}/cjs/mod.cjs`);
}

/** The command has a copy of its glob matcher, so that the package needs no dependency. */
function licenceOf(name: string): string {
  return `/*! This file includes ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/`;
}

const began = new Date();
rmSync("dist", { recursive: true, force: true });
await buildLibrary("dist", [withoutKernel]);
await buildLibrary("dist/node", []);
buildDeclarations(Object.values(sources));
await build({
  ...common,
  input: { cli: "src/cli/mod.ts" },
  platform: "node",
  plugins: [builtEntries, unmappedPackages],
  output: { ...mapped, dir: "dist", postFooter: licenceOf("picomatch") },
});
chmodSync(LAST_BUILT, 0o755);
utimesSync(LAST_BUILT, began, began);
