// Writes the type declarations. They are CommonJS, which ES modules can re-export, but not the reverse.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const EMITTED = "dist/emitted";
const IMPORTED = /(?<=(?:from |import\()")(\.[^"]+)\.ts(?=")/g;

/** Keeps only the files that the entry points lead to. In those, `@internal` marks what is left out. */
export function buildDeclarations(entries: Record<string, string>): void {
  const flags = [
    "--noEmit",
    "false",
    // A type error fails `npm run typecheck`, and must not keep the tests from running.
    "--noCheck",
    "--declaration",
    "--emitDeclarationOnly",
    "--stripInternal",
  ];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "--outDir", EMITTED], {
    stdio: "inherit",
  });

  const modules = new Set<string>();
  for (const [name, path] of Object.entries(entries)) {
    const module = posix.normalize(path).replace(/\.ts$/, "");
    writeFileSync(`dist/${name}.d.ts`, `export * from "./types/${module}.cjs";\n`);
    modules.add(module);
  }
  for (const module of modules) {
    const text = readFileSync(`${EMITTED}/${module}.d.ts`, "utf8");
    for (const [, path] of text.matchAll(IMPORTED)) modules.add(posix.join(module, "..", path));
    const path = `dist/types/${module}.d.cts`;
    mkdirSync(posix.dirname(path), { recursive: true });
    writeFileSync(path, text.replace(IMPORTED, "$1.cjs"));
  }
  rmSync(EMITTED, { recursive: true });
}
