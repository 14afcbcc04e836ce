// A state machine that finds a run of common tokens at a time. states.ts declares its states and moves.
import { FIRST_NON_ASCII, SEMICOLON } from "./char-codes.ts";
import { END_SHIFT, HAS_ENDED, IS_PLAIN, TAG_MASK, TYPE_SHIFT } from "./packed.ts";
import { closeRun, openRun, type RunInput } from "./run.ts";

/** The machine stops here, and the tokenizer takes the token that it was in. */
export const DOUBT = 0;
/** Between two tokens. */
export const START = 1;
/** As a state's type: no token can end here. */
export const UNFINISHED = 0;
/** Added to a state's type, this clears IS_PLAIN in its tokens. */
export const NEEDS_DECODING: number = IS_PLAIN >> TYPE_SHIFT;
/** As a move's characters: all of them. */
export const ANY = "";

/** Any of these characters leads to that state. A later move outranks an earlier one. */
export type Move = readonly [characters: string, next: number];

/** A character that has no move ends a token of this type, and starts the next. */
export type State = readonly [state: number, type: number, ...moves: Move[]];

// The table has a row for each state, and in it a step for each ASCII character. A step is where the next row
// starts, and in the bits below that, the tag of a token if one has just ended.
const ROW = 1 << END_SHIFT;

/** How many characters one run may cover. */
const REACH = 1024;

/**
 * A table that is filled on first use, since a program on the kernel may never need it. It is made at once all the
 * same, because V8 reads an array faster when it is a constant.
 */
export function emptyTable(stateCount: number): Uint16Array {
  return new Uint16Array(ROW * stateCount);
}

/** Fills the table with these states, of which START is the first. */
function tabulate(steps: Uint16Array, states: State[]): void {
  for (const [state, type, ...moves] of states) {
    const row = steps.subarray(ROW * state, ROW * (state + 1));
    for (let code = 0; type !== UNFINISHED && code < ROW; code++)
      row[code] = steps[ROW * START + code] | ((type << TYPE_SHIFT) ^ (IS_PLAIN | HAS_ENDED));
    for (const [characters, next] of moves) {
      if (characters === ANY) row.fill(ROW * next);
      for (let i = 0; i < characters.length; i++) row[characters.charCodeAt(i)] = ROW * next;
    }
  }
}

/** A `RunFinder`, given its states. Each step writes a token, which counts only if it has ended: that takes no branch. */
export function runMachine(input: RunInput, steps: Uint16Array, states: () => State[]): void {
  if (steps[ROW * START + SEMICOLON] === DOUBT) tabulate(steps, states());
  openRun(input, REACH + 1);
  const { css, tokens, origin } = input;
  const last = Math.min(css.length, origin + REACH);
  let { limit } = input;
  let offset = origin;
  let row = ROW * START;
  /** `offset` as the end of a packed token. Counting it up beside `offset` is a tenth faster in Chromium than packing it. */
  let packedEnd = 0;
  for (; offset < last && row !== DOUBT; offset++, packedEnd += 1 << END_SHIFT) {
    // This is `unitAt`, written out. Even an inlined call costs the loop a tenth of its speed.
    const code: number = "".charCodeAt.call(css, offset);
    // Any way of carrying on here slows ordinary stylesheets by about a tenth in V8.
    if (code >= FIRST_NON_ASCII) break;
    const step = steps[row | code];
    tokens[limit] = packedEnd | (step & TAG_MASK);
    limit += step & HAS_ENDED;
    row = step & ~TAG_MASK;
  }
  if (offset === css.length) {
    // The end of the text ends a token where `;` would.
    const step = steps[row | SEMICOLON];
    tokens[limit] = packedEnd | (step & TAG_MASK);
    limit += step & HAS_ENDED;
  }
  closeRun(input, limit);
}
