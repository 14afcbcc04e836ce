// Does a job in a second process, which cannot outlive the first. All that it prints goes through the first.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Worker } from "node:worker_threads";
import { type ByteChunks, STANDARD_INPUT } from "./files.ts";
import { FAILED, fail, PROBLEMS_FOUND, raiseStatus, write } from "./output.ts";
import { type Job, run } from "./run.ts";

export const HEAP_IS_FULL: unique symbol = Symbol();
const JOB_VARIABLE = "LEXCADE_JOB";

/** The fourth pipe closes when the first process ends. A thread waits for that, since the job may be too busy to. */
const WATCHDOG = `import("node:net").then(({ Socket }) =>
  new Socket({ fd: 3 }).on("close", () => process.kill(process.pid, "SIGKILL")).resume())`;

/** Gives what `run` does, or undefined for a failure that has been reported. */
export async function runInChild(
  job: Job,
  bytes: ByteChunks,
): Promise<number | undefined | typeof HEAP_IS_FULL> {
  // A variable's length is limited, and the job has no use for the lists of paths.
  const call = { ...job.call, paths: [], ignore: [] };
  const env = { ...process.env, [JOB_VARIABLE]: JSON.stringify({ ...job, call }) };
  const child = fork(process.argv[1], { env, stdio: ["pipe", "pipe", "pipe", "pipe", "ipc"] });
  let problems: number | undefined;
  child.on("message", (count: number) => (problems = count));

  let readError: Error | undefined;
  pipeline(bytes, child.stdin as Writable).catch((error: NodeJS.ErrnoException) => {
    // Any other error says only that the child has stopped reading.
    if (error.syscall === "open" || error.syscall === "read") readError = error;
  });
  async function relayOutput(): Promise<void> {
    for await (const output of child.stdout as Readable) {
      // The reader may leave before the child gives its status.
      if (job.call.command === "check") raiseStatus(PROBLEMS_FOUND);
      if (!readError) await write(output);
    }
  }
  const [isHeapFull, [status, signal]] = await Promise.all([
    relayErrors(child.stderr as Readable),
    once(child, "close"),
    relayOutput(),
  ]);
  if (job.input.path === STANDARD_INPUT) process.stdin.destroy();
  if (readError) throw readError;
  if (isHeapFull) return HEAP_IS_FULL;
  if (signal) throw new Error(`the work was stopped by ${signal}`);
  if (problems === undefined && status !== FAILED)
    throw new Error(`the work ended early, with status ${status}`);
  raiseStatus(status);
  return problems;
}

/** Passes on the child's standard error, short of the engine's report of a full heap. Tells whether that came. */
async function relayErrors(errors: Readable): Promise<boolean> {
  let isHeapFull = false;
  for await (const line of createInterface({ input: errors })) {
    isHeapFull ||= /^(<--- Last few GCs|FATAL ERROR|# *$)/.test(line);
    if (!isHeapFull && line !== "") process.stderr.write(`${line}\n`);
  }
  return isHeapFull;
}

/** In the second process, does the job that the first has given it. Tells whether this is that process. */
export async function runAsChild(): Promise<boolean> {
  const text = process.env[JOB_VARIABLE];
  if (text === undefined || !process.send) return false;
  new Worker(WATCHDOG, { eval: true, execArgv: [] }).unref();
  const job: Job = JSON.parse(text);
  await run(job, process.stdin).then(
    (problems) => process.connected && process.send?.(problems),
    (error: Error) => fail(error, job.input.name),
  );
  return true;
}
