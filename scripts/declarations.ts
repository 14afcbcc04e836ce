// Writes the type declarations and their maps, once for ES modules and once for CommonJS.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

/** As deep as the folders that are kept, so that the paths in the maps hold there too. */
const DRAFTS = "dist/drafts";
const IMPORTED = /(?<=(?:from |import\()")(\.[^"]+)\.ts(?=")/g;

const FORMS = [
  { folder: "dist/types", code: ".js", declaration: ".d.ts" },
  { folder: "dist/cjs-types", code: ".cjs", declaration: ".d.cts" },
];

/** Keeps only the files that the entries lead to. In those, `@internal` marks what is left out. */
export function buildDeclarations(entries: string[]): void {
  const flags = [
    "--noEmit",
    "false",
    // A type error fails `npm run typecheck`, and must not keep the tests from running.
    "--noCheck",
    "--declaration",
    "--declarationMap",
    "--emitDeclarationOnly",
    "--stripInternal",
  ];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "--outDir", DRAFTS], {
    stdio: "inherit",
  });

  const modules = new Set(entries.map((path) => posix.normalize(path).replace(/\.ts$/, "")));
  for (const module of modules) {
    const text = readFileSync(`${DRAFTS}/${module}.d.ts`, "utf8");
    const map = JSON.parse(readFileSync(`${DRAFTS}/${module}.d.ts.map`, "utf8"));
    for (const [, path] of text.matchAll(IMPORTED)) modules.add(posix.join(module, "..", path));
    for (const { folder, code, declaration } of FORMS) {
      const path = `${folder}/${module}${declaration}`;
      mkdirSync(posix.dirname(path), { recursive: true });
      writeFileSync(
        path,
        text.replace(IMPORTED, `$1${code}`).replace(/\.d\.ts\.map\s*$/, `${declaration}.map\n`),
      );
      writeFileSync(`${path}.map`, JSON.stringify({ ...map, file: posix.basename(path) }));
    }
  }
  rmSync(DRAFTS, { recursive: true });
}
