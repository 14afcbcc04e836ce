import * as Type from "../core/token-types.ts";
import { closerOf, isCloser } from "../shared/syntax.ts";
import type { Range } from "./problem.ts";

/** The type that a bracket gets when it has no partner. It then opens and closes nothing. */
export const UNMATCHED = 255;

/** A token is three numbers: its type, its start and its end. */
const WIDTH = 3;
/** Room for ordinary CSS, whose tokens are longer than this on average. */
const USUAL_TOKEN_LENGTH = 4;

/** The tokens of a text, without whitespace and comments, outside the heap. A token is known by its index. */
export class Tokens {
  readonly css: string;
  /** Lowering it drops the last tokens. */
  length = 0;
  #cells: Int32Array;

  constructor(css: string) {
    this.css = css;
    this.#cells = new Int32Array(WIDTH * Math.ceil((css.length + 1) / USUAL_TOKEN_LENGTH));
  }

  push(type: number, start: number, end: number): void {
    const cell = WIDTH * this.length++;
    if (cell === this.#cells.length) {
      const larger = new Int32Array(2 * cell);
      larger.set(this.#cells);
      this.#cells = larger;
    }
    const cells = this.#cells;
    cells[cell] = type;
    cells[cell + 1] = start;
    cells[cell + 2] = end;
  }

  markUnmatched(index: number): void {
    this.#cells[WIDTH * index] = UNMATCHED;
  }

  /** Past the last token, this is EOF, and both offsets are the end of the text. */
  type(index: number): number {
    return index < this.length ? this.#cells[WIDTH * index] : Type.EOF;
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
    return this.type(index) === Type.DELIM && characters.includes(this.css[this.start(index)]);
  }

  /** The token after this one, or after its closer if it opens brackets. */
  after(index: number): number {
    let depth = 0;
    do {
      const type = this.type(index++);
      if (closerOf(type) !== Type.EOF) depth++;
      else if (isCloser(type)) depth--;
    } while (depth > 0 && index < this.length);
    return index;
  }

  /** The range of the tokens from `first` up to `limit`: by default, of one. */
  range(first: number, limit: number = first + 1): Range {
    return { start: this.start(first), end: this.end(limit - 1) };
  }
}
