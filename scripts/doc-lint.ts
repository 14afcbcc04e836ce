// Fails if the documentation that JSR would show for an entry point has a gap.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const entryPoints: string[] = Object.values(JSON.parse(readFileSync("deno.json", "utf8")).exports);
const { status, stderr } = spawnSync("deno", ["doc", "--lint", ...entryPoints], { encoding: "utf8" });
// It also warns about Node's types, which the library does not use. So its output is shown only when it fails.
if (status !== 0) console.error(stderr);
process.exitCode = status ?? 1;
