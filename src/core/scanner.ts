import type { Input } from "./input.ts";
import { firstOffset, type Idents, identsOf, type LexOptions } from "./options.ts";
import { advance } from "./shortcut.ts";
import type { TokenType } from "./token.ts";
import { EOF } from "./token-types.ts";
import { decodeToken, type TokenValue } from "./value.ts";

/** Stands on one token at a time, and allocates nothing for it. `T` is the lexer's token types. */
export interface Scanner<T extends number = TokenType> {
  /** Moves to the next token and gives its type: 0 at the end, and from then on. */
  next(): T | 0;
  /**
   * The current token's type, or 0 before the first and after the last. `number & {}` stops TypeScript from
   * keeping what a test found, since it cannot see that `next()` changes this.
   */
  readonly type: T | 0 | (number & {});
  readonly start: number;
  readonly end: number;
  /** Decodes the current token. In TypeScript, name its type to narrow the result. */
  value<U extends T = T>(): TokenValue<U>;
}

/** The core's scanner. It trusts its arguments, and takes U+FEFF at `start` for text. @internal */
export class CssScanner implements Scanner, Input {
  type: TokenType | typeof EOF = EOF;
  start = 0;
  end = 0;
  plainEnd = 0;
  length = 0;
  readonly css: string;
  readonly idents: Idents;

  constructor(css: string, start: number, idents: Idents) {
    this.css = css;
    this.length = css.length;
    this.idents = idents;
    this.start = this.end = start;
  }

  next(): TokenType | typeof EOF {
    return (this.type = advance(this));
  }

  value<U extends TokenType>(): TokenValue<U> {
    return decodeToken(
      this.css,
      currentType(this),
      this.start,
      this.end,
      this.plainEnd === this.end,
    ) as TokenValue<U>;
  }
}

/** The type of the token that a scanner stands on. It throws where there is none. @internal */
export function currentType<T extends number>({ type }: { type: T | typeof EOF }): T {
  if (type === EOF) throw new TypeError("the scanner is on no token");
  return type;
}

/** Returns a scanner that stands before the first token of `css`. Any string is valid input. */
export function createScanner(css: string, { start, idents }: LexOptions = {}): Scanner {
  return new CssScanner(css, firstOffset(css, start), identsOf(idents));
}
