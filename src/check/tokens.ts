import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { closerOf, isCloser } from "../shared/syntax.ts";
import type { Range } from "./problem.ts";

/** The type that a bracket gets when it has no partner. It then opens and closes nothing. */
export const UNMATCHED = 255;

/** The tokens of a text, without whitespace and comments. A token is known by its index. */
export class Tokens {
  readonly css: string;
  readonly #types = new Stack();
  readonly #starts = new Stack();
  readonly #ends = new Stack();

  constructor(css: string) {
    this.css = css;
  }

  get length(): number {
    return this.#types.length;
  }

  push(type: number, start: number, end: number): void {
    this.#types.push(type);
    this.#starts.push(start);
    this.#ends.push(end);
  }

  /** Keeps only this many. */
  truncate(length: number): void {
    this.#types.length = this.#starts.length = this.#ends.length = length;
  }

  markUnmatched(index: number): void {
    this.#types.set(index, UNMATCHED);
  }

  /** Past the last token, this is EOF, and both offsets are the end of the text. */
  type(index: number): number {
    return index < this.length ? this.#types.at(index) : Type.EOF;
  }

  start(index: number): number {
    return index < this.length ? this.#starts.at(index) : this.css.length;
  }

  end(index: number): number {
    return index < this.length ? this.#ends.at(index) : this.css.length;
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
