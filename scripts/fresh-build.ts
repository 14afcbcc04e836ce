// Tests and `npm start` run the built files, which must never be older than the source.
import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The build writes this last, and dates it to the moment at which it began. */
export const LAST_BUILT = "dist/cli.js";

function changedAt(path: string): number {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Builds dist/ unless it is newer than everything that it is made from. */
export function buildIfStale(): void {
  const inputs = ["src", "scripts"].flatMap((folder) => [
    folder,
    ...readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) =>
      join(folder, name),
    ),
  ]);
  const builtAt = changedAt(LAST_BUILT);
  if (["mod.ts", "deno.json", ...inputs].every((path) => changedAt(path) < builtAt)) return;
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], {
    cwd: ROOT,
    env: { ...process.env, NODE_V8_COVERAGE: "" },
    stdio: ["ignore", 2, 2],
  });
}
