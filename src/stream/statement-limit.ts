// A stream that works on whole statements holds the unfinished one back. `maxTokenLength` limits that too.
import { endAt, type Run } from "../core/run.ts";
import { TokenBatch } from "./batch.ts";

/** What reads the runs of a stream, and finds its statements. @internal */
export interface StatementSink {
  /** Adds a run of the tokens of a batch. The first of them starts at the offset `start` in the batch. */
  addRun(batch: TokenBatch, run: Run, start: number): void;
  /** The offset in the whole input up to which the statements are settled. */
  readonly settledEnd: number;
}

/** Gives the sink the runs of a batch. At a statement that is too long it stops, and returns the error. @internal */
export function addWithinLimit(
  sink: StatementSink,
  batch: TokenBatch,
  maxLength: number,
): RangeError | undefined {
  let { start, runs } = TokenBatch.tokensOf(batch);
  const exceedsLimit = (end: number): boolean => batch.offset + end - sink.settledEnd > maxLength;
  for (const run of runs) {
    // Near the limit this adds one token at a time, so that the error does not depend on where the chunks were cut.
    for (const part of exceedsLimit(endAt(run, run.limit - 1)) ? eachToken(run) : [run]) {
      sink.addRun(batch, part, start);
      start = endAt(part, part.limit - 1);
      if (exceedsLimit(start))
        return new RangeError(
          `the statement at offset ${sink.settledEnd} is longer than maxTokenLength (${maxLength})`,
        );
    }
  }
  return undefined;
}

function* eachToken(run: Run): Generator<Run, void> {
  for (let first = run.first; first < run.limit; first++) yield { ...run, first, limit: first + 1 };
}
