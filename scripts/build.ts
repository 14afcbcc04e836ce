// Builds dist/. The pure JavaScript build is at the top, and the one with the kernel is in node/. Each has an ES module
// for each entry point, and the chunks that they share. Then come the first as CommonJS, the types and the CLI.
import { chmodSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { basename, relative, resolve, sep } from "node:path";
import { type BuildOptions, build, type OutputOptions, type Plugin } from "rolldown";
import { buildDeclarations } from "./declarations.ts";
import { LAST_BUILT } from "./fresh-build.ts";

const sources: Record<string, string> = JSON.parse(readFileSync("deno.json", "utf8")).exports;
const entries = Object.fromEntries(
  Object.entries(sources).map(([name, path]) => [name === "." ? "mod" : name.slice("./".length), path]),
);

const common = {
  transform: { target: "es2022" },
  // An engine would load a named constant from memory at every use.
  optimization: { inlineConst: { mode: "all", pass: 5 } },
  experimental: { attachDebugInfo: "none" },
} satisfies BuildOptions;

/** Leaves the entry points as imports of their built files, so that the command has no say in their chunks. */
const builtEntries: Plugin = {
  name: "built-entries",
  resolveId(path, importer) {
    const name = Object.keys(entries).find(
      (name) => importer && resolve(entries[name]) === resolve(importer, "..", path),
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

/** Matches a module by its path in the project. The bundler gives an absolute path, whose start could match too. */
function modulesAt(pattern: RegExp): (path: string) => boolean {
  return (path) => pattern.test(relative(".", path).replaceAll(sep, "/"));
}

const CHUNKS = [
  // Each file costs an import as much as lexing 10 KB, so small modules that are used together share one.
  { name: "core", test: modulesAt(/^src\/(core|lexer)\//) },
  {
    name: "shared",
    test: modulesAt(/^src\/shared\/(?!token-iterator)/),
    includeDependenciesRecursively: false,
  },
  { name: "structure", test: modulesAt(/^src\/structure\//), includeDependenciesRecursively: false },
  {
    name: "stream",
    test: modulesAt(/^src\/stream\/(?!mod|chunk-lexer|lex-transform)/),
    includeDependenciesRecursively: false,
  },
  {
    name: "writing",
    test: modulesAt(/^src\/tools\/(escape|serialize)/),
    includeDependenciesRecursively: false,
  },
];

async function buildLibrary(plugins: Plugin[], output: OutputOptions): Promise<void> {
  const { tiny, ...others } = entries;
  // `lexcade/tiny` is one file of its own, so that a browser with no bundler does not load the rest of the core.
  for (const input of [others, { tiny }]) {
    await build({
      ...common,
      input,
      preserveEntrySignatures: "allow-extension",
      plugins,
      output: {
        comments: { jsdoc: false },
        minifyInternalExports: false,
        codeSplitting: { groups: input === others ? CHUNKS : [] },
        chunkFileNames: "chunks/[name].js",
        ...output,
      },
    });
  }
}

/** The CLI bundles its glob matcher, so that the package needs no dependency. This lists the licence of each package. */
function licencesOf({ moduleIds }: { moduleIds: string[] }): string {
  const folders = moduleIds.flatMap((path) => path.match(/.*node_modules.(@[^/\\]+.)?[^/\\]+/)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const file = readdirSync(folder).find((name) => name.startsWith("LICENSE"));
    return `/*! This file includes ${basename(folder)}.\n\n${readFileSync(`${folder}/${file}`, "utf8")}*/`;
  });
  return notices.join("\n");
}

const began = new Date();
rmSync("dist", { recursive: true, force: true });
await buildLibrary([withoutKernel], { dir: "dist" });
await buildLibrary([], { dir: "dist/node" });
await buildLibrary([withoutKernel], { dir: "dist/cjs", format: "cjs", strict: true, esModule: true });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
// A CDN serves this at the package's bare URL, where a relative import would miss the package's folder.
await build({
  ...common,
  input: entries.mod,
  plugins: [withoutKernel],
  output: { file: "dist/cdn/lexcade.js", minify: true },
});
buildDeclarations(entries);
await build({
  ...common,
  input: { cli: "src/cli/mod.ts" },
  platform: "node",
  plugins: [builtEntries],
  output: { dir: "dist", minify: true, postFooter: licencesOf },
});
chmodSync(LAST_BUILT, 0o755);
utimesSync(LAST_BUILT, began, began);
