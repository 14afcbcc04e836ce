import type { Input } from "../core/input.ts";
import { firstOffset } from "../core/options.ts";
import { type Scanner as CoreScanner, currentType } from "../core/scanner.ts";
import { IN_DOUBT } from "../core/shortcut.ts";
import * as Type from "../core/token-types.ts";
import type { TokenValue } from "../core/value.ts";
import { Context } from "./context.ts";
import { Nesting } from "./nesting.ts";
import { STATEMENT_START } from "./places.ts";
import { Shortcut } from "./shortcut.ts";
import type { TokenType } from "./token.ts";
import { LINE_COMMENT } from "./token-types.ts";
import { consumeFlat, OPENING } from "./tokenizer.ts";
import { decodeScssToken } from "./value.ts";

/** The core's scanner, with the token types of SCSS. */
export type Scanner = CoreScanner<TokenType>;

class ScssScanner implements Scanner, Input {
  type: TokenType | typeof Type.EOF = Type.EOF;
  start = 0;
  end = 0;
  plainEnd = 0;
  length = 0;
  readonly css: string;
  readonly idents = "browser";
  readonly #context = new Context();
  readonly #nesting: Nesting;
  readonly #shortcut: Shortcut;

  constructor(scss: string) {
    this.css = scss;
    this.start = this.end = firstOffset(scss);
    this.length = scss.length;
    this.#nesting = new Nesting(this);
    this.#shortcut = new Shortcut(scss.length);
  }

  next(): TokenType | typeof Type.EOF {
    const start = this.end;
    let type = this.#shortcut.consume(this, this.#context.place);
    if (type === IN_DOUBT) type = this.#consumeToken();
    const isSpace = type === Type.WHITESPACE || type === LINE_COMMENT || type === Type.COMMENT;
    if (!isSpace) type = this.#context.take(this.css, type, start, this.end);
    this.start = start;
    return (this.type = type as TokenType);
  }

  #consumeToken(): number {
    const start = this.end;
    const { place } = this.#context;
    const type = consumeFlat(this, place);
    if (type === Type.COMMENT && place === STATEMENT_START) this.#nesting.extendComment(start);
    return type === OPENING ? this.#nesting.consumeText() : type;
  }

  value<U extends TokenType>(): TokenValue<U> {
    return decodeScssToken(this.css, currentType(this), this.start, this.end) as TokenValue<U>;
  }
}

/** Returns a scanner that stands before the first token of `scss`. Any string is valid input. */
export function createScanner(scss: string): Scanner {
  return new ScssScanner(scss);
}
