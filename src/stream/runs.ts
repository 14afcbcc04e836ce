// The runs that a batch holds: finding them, trimming them, and reading their tokens.
import type { Idents } from "../core/input.ts";
import { endSource, enterNextRun, openReader, type Reader, type RunSource } from "../core/reader.ts";
import { endAt, endInput, NO_TOKENS, type Run, type RunFinder, takeToken, typeOf } from "../core/run.ts";
import { textSource } from "../core/text-source.ts";
import type { Token } from "../core/token.ts";
import { EOF } from "../core/token-types.ts";
import { TokenIterator } from "../shared/token-iterator.ts";
import { countReader, gatherRun } from "./gather.ts";

/** All the tokens of `css` from `start` on. Call it only inside `gatherBatch`. @internal */
export function findRuns(css: string, start: number, idents: Idents, findRun: RunFinder): Run[] {
  const runs: Run[] = [];
  const input = textSource(css, start, idents, findRun);
  while (input.end < css.length) {
    input.advance(css.length);
    runs.push(gatherRun(input));
  }
  endInput(input);
  return runs;
}

/** Up to `count` tokens from the end of `runs`, whose first token starts at `start`. @internal */
export function lastTokens(runs: Run[], start: number, count: number): Token[] {
  const last: Token[] = [];
  for (let r = runs.length - 1; r >= 0 && last.length < count; r--) {
    const run = runs[r];
    const runStart = r > 0 ? endAt(runs[r - 1], runs[r - 1].limit - 1) : start;
    for (let i = run.limit - 1; i >= run.first && last.length < count; i--) {
      const type = typeOf(run.tokens[i]);
      last.push([type, i > run.first ? endAt(run, i - 1) : runStart, endAt(run, i)] as Token);
    }
  }
  return last.reverse();
}

/** Drops the tokens that end past `end`. @internal */
export function truncateRuns(runs: Run[], end: number): void {
  for (let run = runs.at(-1); run && endAt(run, run.limit - 1) > end; run = runs.at(-1)) {
    if (--run.limit === run.first) runs.pop();
  }
}

/** Gives out the runs of a list. */
interface ListSource extends RunSource {
  runs: Run[];
  /** How many of them it has given out. */
  count: number;
}

function advance(this: ListSource): void {
  if (this.count < this.runs.length) {
    const { tokens, first, limit, origin } = this.runs[this.count++];
    this.tokens = tokens;
    this.first = first;
    this.limit = limit;
    this.origin = origin;
  } else {
    countReader(this.runs, "finished");
    this.runs = [];
    endSource(this, 0);
  }
}

/** @internal */
export class RunReader extends TokenIterator<Token> implements Reader {
  declare source: RunSource;
  declare tokens: Int32Array;
  declare index: number;
  declare limit: number;
  declare origin: number;
  declare end: number;

  /** The first token starts at `start`. */
  constructor(runs: Run[], start: number) {
    super();
    countReader(runs, "begun");
    const source: ListSource = { runs, count: 0, tokens: NO_TOKENS, first: 0, limit: 0, origin: 0, advance };
    openReader(this, source, start);
  }

  /** Firefox would not inline this and `take` as one function. */
  next(): IteratorResult<Token> {
    const token = this.take();
    return this.result(token as Token, token[0] === EOF);
  }

  private take(): number[] {
    if (this.index >= this.limit) enterNextRun(this);
    const start = this.end;
    return [takeToken(this), start, this.end];
  }
}
