import { firstOffset } from "../core/options.ts";
import { type Scanner as CoreScanner, currentType } from "../core/scanner.ts";
import { EOF, LEFT_CURLY, RIGHT_CURLY } from "../core/token-types.ts";
import type { TokenValue } from "../core/value.ts";
import { consumeText, type NestingScanner } from "./nesting.ts";
import type { TokenType } from "./token.ts";
import { INTERPOLATION_END, INTERPOLATION_START } from "./token-types.ts";
import { consumeFlat, OPENING } from "./tokenizer.ts";
import { decodeScssToken } from "./value.ts";

/** The core's scanner, with the token types of SCSS. */
export type Scanner = CoreScanner<TokenType>;

class ScssScanner implements Scanner, NestingScanner {
  type: TokenType | typeof EOF = EOF;
  start = 0;
  end = 0;
  plainEnd = 0;
  length = 0;
  readonly css: string;
  readonly idents = "browser";
  knownEnds?: Map<number, number>;
  /** For each open brace, the type of the `}` that will close it. */
  readonly #closers: number[] = [];
  #depth = 0;

  constructor(scss: string) {
    this.css = scss;
    this.start = this.end = firstOffset(scss);
    this.length = scss.length;
  }

  next(): TokenType | typeof EOF {
    const start = this.end;
    let type = consumeFlat(this);
    if (type === OPENING) type = consumeText(this);
    else if (type === LEFT_CURLY) this.#closers[this.#depth++] = RIGHT_CURLY;
    else if (type === INTERPOLATION_START) this.#closers[this.#depth++] = INTERPOLATION_END;
    else if (type === RIGHT_CURLY && this.#depth > 0) type = this.#closers[--this.#depth];
    this.start = start;
    return (this.type = type as TokenType);
  }

  value<U extends TokenType>(): TokenValue<U> {
    return decodeScssToken(this.css, currentType(this), this.start, this.end) as TokenValue<U>;
  }
}

/** Returns a scanner that stands before the first token of `scss`. Any string is valid input. */
export function createScanner(scss: string): Scanner {
  return new ScssScanner(scss);
}
