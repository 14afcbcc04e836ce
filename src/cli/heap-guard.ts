// When Node's heap fills, the process aborts, and nothing in it can say why. No estimate can tell which inputs
// will fit. So one that may not is given to a second process, and this one reports on that.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { getHeapStatistics } from "node:v8";
import { type Chunks, open, readWhole, STANDARD_INPUT, statsOf } from "./inputs.ts";
import { fail, raiseStatus } from "./output.ts";
import { type Job, run } from "./run.ts";

const JOB_VARIABLE = "LEXCADE_JOB";
/** The most heap that a byte of input needs: where all of it is held, and where it is part of a streamed token. */
const WHOLE_TEXT_FACTOR = 256;
const TOKEN_FACTOR = 16;
const LONGEST_TOKEN = 2 ** 26;
const MEGABYTE = 2 ** 20;

/** Gives what `run` does, or undefined for a failure that has been reported. It throws if the heap is too small. */
export async function runGuarded(job: Job): Promise<number | undefined> {
  const { call, input } = job;
  let bytes: Chunks;
  let need: number;
  if (input.isScss || call.command === "check" || call.command === "outline") {
    const whole = await readWhole(open(input));
    [bytes, need] = [[whole], whole.length * WHOLE_TEXT_FACTOR];
  } else {
    const stats = statsOf(input.path);
    const size = stats?.isFile() === false ? Infinity : (stats?.size ?? 0);
    [bytes, need] = [open(input), Math.min(size, LONGEST_TOKEN) * TOKEN_FACTOR];
  }
  return need < heapMegabytes() * MEGABYTE ? run(job, bytes) : runInChild(job, bytes);
}

/** The limit as the user set it, or else as Node did. */
function heapMegabytes(): number {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const chosen = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(chosen) || Math.round(getHeapStatistics().heap_size_limit / MEGABYTE);
}

async function runInChild(job: Job, bytes: Chunks): Promise<number | undefined> {
  const env = { ...process.env, [JOB_VARIABLE]: JSON.stringify(job) };
  const child = fork(process.argv[1], { env, stdio: ["pipe", "inherit", "pipe", "ipc"] });
  let problems: number | undefined;
  child.on("message", (count: number) => (problems = count));
  let readError: Error | undefined;
  pipeline(bytes, child.stdin as Writable).catch((error: NodeJS.ErrnoException) => {
    // The child stops reading when it fails, or when its own reader leaves.
    if (error.syscall === "open" || error.syscall === "read") readError = error;
  });
  const [isOutOfHeap, [status, signal]] = await Promise.all([
    relayErrors(child.stderr as Readable),
    once(child, "close"),
  ]);
  if (job.input.path === STANDARD_INPUT) process.stdin.destroy();
  if (readError) throw readError;
  if (isOutOfHeap) {
    const limit = heapMegabytes();
    throw new Error(
      `this needs more than Node's heap limit of ${limit} MB: raise it, as with NODE_OPTIONS=--max-old-space-size=${4 * limit}`,
    );
  }
  if (signal) throw new Error(`the work was stopped by ${signal}`);
  raiseStatus(status);
  return problems;
}

/** Passes on the child's standard error, short of the engine's report of a full heap. Tells whether that came. */
async function relayErrors(errors: Readable): Promise<boolean> {
  let isOutOfHeap = false;
  for await (const line of createInterface({ input: errors })) {
    isOutOfHeap ||= /^(<--- Last few GCs|FATAL ERROR|# *$)/.test(line);
    if (!isOutOfHeap && line !== "") process.stderr.write(`${line}\n`);
  }
  return isOutOfHeap;
}

/** In the second process, does the job that the first has given it. Tells whether this is that process. */
export async function runAsChild(): Promise<boolean> {
  const text = process.env[JOB_VARIABLE];
  if (text === undefined || !process.send) return false;
  const job: Job = JSON.parse(text);
  await run(job, process.stdin).then(
    (problems) => process.connected && process.send?.(problems),
    (error: Error) => fail(error, job.input.name),
  );
  return true;
}
