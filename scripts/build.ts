// Builds dist/: one ES module for each entry, the chunks that they share, the command, and the declarations.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";

const sources: Record<string, string> = JSON.parse(readFileSync("deno.json", "utf8")).exports;
const entryPoints = Object.entries(sources).map(([name, path]) => ({
  in: path,
  out: name === "." ? "mod" : name.slice("./".length),
}));

const common = {
  bundle: true,
  format: "esm",
  target: "es2022",
  // Inlines the named constants, which V8 would otherwise load from memory at every use.
  minifySyntax: true,
  outdir: "dist",
  write: false,
} satisfies BuildOptions;

/** Leaves the entries as imports of their built files, so that the command has no say in their chunks. */
const builtEntries: Plugin = {
  name: "built-entries",
  setup({ onResolve }) {
    onResolve({ filter: /mod\.ts$/ }, ({ path, resolveDir }) => {
      const entry = entryPoints.find((point) => resolve(point.in) === resolve(resolveDir, path));
      return entry && { path: `./${entry.out}.js`, external: true };
    });
  },
};

const library = await build({ ...common, entryPoints, splitting: true, chunkNames: "chunks/[hash]" });
const command = await build({
  ...common,
  entryPoints: { cli: "src/cli/mod.ts" },
  platform: "node",
  plugins: [builtEntries],
});

rmSync("dist", { recursive: true, force: true });
for (const { path, text } of [...library.outputFiles, ...command.outputFiles]) {
  mkdirSync(dirname(path), { recursive: true });
  // esbuild turns a top-level `const` into `var`, but V8 embeds only a `const` object in machine code.
  writeFileSync(path, text.replace(/^var (?=(KINDS|LEXER) =)/gm, "const "), {
    mode: text.startsWith("#!") ? 0o755 : 0o644,
  });
}

const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...emit], { stdio: "inherit" });
rmSync("dist/types/src/cli", { recursive: true });
for (const name of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = `dist/types/${name}`;
  writeFileSync(path, readFileSync(path, "utf8").replaceAll('.ts"', '.js"'));
}
