// When the main thread's heap fills, the process aborts, and nothing in it can say why. No estimate can tell which
// inputs will fit. So one that may not is given to a worker thread, whose full heap is an error that can be caught.

import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { getHeapStatistics } from "node:v8";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { type Chunks, open, readWhole, statsOf } from "./files.ts";
import { fail, PROBLEMS_FOUND, raiseStatus, write } from "./output.ts";
import { type Job, run } from "./run.ts";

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
    const whole = await readWhole(open(input.path));
    [bytes, need] = [[whole], whole.length * WHOLE_TEXT_FACTOR];
  } else {
    const stats = statsOf(input.path);
    const size = stats?.isFile() === false ? Infinity : (stats?.size ?? 0);
    [bytes, need] = [open(input.path), Math.min(size, LONGEST_TOKEN) * TOKEN_FACTOR];
  }
  return need < heapMegabytes() * MEGABYTE ? run(job, bytes) : runInWorker(job, bytes);
}

/** The limit as the user set it, or else as Node did. */
function heapMegabytes(): number {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const chosen = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(chosen) || Math.round(getHeapStatistics().heap_size_limit / MEGABYTE);
}

function heapError(): Error {
  const limit = heapMegabytes();
  return new Error(
    `this needs more than Node's heap limit of ${limit} MB: raise it, as with NODE_OPTIONS=--max-old-space-size=${4 * limit}`,
  );
}

async function runInWorker(job: Job, bytes: Chunks): Promise<number | undefined> {
  const worker = new Worker(new URL(import.meta.url), { workerData: job, stdin: true, stdout: true });
  let problems: number | undefined;
  let failure: NodeJS.ErrnoException | undefined;
  worker.on("message", (count: number) => (problems = count));
  worker.on("error", (error) => (failure ??= error));
  const exited = new Promise<number>((resolve) => worker.on("exit", resolve));

  const feeding = new AbortController();
  pipeline(bytes, worker.stdin as Writable, { signal: feeding.signal }).catch((error: Error) => {
    failure ??= error;
    worker.terminate();
  });
  for await (const output of worker.stdout) {
    // The reader may leave before the worker gives its status.
    if (job.call.command === "check") raiseStatus(PROBLEMS_FOUND);
    await write(output);
  }
  const status = await exited;
  feeding.abort();
  if (failure) throw failure.code === "ERR_WORKER_OUT_OF_MEMORY" ? heapError() : failure;
  raiseStatus(status);
  return problems;
}

/** In the worker thread, does the job that it has been given. */
export async function runAsWorker(): Promise<void> {
  const job: Job = workerData;
  await run(job, process.stdin).then(
    (problems) => parentPort?.postMessage(problems),
    (error: Error) => fail(error, job.input.name),
  );
  // After a failure, input that is still unread would keep the thread alive.
  process.stderr.write("", () => process.exit());
}
