import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { table } from "./report.ts";

const TASKS = [
  "lexStream",
  "streamRewriteUrls",
  "roles",
  "roles in one @media",
  "streamRewrite",
  "streamRewrite in one @media",
  "streamRewrite with three visitors",
  "streamRewrite, holding every rule",
];

/** Streams each size in a process of its own, whose peak memory is therefore that size's. */
export function memoryReport(): string {
  const program = fileURLToPath(new URL("./memory-run.ts", import.meta.url));
  const rows = TASKS.flatMap((task) =>
    [100, 1000].map((megabytes) => {
      const args = ["--max-old-space-size=64", ...process.execArgv, program, task, String(megabytes)];
      return [
        `${task}, ${megabytes} MB`,
        ...JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })).row,
      ];
    }),
  );
  return table([["Input", "MB/s", "Peak heap, MB", "Peak resident set, MB"], ...rows]);
}
