import { EXCLAMATION_MARK } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";

/** Where the parts of a statement are. Its positions are whatever the caller counts in: offsets, or tokens. */
export class Span {
  /** How many component values it has. */
  length = 0;
  /** The range of its first token: a name, or an at-keyword. */
  start = 0;
  firstEnd = 0;
  /** Where its second and third values start: an at-rule's prelude or a declaration's colon, and then the value. */
  second = 0;
  third = 0;
  /** Where its last `!` starts. */
  bang = 0;
  /** The end of the latest token, which for an empty statement is that of the one before. */
  end = 0;
  /** How many values it had at its last `!`, and where the token before that ends. */
  #lengthAtBang = -1;
  #beforeBang = 0;
  /** Whether it ends in `!important`. https://drafts.csswg.org/css-syntax-3/#consume-declaration */
  isImportant = false;

  /** Whether a declaration has anything between its colon and any `!important`. */
  get hasValue(): boolean {
    return this.length > (this.isImportant ? 4 : 2);
  }

  /** Its end without `!important`. */
  get valueEnd(): number {
    return this.isImportant ? this.#beforeBang : this.end;
  }

  /** Adds a component value, by its first token, which is at the positions `from` and `to`. The caller moves `end`. */
  add(css: string, type: number, start: number, end: number, from: number, to: number): void {
    const length = ++this.length;
    if (length === 1) {
      this.start = from;
      this.firstEnd = to;
    } else if (length === 2) this.second = from;
    else if (length === 3) this.third = from;

    this.isImportant =
      this.#lengthAtBang === length - 1 && type === Type.IDENT && spells(css, start, end, "important");
    if (type === Type.DELIM && unitAt(css, start) === EXCLAMATION_MARK) {
      this.#lengthAtBang = length;
      this.#beforeBang = this.end;
      this.bang = from;
    }
  }

  clear(): void {
    this.length = 0;
    this.#lengthAtBang = -1;
    this.isImportant = false;
  }
}
