// The runs that a batch holds: finding them, trimming them, and reading their tokens.
import type { Idents } from "../core/input.ts";
import { END_SHIFT, TYPE_SHIFT } from "../core/packed.ts";
import { endInput, NO_TOKENS, type Run, type RunFinder, typeOf } from "../core/run.ts";
import type { Token } from "../core/token.ts";
import { endAt, nextRun, runInputAt } from "../shared/runs.ts";
import { enlarged } from "../shared/stack.ts";
import { TokenIterator } from "../shared/token-iterator.ts";

/** The result of `scan` from `lexcade/simd`, as far as a stream needs it. */
export interface Scanned {
  length: number;
  types: Uint8Array;
  offsets: Uint32Array;
}

/** How far past its run's origin a packed token can end. */
const REACH = 2 ** 24 - 1;

/** Where `findRuns` gathers tokens until it knows how many there are. It grows to fit one piece of a stream. */
let gathered: Int32Array = /* @__PURE__ */ new Int32Array(0);

/**
 * All the tokens of `css` from `start` on. The runs share an array of their own, since a run that stayed in the pool
 * would keep the whole pool alive.
 * @internal
 */
export function findRuns(css: string, start: number, idents: Idents, findRun: RunFinder): Run[] {
  const runs: Run[] = [];
  const input = runInputAt(css, start, idents);
  let count = 0;
  while (input.end < css.length) {
    nextRun(input, findRun);
    const limit = count + input.limit - input.first;
    if (limit > gathered.length) gathered = enlarged(gathered, 2 * limit);
    gathered.set(input.tokens.subarray(input.first, input.limit), count);
    runs.push({ tokens: NO_TOKENS, first: count, limit, origin: input.origin });
    count = limit;
  }
  endInput(input);
  const tokens = gathered.slice(0, count);
  for (const run of runs) run.tokens = tokens;
  return runs;
}

/** The tokens of a table, as runs. @internal */
export function packRuns({ length, types, offsets }: Scanned): Run[] {
  const tokens = new Int32Array(length);
  const runs: Run[] = [];
  for (let first = 0, limit = 0; first < length; first = limit) {
    const origin = offsets[first + 1] | 0;
    for (; limit < length && offsets[limit + 1] - origin <= REACH; limit++)
      tokens[limit] = ((offsets[limit + 1] - origin) << END_SHIFT) | (types[limit] << TYPE_SHIFT);
    runs.push({ tokens, first, limit, origin });
  }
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

/** Reads runs as a scanner does. @internal */
export class RunReader extends TokenIterator<Token> {
  readonly #runs: Run[];
  #runIndex = 0;
  #tokens: Int32Array = NO_TOKENS;
  #index = 0;
  #limit = 0;
  #origin = 0;
  #end = 0;

  /** The first token starts at `start`. */
  constructor(runs: Run[], start: number) {
    super();
    this.#runs = runs;
    this.#end = start;
  }

  next(): IteratorResult<Token> {
    if (this.#index >= this.#limit) this.#enterNextRun();
    const done = this.#index >= this.#limit;
    const packed = this.#tokens[this.#index++];
    const start = this.#end;
    const end = (this.#end = this.#origin + (packed >> END_SHIFT));
    return this.result([typeOf(packed), start, end] as Token, done);
  }

  #enterNextRun(): void {
    if (this.#runIndex === this.#runs.length) {
      this.#index = this.#limit = 0;
      return;
    }
    const run = this.#runs[this.#runIndex++];
    this.#tokens = run.tokens;
    this.#index = run.first;
    this.#limit = run.limit;
    this.#origin = run.origin;
  }
}
