// Reads tokens a whole run at a time, where a scanner would take them one by one.
import type { Idents } from "../core/input.ts";
import { END_SHIFT, TYPE_SHIFT } from "../core/packed.ts";
import { closeRun, NO_TOKENS, openRun, type Run, type RunFinder, type RunInput } from "../core/run.ts";
import { consumeToken } from "../core/tokenizer.ts";

/** An input with no run yet. Call `endInput` when you are done with it, to give its room in the pool back. */
export function runInputAt(css: string, start: number, idents: Idents): RunInput {
  return {
    css,
    idents,
    start,
    end: start,
    tokens: NO_TOKENS,
    first: 0,
    index: 0,
    limit: 0,
    origin: start,
  };
}

/** Gives the input its next run, which is not empty, and moves its `end` past that. */
export function nextRun(input: RunInput, findRun: RunFinder, wanted: number = input.css.length): void {
  findRun(input, wanted);
  if (input.limit === input.first) {
    // The finder was not sure of the next token, so the tokenizer takes it. It may be too long for a packed end. So the
    // run is opened after it: its origin is then the token's end, and the packed end is 0.
    const type = consumeToken(input);
    openRun(input, 1);
    input.tokens[input.first] = type << TYPE_SHIFT;
    closeRun(input, input.first + 1);
  }
  input.end = endAt(input, input.limit - 1);
}

/** Where the token at this index ends. */
export function endAt({ tokens, origin }: Run, index: number): number {
  return origin + (tokens[index] >> END_SHIFT);
}
