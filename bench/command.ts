import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { generatedChunks } from "./inputs.ts";
import { table } from "./report.ts";

const PRINT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** Pipes each size through the built command, and reads all that it prints. */
export async function commandReport(): Promise<string> {
  const rows: string[][] = [];
  for (const megabytes of [100, 1000]) {
    const chunks = generatedChunks(megabytes * 1e6);
    const began = performance.now();
    const child = spawn(process.execPath, ["--max-old-space-size=64", "--import", PRINT_PEAK, "dist/cli.js"]);
    let printed = 0;
    child.stdout.on("data", (chunk: Buffer) => (printed += chunk.length));
    const [peak, [status]] = await Promise.all([
      text(child.stderr),
      once(child, "close"),
      pipeline(chunks, child.stdin),
    ]);
    if (status !== 0) throw new Error(`the command failed: ${peak}`);
    const speed = (megabytes * 1000) / (performance.now() - began);
    rows.push([
      `${megabytes} MB`,
      speed.toFixed(1),
      (printed / 1e6).toFixed(0),
      (Number(peak) / 1000).toFixed(0),
    ]);
    process.stderr.write(".");
  }
  return table([["Input", "MB/s", "Output, MB", "Peak resident set, MB"], ...rows]);
}
