import type { Idents } from "../core/input.ts";
import type { Run } from "../core/run.ts";
import type { Token } from "../core/token.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { indexLines, type Position } from "../shared/lines.ts";
import { bomLength } from "../shared/strings.ts";
import { gatherBatch } from "./gather.ts";
import { findRuns, RunReader, truncateRuns } from "./runs.ts";

/** Some whole tokens. It stays valid after later chunks, and can be iterated any number of times. */
export interface Batch extends Iterable<Token> {
  /** The text of these tokens, which their offsets index. */
  readonly css: string;
  /** Where `css` starts in the whole input. */
  readonly offset: number;
  /** The encoding of the bytes, as `decode` names it. It is undefined for text. */
  readonly encoding: string | undefined;
  /** The line and column, in the whole input, of an offset in `css`. It needs the option `positions`. */
  locate(offset: number): Position;
}

/** Tokens that no later chunk can change, their text, and where that starts in the whole input. @internal */
export interface Lexed {
  css: string;
  offset: number;
  /** Where the first token starts in `css`: past a byte-order mark. */
  start: number;
  runs: Run[];
  /** With these, the runs can be found again. `lookahead` is as much of the later text as decides the last tokens. */
  idents: Idents;
  lookahead: string;
}

function withoutPositions(): never {
  throw new TypeError("locate needs the option positions: true");
}

/**
 * Checks the `positions` option, and returns a function to call with each batch in turn, which makes its `locate`. No token ends
 * inside a CRLF, so each batch's lines can be counted alone.
 * @internal
 */
export function lineCounter(positions = false): (css: string, offset: number) => Batch["locate"] {
  if (typeof positions !== "boolean") throw new TypeError("positions must be true or false");
  let next: Position = { line: 1, column: 1 };
  return (css, offset) => {
    if (!positions) return withoutPositions;
    const locate = indexLines(css, offset === 0 ? { line: 1, column: 1 - bomLength(css) } : next);
    next = locate(css.length);
    return locate;
  };
}

/** @internal */
export class TokenBatch implements Batch {
  readonly css: string;
  readonly offset: number;
  readonly encoding: string | undefined;
  readonly locate: Batch["locate"];
  readonly #lexed: Lexed;

  constructor(lexed: Lexed, encoding: string | undefined, locate: Batch["locate"]) {
    this.css = lexed.css;
    this.offset = lexed.offset;
    this.encoding = encoding;
    this.locate = locate;
    this.#lexed = lexed;
  }

  /** For the library's own code that reads whole runs, and never iterates the batch. */
  static tokensOf(batch: TokenBatch): Pick<Lexed, "start" | "runs"> {
    return batch.#lexed;
  }

  [Symbol.iterator](): Iterator<Token> {
    const lexed = this.#lexed;
    if (lexed.runs.length === 0 && lexed.start < lexed.css.length) findAgain(lexed);
    return new RunReader(lexed.runs, lexed.start);
  }
}

/** For a batch whose runs were dropped after it was read. */
function findAgain({ css, start, runs, idents, lookahead }: Lexed): void {
  gatherBatch(runs, () => {
    for (const run of findRuns(css + lookahead, start, idents, defaultFinder(css.length))) runs.push(run);
    truncateRuns(runs, css.length);
  });
}

/** The same batch, but one that throws `error` after its last token. @internal */
export function failingAfter(batch: Batch, error: unknown): Batch {
  return {
    ...batch,
    *[Symbol.iterator](): Generator<Token, void> {
      yield* batch;
      throw error;
    },
  };
}
