// What a string or a URL means inside the brackets of a value or a prelude.
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";

// An open bracket is one number, made of these flags.
/** It is `image-set()`, or gives its result to one. */
const IN_IMAGE_SET = 1;
/** It is `if()`, where a condition runs to each `:`, and a value to each `;`. */
const IS_IF = 2;
/** It has not reached a value yet: that of a branch of `if()`, or the fallback of `var()`. */
const BEFORE_VALUE = 4;
/** It is inside such a part of another bracket. */
const IN_CONDITION = 8;
/** It is `url(` or `src(`, and holds nothing yet. */
const BEFORE_URL = 16;

/** The brackets that are open, to any depth. */
export class Brackets {
  /** The innermost, or 0. */
  #current = 0;
  readonly #outer = new Stack();

  /** Whether a URL here is only named, in a condition. */
  get isInCondition(): boolean {
    return (this.#current & (BEFORE_VALUE | IN_CONDITION)) !== 0;
  }

  /** The kind of URL that a string would be here, if any. */
  get stringKind(): "url" | "image-set" | undefined {
    if (this.#current & BEFORE_URL) return "url";
    return this.#current & IN_IMAGE_SET ? "image-set" : undefined;
  }

  /** Follows one token that is not whitespace or a comment. After it, `depth` brackets are open. */
  take(css: string, type: number, start: number, end: number, depth: number): void {
    this.#current &= ~BEFORE_URL;
    if (depth > this.#outer.length) {
      const flags = type === Type.FUNCTION ? this.#functionFlags(css, start, end - 1) : 0;
      this.#outer.push(this.#current);
      this.#current = flags | (this.isInCondition ? IN_CONDITION : 0);
    } else if (depth < this.#outer.length) this.#current = this.#outer.pop();
    else if (type === (this.#current & IS_IF ? Type.COLON : Type.COMMA)) this.#current &= ~BEFORE_VALUE;
    else if (type === Type.SEMICOLON && this.#current & IS_IF) this.#current |= BEFORE_VALUE;
  }

  #functionFlags(css: string, start: number, end: number): number {
    const inherited = this.#current & IN_IMAGE_SET;
    if (spells(css, start, end, "var") || spells(css, start, end, "env")) return inherited | BEFORE_VALUE;
    if (spells(css, start, end, "if")) return inherited | BEFORE_VALUE | IS_IF;
    if (spells(css, start, end, "url") || spells(css, start, end, "src")) return BEFORE_URL;
    return spells(css, start, end, "image-set") || spells(css, start, end, "-webkit-image-set")
      ? IN_IMAGE_SET
      : 0;
  }
}
