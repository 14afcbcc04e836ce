// Where a batch's tokens are stored.
//
// Fresh memory for each batch costs Chromium a sixth of its speed. So tokens are gathered in one array, and the latest batch
// borrows that. If it has been read by the time of the next batch, as most have, its tokens are dropped, and it finds them
// again if it is read once more. Any other batch gets a copy of its own.
import type { Run } from "../core/run.ts";

/** Room for the tokens of 64 KB of ordinary CSS, and for any one run. */
const CAPACITY = 32_768;
/** Fewer tokens are copied at once, so that a reader that is left open keeps no large array alive for them. */
const FEWEST_LENT = 1024;

/** The runs of the batch that has borrowed the array, and how many of their readers have begun and have finished. */
interface Loan {
  runs: Run[];
  begun: number;
  finished: number;
}

let gathered: Int32Array = /* @__PURE__ */ new Int32Array(CAPACITY);
/** The runs that lie in `gathered`, and how many tokens they had. */
let inPlace: Run[] = [];
let count = 0;
let loan: Loan | undefined;

/** Copies a run out of the pool. Call it only inside `gatherBatch`. @internal */
export function gatherRun({ tokens, first, limit, origin }: Run): Run {
  if (count + limit - first > CAPACITY) copyOut();
  gathered.set(tokens.subarray(first, limit), count);
  const run = { tokens: gathered, first: count, limit: (count += limit - first), origin };
  inPlace.push(run);
  return run;
}

/** Moves the runs that lie in the shared array to one of their own. */
function copyOut(): void {
  if (count === 0) return;
  const tokens = gathered.slice(0, count);
  for (const run of inPlace) run.tokens = tokens;
  clear();
}

function clear(): void {
  inPlace = [];
  count = 0;
}

/** Calls `find`, which gathers the runs of a batch and lists them in `runs`. A later call may empty that list. @internal */
export function gatherBatch(runs: Run[], find: () => void): void {
  if (loan) endLoan(loan);
  find();
  if (count >= FEWEST_LENT && runs[0]?.tokens === gathered) loan = { runs, begun: 0, finished: 0 };
  else copyOut();
}

function endLoan({ runs, begun, finished }: Loan): void {
  loan = undefined;
  if (begun > 0 && finished === begun) {
    runs.length = 0;
    clear();
  } else copyOut();
  // A reader is in the middle of the array.
  if (finished < begun) gathered = new Int32Array(CAPACITY);
}

/** A reader tells when it has begun to read `runs`, and when it has finished. @internal */
export function countReader(runs: Run[], event: "begun" | "finished"): void {
  if (loan?.runs === runs) loan[event]++;
}
