import { EXCLAMATION_MARK } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";

/** The offsets of the statement that is being read. */
export class Span {
  /** How many component values it has. */
  length = 0;
  start = 0;
  /** Where its second and third values start: an at-rule's prelude, and a declaration's value. */
  second = 0;
  third = 0;
  /** The end of the latest token, which for an empty statement is that of the one before. */
  end = 0;
  /** Its length at its last `!`, where the token before that ends, and its length at an `important` after it. */
  #bangLength = -1;
  #beforeBang = 0;
  #importantLength = -1;

  get isImportant(): boolean {
    return this.#importantLength === this.length;
  }

  /** Its end without `!important`. */
  get valueEnd(): number {
    return this.isImportant ? this.#beforeBang : this.end;
  }

  /** Adds a component value, by its first token. The caller moves `end`. */
  add(css: string, type: number, start: number, end: number): void {
    const length = ++this.length;
    if (length === 1) this.start = start;
    else if (length === 2) this.second = start;
    else if (length === 3) this.third = start;

    if (type === Type.DELIM && unitAt(css, start) === EXCLAMATION_MARK) {
      this.#bangLength = length;
      this.#beforeBang = this.end;
    } else if (this.#bangLength === length - 1 && type === Type.IDENT && spells(css, start, end, "important"))
      this.#importantLength = length;
  }

  clear(): void {
    this.length = 0;
    this.#bangLength = this.#importantLength = -1;
  }
}
