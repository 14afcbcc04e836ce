// What a string or a URL means inside the brackets of a value or a prelude.
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { closerOf } from "../shared/syntax.ts";

// An open bracket is one number: the type of its closer, and these flags.
const CLOSER = 0x1f;
/** It is `image-set()`, or gives its result to one. */
const IN_IMAGE_SET = 0x20;
/** It is `if()`, where a condition runs to each `:`, and a value to each `;`. */
const IS_IF = 0x40;
/** It has not reached a value yet: that of a branch of `if()`, or the fallback of `var()`. */
const BEFORE_VALUE = 0x80;
/** It is inside such a part of another bracket. */
const IN_CONDITION = 0x100;
/** It is `url(` or `src(`, and holds nothing yet. */
const BEFORE_URL = 0x200;

/** The brackets that are open, to any depth. */
export class Brackets {
  /** The innermost, or 0. */
  #current = 0;
  readonly #outer = new Stack();

  get depth(): number {
    return this.#outer.length;
  }

  /** Whether a URL here is only named, in a condition. */
  get isInCondition(): boolean {
    return (this.#current & (BEFORE_VALUE | IN_CONDITION)) !== 0;
  }

  /** The kind of URL that a string would be here, if any. */
  get stringKind(): "url" | "image-set" | undefined {
    if (this.#current & BEFORE_URL) return "url";
    return this.#current & IN_IMAGE_SET ? "image-set" : undefined;
  }

  /** Follows one token that is no whitespace or comment. */
  take(css: string, type: number, start: number, end: number): void {
    this.#current &= ~BEFORE_URL;
    const closer = closerOf(type);
    if (closer !== Type.EOF) {
      const flags = type === Type.FUNCTION ? this.#functionFlags(css, start, end - 1) : 0;
      this.#outer.push(this.#current);
      this.#current = closer | flags | (this.isInCondition ? IN_CONDITION : 0);
    } else if (type === (this.#current & CLOSER)) this.#current = this.#outer.pop();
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
