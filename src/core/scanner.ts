import type { Idents } from "./input.ts";
import { firstOffset, identsOf, type LexOptions, optionsOf } from "./options.ts";
import { endInput, isOnPlainToken, NO_TOKENS, type RunFinder, type RunInput, takeToken } from "./run.ts";
import type { AnyNumber, TokenType } from "./token.ts";
import { EOF } from "./token-types.ts";
import { consumeToken } from "./tokenizer.ts";
import { decodeToken, type TokenValue } from "./value.ts";

/** Stands on one token at a time, and allocates nothing for it. `T` is the lexer's token types. */
export interface Scanner<T extends number = TokenType> {
  /** Moves to the next token and gives its type: 0 at the end, and from then on. */
  next(): T | 0;
  /** The current token's type, or 0 before the first and after the last. */
  readonly type: T | 0 | AnyNumber;
  /** The offset at which the current token starts. */
  readonly start: number;
  /** The offset just past the current token. */
  readonly end: number;
  /** Decodes the current token. In TypeScript, name its type to narrow the result. */
  value<U extends T = T>(): TokenValue<U>;
}

/**
 * The core's scanner. It trusts its arguments, and takes U+FEFF at `start` for text. It finds its own runs: as a reader with
 * a source, it is no faster on long inputs, and a tenth slower on short ones.
 * @internal
 */
export class CssScanner implements Scanner, RunInput {
  type: TokenType | typeof EOF = EOF;
  tokens: Int32Array = NO_TOKENS;
  first = 0;
  index = 0;
  limit = 0;
  // The constructor sets these. Without `declare`, each would first be set to undefined.
  declare start: number;
  declare end: number;
  declare origin: number;
  declare css: string;
  declare readonly idents: Idents;
  declare readonly findRun: RunFinder;
  /** `next` reaches this through a field and `call`, for the reason that `enterNextRun` gives. */
  readonly afterRun: (this: CssScanner) => number = afterRun;

  constructor(css: string, start: number, idents: Idents, findRun: RunFinder) {
    this.css = css;
    this.idents = idents;
    this.findRun = findRun;
    this.start = this.end = this.origin = start;
  }

  next(): TokenType | typeof EOF {
    this.start = this.end;
    return (this.type = (this.index < this.limit ? takeToken(this) : this.afterRun.call(this)) as TokenType);
  }

  value<U extends TokenType>(): TokenValue<U> {
    return decodeToken(
      this.css,
      currentType(this),
      this.start,
      this.end,
      isOnPlainToken(this),
    ) as TokenValue<U>;
  }
}

/** Takes the first token of a new run, or else one from the tokenizer. */
function afterRun(this: CssScanner): number {
  if (this.end >= this.css.length) return endInput(this);
  this.findRun(this);
  return this.index < this.limit ? takeToken(this) : consumeToken(this);
}

/** Checks a user's arguments, and makes a scanner with what `finderFor` gives for the text's length. @internal */
export function openScanner(
  css: string,
  options: LexOptions | undefined,
  finderFor: (length: number) => RunFinder,
): CssScanner {
  const { start, idents } = optionsOf(options);
  const first = firstOffset(css, start);
  return new CssScanner(css, first, identsOf(idents), finderFor(css.length - first));
}

/** The type of the token that a scanner stands on. It throws where there is none. @internal */
export function currentType<T extends number>({ type }: { type: T | typeof EOF }): T {
  if (type === EOF) throw new TypeError("the scanner is on no token");
  return type;
}
