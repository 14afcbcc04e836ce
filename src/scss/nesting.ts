// Strings, URLs and comments hold interpolations, which hold strings and URLs. A stack follows them to any depth.
import * as Code from "../core/char-codes.ts";
import type { Input } from "../core/input.ts";
import { skipWhitespace } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { SCRIPT } from "./modes.ts";
import { INTERPOLATION_START } from "./token-types.ts";
import { closerAfter, consumeFlat, OPENING, skipText } from "./tokenizer.ts";

/** How much may be read again: this many times the text's length, and this many code units more. */
const REREADS = 2;
const FREE_REREADING = 1_000_000;

/** The offset of the next `#{` or end of a comment, or else the text's length. */
function findCommentMark(css: string, offset: number): number {
  while (offset < css.length && !css.startsWith("#{", offset) && !css.startsWith("*/", offset)) offset++;
  return offset;
}

/** Moves an input past the tokens that can hold interpolation. */
export class Nesting {
  readonly #input: Input;
  /** Where the content of each open string, URL or brace starts. */
  readonly #open = new Stack();
  /** 1 after each `url(` that was read as a URL as far as an interpolation, and then proved to be a call. */
  #isCall?: Uint8Array;
  /**
   * Such a call is read again, which can take quadratic time when calls nest. So once this much has been read
   * again, a `url(` that holds an interpolation is taken for a call at once, and no inner one is read twice.
   */
  #allowance: number;
  /** Set once the interpolation in a comment has run to the end of the text, so that no other does. */
  #hasRunaway = false;

  constructor(input: Input) {
    this.#input = input;
    this.#allowance = REREADS * input.css.length + FREE_REREADING;
  }

  /** Finishes the token whose OPENING has just been passed, and returns its type. */
  consumeText(): number {
    const start = this.#input.end;
    const hadAllowance = this.#allowance > 0;
    let type = this.#enterText();
    while (type === INTERPOLATION_START) {
      this.skipInterpolation();
      type = this.#resumeText(start);
    }
    // What was found after the allowance ran out cannot be trusted.
    if (type !== Type.URL || this.#allowance > 0 || !hadAllowance) return type;
    this.#input.end = start;
    return Type.FUNCTION;
  }

  /** Moves from just past a `#{` to just past its own `}`, or to the end. */
  skipInterpolation(): void {
    const input = this.#input;
    const open = this.#open;
    for (open.push(input.end); open.length > 0; ) {
      let type = consumeFlat(input, SCRIPT);
      let start = input.end;
      if (type === OPENING) type = this.#enterText();
      else if (type === Type.RIGHT_CURLY || type === Type.EOF) {
        open.pop();
        if (!this.#isInText()) continue;
        start = open.pop();
        type = this.#resumeText(start);
      } else {
        if (type === INTERPOLATION_START || type === Type.LEFT_CURLY) open.push(start);
        continue;
      }
      if (type !== INTERPOLATION_START) continue;
      open.push(start);
      open.push(input.end);
    }
  }

  /** Moves the end of the comment at `start`, which has just been passed, beyond the interpolations in it. */
  extendComment(start: number): void {
    const input = this.#input;
    const { css, end } = input;
    if (this.#hasRunaway || !css.slice(start, end).includes("#{")) return;
    // Between the parts of an `@if`, a comment is only space.
    if (css.startsWith("@else", skipWhitespace(css, end))) return;
    for (input.end = start + "/*".length; ; this.skipInterpolation()) {
      const mark = findCommentMark(css, input.end);
      this.#hasRunaway = mark === css.length;
      input.end = this.#hasRunaway ? end : mark + 2;
      if (!css.startsWith("#{", mark)) return;
    }
  }

  #isInText(): boolean {
    const open = this.#open;
    return open.length > 0 && this.#input.css[open.top - 1] !== "{";
  }

  /** Reads from an OPENING to the token's end or its first `#{`, and returns what `skipText` does. */
  #enterText(): number {
    const input = this.#input;
    const { css, end: start } = input;
    const closer = closerAfter(css, start);
    if (closer !== Code.RIGHT_PARENTHESIS) return skipText(input, closer);
    if (this.#isCall?.[start]) return Type.FUNCTION;
    input.end = skipWhitespace(css, start);
    const type = skipText(input, closer);
    if (type === Type.URL || (type === INTERPOLATION_START && this.#allowance > 0)) return type;
    input.end = start;
    return Type.FUNCTION;
  }

  /** The same, from past an interpolation in the text whose content starts at `start`. */
  #resumeText(start: number): number {
    const input = this.#input;
    const type = skipText(input, closerAfter(input.css, start));
    if (type !== Type.FUNCTION) return type;
    const isNested = this.#open.length > 0;
    if (isNested && this.#allowance <= 0) return type;
    (this.#isCall ??= new Uint8Array(input.css.length))[start] = 1;
    this.#allowance -= input.end - start;
    input.end = start;
    return type;
  }
}
