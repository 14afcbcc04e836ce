import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { realStylesheets } from "../tests/support/stylesheets.ts";
import { table } from "./report.ts";
import { generatedChunks } from "./stream.ts";

const PRINT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** Pipes chunks through the built command, and reads all that it prints. Gives the cells of a row. */
async function pipeThrough(chunks: Iterable<Uint8Array>, bytes: number, args: string[]): Promise<string[]> {
  const began = performance.now();
  const child = spawn(process.execPath, ["--import", PRINT_PEAK, ...args]);
  let printed = 0;
  child.stdout.on("data", (chunk: Buffer) => (printed += chunk.length));
  const [peaks, [status]] = await Promise.all([
    text(child.stderr),
    once(child, "close"),
    pipeline(chunks, child.stdin),
  ]);
  if (status !== 0) throw new Error(`the command failed: ${peaks}`);
  const speed = bytes / 1000 / (performance.now() - began);
  // Under a small heap, the command is two processes.
  const peak = peaks.split("\n").reduce((sum, line) => sum + Number(line), 0);
  process.stderr.write(".");
  return [speed.toFixed(1), (printed / 1e6).toFixed(0), (peak / 1000).toFixed(0)];
}

export async function commandReport(): Promise<string> {
  const real = Buffer.from(Object.values(realStylesheets).join("\n"));
  const rows = [["Input", "MB/s", "Output, MB", "Peak resident set, MB"]];
  for (const flags of [[], ["--json"]]) {
    const cells = await pipeThrough(Array(40).fill(real), 40 * real.length, ["dist/cli.js", ...flags]);
    rows.push([["The real stylesheets, 40 times", ...flags].join(", "), ...cells]);
  }
  for (const megabytes of [100, 1000]) {
    const bytes = megabytes * 1e6;
    const cells = await pipeThrough(generatedChunks(bytes), bytes, [
      "--max-old-space-size=64",
      "dist/cli.js",
    ]);
    rows.push([`${megabytes} MB generated, 64 MB heap`, ...cells]);
  }
  return table(rows);
}
