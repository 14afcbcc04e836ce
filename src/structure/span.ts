import { EXCLAMATION_MARK } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";

/** A token, as the parser takes it. The caller fills in one such object again and again, to allocate nothing. */
export class ParserToken {
  type: number = Type.EOF;
  /** Its text is `css.slice(start, end)`. In a stream, `css` is only one chunk. */
  css = "";
  start = 0;
  end = 0;
  /**
   * The positions that the parser reports for its start and its end. The caller chooses their unit: `outline` and
   * `rewrite` count code units of the whole input, and `roles` counts tokens.
   */
  from = 0;
  to = 0;
}

/**
 * The positions of the parts of a statement. It counts component values, so a function or a pair of brackets with all
 * that it holds is one value. `top: f(1 2) !important` has five: `top`, `:`, `f(1 2)`, `!` and `important`.
 */
export class Span {
  /** How many component values it has. */
  length = 0;
  /** The range of its first token: a name, or an at-keyword. */
  start = 0;
  firstEnd = 0;
  /** Whether that token is known to need no decoding. */
  isFirstPlain = false;
  /** Where its second and third values start: an at-rule's prelude or a declaration's colon, and then the value. */
  second = 0;
  third = 0;
  /** Where its last `!` starts, and where the token before that ends. */
  bang = 0;
  beforeBang = 0;
  /** Where its last token ends. This means nothing while it is empty. */
  end = 0;
  /** How many values it had at its last `!`. */
  #lengthAtBang = -1;
  /** Whether it ends in `!important`. https://drafts.csswg.org/css-syntax-3/#consume-declaration */
  isImportant = false;

  /** Whether a declaration has anything between its colon and any `!important`. */
  get hasValue(): boolean {
    return this.length > (this.isImportant ? 4 : 2);
  }

  /** Its end without `!important`. */
  get valueEnd(): number {
    return this.isImportant ? this.beforeBang : this.end;
  }

  /** Adds a component value, given its first token. The caller moves `end`, since the value may have more tokens. */
  add({ type, css, start, end, from, to }: ParserToken): void {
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
      this.beforeBang = this.end;
      this.bang = from;
    }
  }

  clear(): void {
    this.length = 0;
    this.#lengthAtBang = -1;
    this.isImportant = false;
  }
}
