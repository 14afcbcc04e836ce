import { asGenerator, type Lexer, type Result, resultOf } from "../core/generator.ts";
import { firstOffset } from "../core/options.ts";
import { endInput, NO_TOKENS, type RunInput, takeToken } from "../core/run.ts";
import { type Scanner as CoreScanner, currentType } from "../core/scanner.ts";
import * as Type from "../core/token-types.ts";
import type { TokenValue } from "../core/value.ts";
import { Context } from "./context.ts";
import { STATEMENT_START } from "./modes.ts";
import { Nesting } from "./nesting.ts";
import { findSassRun } from "./states.ts";
import type { Token, TokenType } from "./token.ts";
import { LINE_COMMENT } from "./token-types.ts";
import { consumeFlat, OPENING } from "./tokenizer.ts";
import { decodeScssToken } from "./value.ts";

/** The core's scanner, with the token types of SCSS. */
export type Scanner = CoreScanner<TokenType>;

/** @internal */
export class ScssScanner implements Scanner, RunInput {
  type: TokenType | typeof Type.EOF = Type.EOF;
  start = 0;
  end = 0;
  tokens: Int32Array = NO_TOKENS;
  first = 0;
  index = 0;
  limit = 0;
  origin = 0;
  css: string;
  readonly idents = "browser";
  /** Both are undefined once the scanner is closed, since deep nesting can make them large. */
  #context: Context | undefined = new Context();
  #nesting: Nesting | undefined;

  constructor(scss: string) {
    this.css = scss;
    this.start = this.end = firstOffset(scss);
    this.#nesting = new Nesting(this);
  }

  next(): TokenType | typeof Type.EOF {
    const start = this.end;
    let type = this.index < this.limit ? takeToken(this) : this.#afterRun();
    const isSpace = type === Type.WHITESPACE || type === LINE_COMMENT || type === Type.COMMENT;
    if (!isSpace && this.#context) type = this.#context.take(this.css, type, start, this.end);
    this.start = start;
    return (this.type = type as TokenType);
  }

  /** Takes the first token of a new run, or else one from the tokenizer. */
  #afterRun(): number {
    const start = this.end;
    if (start >= this.css.length || !this.#context || !this.#nesting) return this.close();
    findSassRun(this);
    if (this.index < this.limit) return takeToken(this);
    const { mode } = this.#context;
    const type = consumeFlat(this, mode);
    if (type === Type.COMMENT && mode === STATEMENT_START) this.#nesting.extendComment(start);
    return type === OPENING ? this.#nesting.consumeText() : type;
  }

  close(): typeof Type.EOF {
    this.#context = this.#nesting = undefined;
    return endInput(this);
  }

  value<U extends TokenType>(): TokenValue<U> {
    return decodeScssToken(this.css, currentType(this), this.start, this.end) as TokenValue<U>;
  }
}

/** Returns a scanner that stands before the first token of `scss`. Any string is valid input. */
export function createScanner(scss: string): Scanner {
  return new ScssScanner(scss);
}

const ScssLexer = /* @__PURE__ */ asGenerator<Token, ScssScanner>(
  class implements Lexer {
    isLooping = false;
    readonly scanner: ScssScanner;

    constructor(scanner: ScssScanner) {
      this.scanner = scanner;
    }

    nextByHand(): Result {
      const { scanner } = this;
      return resultOf([scanner.next(), scanner.start, scanner.end]);
    }

    nextInLoop(): Result {
      const { scanner } = this;
      const type = scanner.next();
      const result = { value: [type, scanner.start, scanner.end] as unknown, done: type === Type.EOF };
      // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
      if (type === Type.EOF && arguments.length > 0) result.value = undefined;
      return result as Result;
    }

    hasMore(): boolean {
      return this.scanner.end < this.scanner.css.length;
    }

    close(): void {
      this.scanner.close();
    }
  },
);

/** Yields the tokens of `scss` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(scss: string): Generator<Token, void> {
  return new ScssLexer(new ScssScanner(scss));
}
