// A run is some tokens that have been found ahead of a scanner. Each is one number: see packed.ts.
//
// Making a typed array costs more than lexing a short string, so all runs lie in one pool, each above the last. The
// top run gives its room back when it is done with. Any other stays whole until the pool is full and a new one is
// made. So scanners can be nested, used in turns or abandoned, and nothing here refers to one.
import type { Input } from "./input.ts";
import { END_SHIFT, IS_PLAIN, TYPE_MASK, TYPE_SHIFT } from "./packed.ts";
import { EOF } from "./token-types.ts";

const POOL_LENGTH = 32_768;

/** The tokens in `tokens` from `first` up to `limit`, whose ends count from `origin`. */
export interface Run {
  tokens: Int32Array;
  first: number;
  limit: number;
  origin: number;
}

/** A place in a run. The tokens before `index` have been taken, and the last of them ends at `end`. */
export interface RunPlace extends Omit<Run, "first"> {
  index: number;
  end: number;
}

/** An input and its run. */
export interface RunInput extends Input, Run, RunPlace {
  css: string;
}

/**
 * Gives the input a new run, from its `end`. That is empty where the next token is left to the tokenizer. A caller that
 * knows how much text it will read can pass that as `wanted`, so that the finder need not start with short runs.
 */
export type RunFinder = (input: RunInput, wanted?: number) => void;

/**
 * The `tokens` of an input that has no run. Pointing it at the pool would keep an old pool alive. It holds one EOF, which
 * a reader takes at the end.
 */
export const NO_TOKENS: Int32Array = /* @__PURE__ */ new Int32Array(1);

let pool = /* @__PURE__ */ new Int32Array(POOL_LENGTH);
let top = 0;

function dropRun(input: RunInput): void {
  if (input.tokens === pool && input.limit === top) top = input.first;
  input.index = input.limit = input.first;
}

/** Drops the input's run, and starts an empty one with room for this many tokens. */
export function openRun(input: RunInput, room: number): void {
  dropRun(input);
  if (top + room > POOL_LENGTH) {
    pool = new Int32Array(POOL_LENGTH);
    top = 0;
  }
  input.tokens = pool;
  input.first = input.index = input.limit = top;
  input.origin = input.end;
}

/** Ends the run that was just opened, after the tokens that have been written. */
export function closeRun(input: RunInput, limit: number): void {
  input.limit = top = limit;
}

/** Drops the run and lets go of the pool and the input, so that no token is left. */
export function endInput(input: RunInput): typeof EOF {
  dropRun(input);
  input.tokens = NO_TOKENS;
  input.css = "";
  return EOF;
}

/** The type of a packed token. */
export function typeOf(token: number): number {
  return (token >> TYPE_SHIFT) & TYPE_MASK;
}

/** Where the token at this index ends. */
export function endAt({ tokens, origin }: Run, index: number): number {
  return origin + (tokens[index] >> END_SHIFT);
}

/** Moves to the run's next token, and gives its type. */
export function takeToken(place: RunPlace): number {
  const token = place.tokens[place.index++];
  place.end = place.origin + (token >> END_SHIFT);
  // This is `typeOf`, written out. V8 would check at each token that the function is still the same one.
  return (token >> TYPE_SHIFT) & TYPE_MASK;
}

/** Whether the current token came from the run, and is known to need no decoding. */
export function isOnPlainToken({ tokens, first, index }: RunInput): boolean {
  return index > first && (tokens[index - 1] & IS_PLAIN) !== 0;
}
