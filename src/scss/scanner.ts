import { DOLLAR_SIGN, NUMBER_SIGN } from "../core/char-codes.ts";
import { tabulateAscii } from "../core/characters.ts";
import type { Input } from "../core/input.ts";
import { firstOffset } from "../core/options.ts";
import { type Scanner as CoreScanner, currentType } from "../core/scanner.ts";
import * as Type from "../core/token-types.ts";
import type { TokenValue } from "../core/value.ts";
import { ByteShortcut, likelyType } from "../shared/byte-shortcut.ts";
import { emptyColumns } from "../shared/columns.ts";
import { Context } from "./context.ts";
import { Nesting } from "./nesting.ts";
import { STATEMENT_START } from "./places.ts";
import type { TokenType } from "./token.ts";
import { INTERPOLATION_START, LINE_COMMENT, VARIABLE } from "./token-types.ts";
import { consumeFlat, OPENING } from "./tokenizer.ts";
import { decodeScssToken } from "./value.ts";

/** The core's scanner, with the token types of SCSS. */
export type Scanner = CoreScanner<TokenType>;

const LIKELY_TYPES = /* @__PURE__ */ tabulateAscii((code) => {
  if (code === DOLLAR_SIGN) return VARIABLE;
  return code === NUMBER_SIGN ? INTERPOLATION_START : likelyType(code);
});
const RUN_LENGTH = 128;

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
  readonly #shortcut: ByteShortcut;
  /** Common tokens that have been found ahead, and how many of them have been given out. */
  readonly #run = emptyColumns(RUN_LENGTH);
  #given = 0;

  constructor(scss: string) {
    this.css = scss;
    this.start = this.end = firstOffset(scss);
    this.length = scss.length;
    this.#nesting = new Nesting(this);
    this.#shortcut = new ByteShortcut(scss, LIKELY_TYPES);
  }

  next(): TokenType | typeof Type.EOF {
    const start = this.end;
    const run = this.#run;
    let type: number;
    if (this.#given < run.length) {
      type = run.types[this.#given++];
      this.end = run.offsets[this.#given] | 0;
    } else {
      type = this.#consumeToken();
      run.length = this.#given = 0;
      this.#shortcut.takeRun(this.end, run, 0);
    }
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
