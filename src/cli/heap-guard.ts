// When Node's heap fills, the process aborts, and nothing in it can say why. No estimate can tell which inputs
// will fit. So one that may not is given to a second process. A worker thread would not do: one string too large
// for its heap aborts the whole process.
import { getHeapStatistics } from "node:v8";
import { type ByteChunks, open, readWhole, statsOf } from "./files.ts";
import { type Job, run } from "./run.ts";
import { HEAP_IS_FULL, runInChild } from "./second-process.ts";

/** The most heap that a byte of input needs: where all of it is held, and where it is part of a streamed token. */
const WHOLE_TEXT_FACTOR = 256;
const TOKEN_FACTOR = 16;
const LONGEST_TOKEN = 2 ** 26;
const MEGABYTE = 2 ** 20;

/** Gives what `run` does, or undefined for a failure that has been reported. It throws if the heap is too small. */
export async function runGuarded(job: Job): Promise<number | undefined> {
  const { call, input } = job;
  let bytes: ByteChunks;
  let need: number;
  if (input.isScss || call.command === "check" || call.command === "outline") {
    const whole = await readWhole(open(input.path));
    [bytes, need] = [[whole], whole.length * WHOLE_TEXT_FACTOR];
  } else {
    const stats = statsOf(input.path);
    const size = stats?.isFile() === false ? Infinity : (stats?.size ?? 0);
    [bytes, need] = [open(input.path), Math.min(size, LONGEST_TOKEN) * TOKEN_FACTOR];
  }
  const limit = heapMegabytes();
  // Node's permission model may forbid a second process, or the thread and the pipe that end it with this one.
  const staysHere = need < limit * MEGABYTE || "permission" in process;
  const result = await (staysHere ? run(job, bytes) : runInChild(job, bytes));
  if (result !== HEAP_IS_FULL) return result;
  throw new Error(
    `this needs more than Node's heap limit of ${limit} MB: raise it, as with NODE_OPTIONS=--max-old-space-size=${4 * limit}`,
  );
}

/** The limit as the user set it, or else as Node did. */
function heapMegabytes(): number {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const chosen = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(chosen) || Math.round(getHeapStatistics().heap_size_limit / MEGABYTE);
}
