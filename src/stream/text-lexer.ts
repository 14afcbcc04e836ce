import { defaultFinder } from "../core/default-finder.ts";
import type { Idents } from "../core/input.ts";
import { identsOf, type LexOptions } from "../core/options.ts";
import { CssScanner } from "../core/scanner.ts";
import { URL } from "../core/token-types.ts";
import { appendTokens } from "../shared/append-tokens.ts";
import { appendColumns, buildColumns, type Columns } from "../shared/columns.ts";
import { firstToken } from "../shared/fragment.ts";
import { markLength } from "../shared/marks.ts";
import type { Lexed } from "./batch.ts";
import { isSettled, LONGEST_URL_OPENING, LOOKAHEAD, SHORT, standIn } from "./open-token.ts";

/** `scan` from `lexcade/simd`, as far as a stream needs it. This entry does not import the kernel. */
export type Scan = (css: string, options: LexOptions) => Columns;

/**
 * A short text made anew. V8 stores a slice of a wide string as wide, and so all that is joined to it,
 * which would let one wide character slow every later chunk.
 */
function narrowed(text: string): string {
  return text.length > SHORT ? text : text.split("").join("");
}

/** Turns pieces of text into settled tokens. @internal */
export class TextLexer {
  /** Set when a token is too long. That call gives all the tokens before it. */
  tooLong?: RangeError;
  readonly #idents: Idents;
  readonly #maxLength: number;
  readonly #scan?: Scan;
  /** The text that is in no batch yet, its length, and where it starts in the whole text. */
  #parts: string[] = [];
  #length = 0;
  #offset = 0;
  /** 1 while that text starts with the byte-order mark of the whole text, and otherwise 0. */
  #markLength = 0;
  /** What stands in for the open token that the text starts with. */
  #standIn = "";

  constructor(idents: Idents | undefined, maxLength: number, scan?: Scan) {
    if (typeof maxLength !== "number") throw new TypeError("maxTokenLength must be a number");
    if (!(maxLength >= 1)) throw new RangeError("maxTokenLength must be at least 1");
    this.#idents = identsOf(idents);
    this.#maxLength = maxLength;
    if (scan !== undefined && typeof scan !== "function")
      throw new TypeError("scan must be the function from lexcade/simd");
    this.#scan = scan;
  }

  /** Gives all the tokens that `pieces` settle. Decoded bytes have lost their mark, so U+FEFF is text in them. */
  write(pieces: string[], isLast: boolean, mayHaveMark: boolean): Lexed {
    const offset = this.#offset;
    if (mayHaveMark && offset + this.#length === 0) this.#markLength = markLength(pieces[0]);
    let css = "";
    const columns = buildColumns((tokens) => {
      for (let i = 0; i < pieces.length && !this.tooLong; i++) {
        css += this.#take(pieces[i], isLast && i === pieces.length - 1, tokens, css.length);
      }
    });
    return { css, offset, columns };
  }

  /** Adds the tokens that `piece` settles to `columns`, at offsets from `base`, and returns their text. */
  #take(piece: string, isLast: boolean, columns: Columns, base: number): string {
    if (piece) this.#parts.push(piece);
    this.#length += piece.length;
    if (!isLast && (!piece || this.#staysOpen(piece))) return "";

    // Joining gives a flat string, which is faster to scan than what `+` gives.
    const css = this.#parts.join("");
    const first = columns.length;
    this.#append(columns, css, base);
    const { length, types, offsets } = columns;

    let open = isLast ? length : Math.max(first, length - 1 - LOOKAHEAD);
    for (; open < length; open++) {
      const rest = css.slice(offsets[open] - base);
      if (!isSettled(rest, types[open], offsets[open + 1] - offsets[open], this.#idents)) break;
    }
    let count = css.length > this.#maxLength ? first : open;
    while (count < open && offsets[count + 1] - offsets[count] <= this.#maxLength) count++;
    columns.length = count;

    this.#standIn = "";
    if (count < open) this.#refuse(offsets[count] - base);
    else if (open < length) this.#hold(css.slice(offsets[open] - base), types[open]);
    // A byte-order mark waits for the first token, so that no batch has text but no tokens.
    return this.#release(css, count > first || (isLast && !this.tooLong) ? offsets[count] - base : 0);
  }

  #append(columns: Columns, css: string, base: number): void {
    const start = this.#markLength;
    // `scan` would take any leading U+FEFF for a byte-order mark.
    if (this.#scan && start === markLength(css))
      appendColumns(columns, this.#scan(css, { idents: this.#idents }), base);
    else
      appendTokens(
        columns,
        new CssScanner(css, start, this.#idents, defaultFinder(this.#offset + css.length)),
        base,
      );
  }

  /** Gives up the held text `css` as far as `end`, and keeps the rest. */
  #release(css: string, end: number): string {
    this.#parts = end < css.length ? [narrowed(css.slice(end))] : [];
    this.#length -= end;
    this.#offset += end;
    if (end > 0) this.#markLength = 0;
    return css.slice(0, end);
  }

  /** Whether a long open token is still open after `text`, which is found without scanning it again. */
  #staysOpen(text: string): boolean {
    if (!this.#standIn || this.#length - text.length <= SHORT) return false;
    const probe = this.#standIn + text;
    const [type, end] = firstToken(probe, this.#idents);
    if (isSettled(probe, type, end, this.#idents)) return false;
    this.#hold(probe, type, this.#length - this.#markLength);
    return true;
  }

  /** Remembers the open token that `text` starts with, which is the last `length` units of the input. */
  #hold(text: string, type: number, length: number = text.length): void {
    this.#standIn = standIn(text, type);
    // Part of that length may yet turn out to be other tokens, as `url(` does before spaces and a quote.
    const doubt = type === URL ? LONGEST_URL_OPENING : LOOKAHEAD;
    if (length - doubt > this.#maxLength) this.#refuse(this.#length - length);
  }

  #refuse(start: number): void {
    const place = `the token at offset ${this.#offset + start}`;
    this.tooLong = new RangeError(`${place} is longer than maxTokenLength (${this.#maxLength})`);
  }
}
