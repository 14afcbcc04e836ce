import { decodeName } from "../core/decode-text.ts";
import { endInput, isOnPlainToken, type RunInput, takeToken } from "../core/run.ts";
import { findByMachine } from "../core/states.ts";
import { textSource } from "../core/text-source.ts";
import * as Type from "../core/token-types.ts";
import { consumeToken } from "../core/tokenizer.ts";
import { decodeToken } from "../core/value.ts";
import { isBlank, keywordAt } from "../shared/syntax.ts";

type Operator = "=" | "~=" | "|=" | "^=" | "$=" | "*=";

/**
 * The tokens of a selector, and the small grammars of names and attributes. It stands on the next token to take. A
 * comment can stand between any two tokens, even in `.a` or `svg|a`.
 */
export class SelectorTokens {
  readonly css: string;
  type: number = Type.EOF;
  start = 0;
  end = 0;
  readonly #input: RunInput;

  constructor(css: string) {
    this.css = css;
    this.#input = textSource(css, 0, "browser", findByMachine);
    this.next();
  }

  next(): void {
    const input = this.#input;
    this.start = this.end;
    this.type = input.index < input.limit ? takeToken(input) : this.#afterRun();
    this.end = input.end;
  }

  #afterRun(): number {
    const input = this.#input;
    if (input.end >= this.css.length) return endInput(input);
    findByMachine(input);
    if (input.index < input.limit) return takeToken(input);
    return consumeToken(input);
  }

  /** Goes back to the token that starts at this offset. */
  restartAt(offset: number): void {
    const input = this.#input;
    endInput(input);
    input.css = this.css;
    input.end = this.end = offset;
    this.next();
  }

  take(type: number): boolean {
    if (this.type !== type) return false;
    this.next();
    return true;
  }

  takeDelim(symbol: string): boolean {
    return this.type === Type.DELIM && this.css[this.start] === symbol && this.take(Type.DELIM);
  }

  /** Takes an IDENT, and returns it decoded. */
  takeName(): string {
    const name = decodeName(this.css, this.start, this.end, isOnPlainToken(this.#input));
    this.next();
    return name;
  }

  skipComments(): void {
    while (this.type === Type.COMMENT) this.next();
  }

  /** Takes `a`, `*`, `svg|a`, `*|*` or `|a`. Returns the name after the namespace, which is "" for `*`. */
  takeQualifiedName(): string | undefined {
    const first = this.#takeNameOrStar();
    const afterFirst = this.start;
    this.skipComments();
    if (this.takeDelim("|")) {
      this.skipComments();
      const second = this.#takeNameOrStar();
      if (second !== undefined) return second;
    }
    // A `|` with no name after it is part of `||` or `|=`.
    if (this.start !== afterFirst) this.restartAt(afterFirst);
    return first;
  }

  /** Takes an attribute selector from its `[`. Returns undefined if it does not have that form. */
  takeAttribute(): { name: string; operator: Operator | null; value: string | null } | undefined {
    this.next();
    this.#skipBlanks();
    const name = this.takeQualifiedName();
    if (!name) return undefined;
    if (this.#takeAttributeEnd()) return { name, operator: null, value: null };
    const operator = this.#takeOperator();
    this.#skipBlanks();
    if (!operator || (this.type !== Type.IDENT && this.type !== Type.STRING)) return undefined;
    const value = decodeToken(this.css, this.type, this.start, this.end, false) as string;
    this.next();
    this.#skipBlanks();
    const hasFlag =
      this.type === Type.IDENT && ["i", "s"].includes(keywordAt(this.css, this.start, this.end));
    if (hasFlag) this.next();
    return this.#takeAttributeEnd() ? { name, operator, value } : undefined;
  }

  #takeNameOrStar(): string | undefined {
    if (this.type === Type.IDENT) return this.takeName();
    return this.takeDelim("*") ? "" : undefined;
  }

  #takeOperator(): Operator | undefined {
    if (this.takeDelim("=")) return "=";
    const symbol = this.css[this.start];
    if (!"~|^$*".includes(symbol) || !this.take(Type.DELIM)) return undefined;
    this.skipComments();
    return this.takeDelim("=") ? (`${symbol}=` as Operator) : undefined;
  }

  /** In CSS, the end of the input closes any bracket. */
  #takeAttributeEnd(): boolean {
    this.#skipBlanks();
    return this.type === Type.EOF || this.take(Type.RIGHT_SQUARE);
  }

  #skipBlanks(): void {
    while (isBlank(this.type)) this.next();
  }
}
