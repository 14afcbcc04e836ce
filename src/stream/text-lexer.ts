import type { Idents } from "../core/input.ts";
import { skipWhitespace } from "../core/lookahead.ts";
import { identsOf, type LexOptions } from "../core/options.ts";
import type { Run } from "../core/run.ts";
import { URL } from "../core/token-types.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { firstToken } from "../shared/fragment.ts";
import { bomLength, detached } from "../shared/strings.ts";
import type { Lexed } from "./batch.ts";
import { gatherBatch } from "./gather.ts";
import { isSettled, LONGEST_URL_OPENING, LOOKAHEAD, SHORT, standIn } from "./open-token.ts";
import { findRuns, lastTokens, RunReader, truncateRuns } from "./runs.ts";

/**
 * The type of `scan` from `lexcade/simd`, which this entry point does not import.
 * @ignore
 */
export type Scan = (
  css: string,
  options: LexOptions,
) => { length: number; types: Uint8Array; offsets: Uint32Array };

/**
 * A copy of the end of a chunk, to hold until the next one. A slice would keep the whole chunk alive. Also, V8 stores a
 * slice of a two-byte string with two bytes for each character, and so all that is joined to it. One such character
 * would then slow every later chunk, so a short string is rebuilt from its characters.
 */
function copyToHold(text: string): string {
  return text.length > SHORT ? detached(text) : text.split("").join("");
}

/** Turns pieces of text into settled tokens. @internal */
export class TextLexer {
  /** Set when a token is too long. That call gives all the tokens before it. */
  tooLong?: RangeError;
  readonly #idents: Idents;
  readonly #maxLength: number;
  readonly #finderFor: typeof defaultFinder;
  /** The text that is in no batch yet, its length, and where it starts in the whole input. */
  #parts: string[] = [];
  #length = 0;
  #offset = 0;
  /** 1 while that text starts with the byte-order mark of the whole input, and otherwise 0. */
  #bomLength = 0;
  /** A short string that continues as the open token at the start of that text would: see `standIn`. */
  #standIn = "";

  constructor(
    idents: Idents | undefined,
    maxLength: number,
    scan?: Scan & { finderFor?: typeof defaultFinder },
  ) {
    if (typeof maxLength !== "number") throw new TypeError("maxTokenLength must be a number");
    if (!(maxLength >= 1)) throw new RangeError("maxTokenLength must be at least 1");
    this.#idents = identsOf(idents);
    this.#maxLength = maxLength;
    if (scan !== undefined && typeof scan !== "function")
      throw new TypeError("scan must be the function from lexcade/simd");
    this.#finderFor = scan?.finderFor ?? defaultFinder;
  }

  /** Gives all the tokens that `pieces` settle. Decoded bytes have lost their byte-order mark, so U+FEFF is text in them. */
  write(pieces: string[], isLast: boolean, mayHaveBom: boolean): Lexed {
    const offset = this.#offset;
    if (mayHaveBom && offset + this.#length === 0) this.#bomLength = bomLength(pieces[0]);
    const lexed: Lexed = {
      css: "",
      offset,
      start: this.#bomLength,
      runs: [],
      idents: this.#idents,
      lookahead: "",
    };
    gatherBatch(lexed.runs, () => {
      for (let i = 0; i < pieces.length && !this.tooLong; i++)
        this.#take(pieces[i], isLast && i === pieces.length - 1, lexed);
    });
    // A slice keeps the whole chunk alive. That matters if most of the chunk is not in the batch.
    if (this.tooLong || this.#length > lexed.css.length) lexed.css = detached(lexed.css);
    return lexed;
  }

  /** Adds the tokens that `piece` settles, and their text, to `lexed`. */
  #take(piece: string, isLast: boolean, lexed: Lexed): void {
    if (piece) this.#parts.push(piece);
    this.#length += piece.length;
    if (!isLast && (!piece || this.#staysOpen(piece))) return;

    // Joining gives a flat string, which is faster to scan than what `+` gives.
    const css = this.#parts.join("");
    const runs = findRuns(css, this.#bomLength, this.#idents, this.#finderFor(this.#offset + css.length));
    const end = this.#settle(css, runs, isLast);
    truncateRuns(runs, end);
    for (const run of runs) {
      run.origin += lexed.css.length;
      lexed.runs.push(run);
    }
    // No token's end depends on more than three characters after it, or on the first one after whitespace.
    lexed.lookahead = copyToHold(css.slice(end, end + LOOKAHEAD + 1) + css.charAt(skipWhitespace(css, end)));
    // A byte-order mark waits for the first token, so that no batch has text but no tokens.
    lexed.css += this.#release(css, runs.length > 0 || (isLast && !this.tooLong) ? end : 0);
  }

  /** Where the tokens that can be handed out end: at the first that is open or too long. */
  #settle(css: string, runs: Run[], isLast: boolean): number {
    const open = lastTokens(runs, this.#bomLength, isLast ? 0 : LOOKAHEAD + 1).find(
      ([type, start, end]) => !isSettled(css.slice(start), type, end - start, this.#idents),
    );
    const settledEnd = open?.[1] ?? css.length;
    this.#standIn = "";
    if (css.length > this.#maxLength) {
      for (const [, start, end] of new RunReader(runs, this.#bomLength)) {
        if (start >= settledEnd || end - start <= this.#maxLength) continue;
        this.#refuse(start);
        return start;
      }
    }
    if (open) this.#hold(css.slice(settledEnd), open[0]);
    return settledEnd;
  }

  /** Returns the held text `css` up to `end`, and goes on holding the rest. */
  #release(css: string, end: number): string {
    this.#parts = end < css.length ? [copyToHold(css.slice(end))] : [];
    this.#length -= end;
    this.#offset += end;
    if (end > 0) this.#bomLength = 0;
    return css.slice(0, end);
  }

  /** Whether a long open token is still open after `text`. This lexes its stand-in, and not the whole token again. */
  #staysOpen(text: string): boolean {
    if (!this.#standIn || this.#length - text.length <= SHORT) return false;
    const probe = this.#standIn + text;
    const [type, end] = firstToken(probe, this.#idents);
    if (isSettled(probe, type, end, this.#idents)) return false;
    this.#hold(probe, type, this.#length - this.#bomLength);
    return true;
  }

  /** Remembers the open token that `text` starts with, which is the last `length` units of the input. */
  #hold(text: string, type: number, length: number = text.length): void {
    this.#standIn = detached(standIn(text, type));
    // The token may still turn out shorter. For example, `url(` and many spaces are two tokens if a quote follows.
    const doubt = type === URL ? LONGEST_URL_OPENING : LOOKAHEAD;
    if (length - doubt > this.#maxLength) this.#refuse(this.#length - length);
  }

  #refuse(start: number): void {
    const place = `the token at offset ${this.#offset + start}`;
    this.tooLong = new RangeError(`${place} is longer than maxTokenLength (${this.#maxLength})`);
  }
}
