// Races each entry point against the build of another commit.
import { symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { run, temporaryFolder } from "../tests/support/project.js";
import { median, PROCESSES } from "./measure.ts";
import { formatRatio, table } from "./report.ts";

/** Builds a commit with today's tools, and returns the path of a module that imports from that build. */
function buildCommit(commit: string): string {
  const cwd = temporaryFolder();
  try {
    run("git", ["archive", `--output=${join(cwd, "source.tar")}`, "--end-of-options", commit]);
  } catch {
    throw new Error(`git knows no commit "${commit}"`);
  }
  run("tar", ["-xf", "source.tar"], { cwd });
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"), "junction");
  run("npm", ["run", "build"], { cwd });
  writeFileSync(join(cwd, "load.js"), "export const load = (specifier) => import(specifier);");
  return join(cwd, "load.js");
}

export function againstReport(commit: string, names: string[], files: string[]): string {
  const loader = buildCommit(commit);
  const program = fileURLToPath(new URL("./against-run.ts", import.meta.url));
  const rows = names.map((name) => {
    const args = [...process.execArgv, program, name, loader, ...files];
    const ratios = Array.from({ length: PROCESSES }, () => JSON.parse(run(process.execPath, args)));
    if (typeof ratios[0] === "string") return [name, ratios[0], "", ""];
    return [name, ...[median(ratios), Math.min(...ratios), Math.max(...ratios)].map(formatRatio)];
  });
  return table([["Work", "Median", "Lowest", "Highest"], ...rows]);
}
