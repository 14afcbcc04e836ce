import { REVERSE_SOLIDUS } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import { END_SHIFT } from "../core/packed.ts";
import { type RunInput, typeOf } from "../core/run.ts";
import * as Type from "../core/token-types.ts";
import { enlarged } from "../shared/stack.ts";
import type { TextRange } from "./problem.ts";

/** The type that a bracket gets when it has no partner. It then opens and closes nothing. */
export const UNMATCHED = 255;

/**
 * A token takes four cells: its type with the FOLLOWS_SPACE flag, its start, its end, and an index. For an opening bracket,
 * that is the index of its closer. For any other token, it is its own.
 */
const WIDTH = 4;
const TYPE_MASK = 0xff;
const FOLLOWS_SPACE = 0x100;
const UNUSUAL = (1 << Type.COMMENT) | (1 << Type.BAD_STRING) | (1 << Type.BAD_URL);
/** Room for ordinary CSS, whose tokens are longer than this on average. */
const USUAL_TOKEN_LENGTH = 4;

/** The tokens of the input, without whitespace and comments. They are in a typed array, and each is known by its index. */
export class TokenList {
  readonly css: string;
  /** Lowering it drops the last tokens. */
  length = 0;
  /** How many more `{` than `}` there are, once the brackets are paired. */
  braceSurplus = 0;
  hasUnmatched = false;
  #cells: Int32Array;
  /** FOLLOWS_SPACE if whitespace was pushed last, and otherwise 0. */
  #flag = 0;

  constructor(css: string) {
    this.css = css;
    this.#cells = new Int32Array(WIDTH * Math.ceil((css.length + 1) / USUAL_TOKEN_LENGTH));
  }

  /** Adds any token but a comment. Whitespace is not stored: it only sets a flag on the next token. */
  push(type: number, start: number, end: number): void {
    if (type !== Type.WHITESPACE) write(this.#reserve(1), this.length++, type | this.#flag, start, end);
    this.#flag = type === Type.WHITESPACE ? FOLLOWS_SPACE : 0;
  }

  /**
   * Takes tokens from a run, the first at `start`, until one ends past `last`, is a comment, or may be broken. Returns
   * where that one starts.
   */
  pushOrdinary(run: RunInput, start: number, last: number): number {
    const { tokens, limit, origin } = run;
    let { index } = run;
    const cells = this.#reserve(limit - index);
    let { length } = this;
    let flag = this.#flag;
    for (; index < limit; index++) {
      const type = typeOf(tokens[index]);
      const end = origin + (tokens[index] >> END_SHIFT);
      if (
        end > last ||
        (UNUSUAL >> type) & 1 ||
        (type === Type.DELIM && unitAt(this.css, start) === REVERSE_SOLIDUS)
      )
        break;
      if (type !== Type.WHITESPACE) write(cells, length++, type | flag, start, end);
      flag = type === Type.WHITESPACE ? FOLLOWS_SPACE : 0;
      start = end;
    }
    run.index = index;
    this.length = length;
    this.#flag = flag;
    return start;
  }

  #reserve(count: number): Int32Array {
    const needed = WIDTH * (this.length + count);
    if (needed > this.#cells.length) this.#cells = enlarged(this.#cells, 2 * needed);
    return this.#cells;
  }

  pair(opener: number, closer: number): void {
    this.#cells[WIDTH * opener + 3] = closer;
  }

  markUnmatched(index: number): void {
    this.#cells[WIDTH * index] = UNMATCHED;
    this.hasUnmatched = true;
  }

  /** Past the last token, this is EOF, and both offsets are the end of the input. */
  type(index: number): number {
    return index < this.length ? this.#cells[WIDTH * index] & TYPE_MASK : Type.EOF;
  }

  start(index: number): number {
    return index < this.length ? this.#cells[WIDTH * index + 1] : this.css.length;
  }

  end(index: number): number {
    return index < this.length ? this.#cells[WIDTH * index + 2] : this.css.length;
  }

  text(index: number): string {
    return this.css.slice(this.start(index), this.end(index));
  }

  /** Whether the token is a DELIM, and one of these characters. */
  isDelim(index: number, characters: string): boolean {
    if (this.type(index) !== Type.DELIM) return false;
    const code = unitAt(this.css, this.start(index));
    for (let i = 0; i < characters.length; i++) if (unitAt(characters, i) === code) return true;
    return false;
  }

  /** Whether the token is an IDENT or a FUNCTION, as `type` says, with this name in any case. */
  isNamed(index: number, type: number, name: string): boolean {
    const end = this.end(index) - (type === Type.FUNCTION ? 1 : 0);
    return this.type(index) === type && spells(this.css, this.start(index), end, name);
  }

  /** Whether whitespace stands between the token and the one before. A comment does not count. */
  followsSpace(index: number): boolean {
    return index < this.length && (this.#cells[WIDTH * index] & FOLLOWS_SPACE) !== 0;
  }

  /** The token after this one, or after its closer if it opens brackets. */
  after(index: number): number {
    return (index < this.length ? this.#cells[WIDTH * index + 3] : index) + 1;
  }

  /** Whether there is a comma, outside any brackets, among the tokens from `first` up to `limit`. */
  hasComma(first: number, limit: number): boolean {
    for (let index = first; index < limit; index = this.after(index))
      if (this.type(index) === Type.COMMA) return true;
    return false;
  }

  /** The range of the tokens from `first` up to `limit`: by default, of one. */
  range(first: number, limit: number = first + 1): TextRange {
    return { start: this.start(first), end: this.end(limit - 1) };
  }
}

function write(cells: Int32Array, index: number, typeAndFlag: number, start: number, end: number): void {
  cells[WIDTH * index] = typeAndFlag;
  cells[WIDTH * index + 1] = start;
  cells[WIDTH * index + 2] = end;
  cells[WIDTH * index + 3] = index;
}
