// What the grammars of selectors and conditions share. Each production is a function that reads some tokens. At a token
// that does not fit, it calls `fail` and returns false.
import * as Type from "../../core/token-types.ts";
import type { TokenList } from "../token-list.ts";

/** A token that cannot stand where it does. */
export interface Fault {
  index: number;
  cause: string;
  /** Whether it is inside brackets. */
  isNested: boolean;
}

/** Returns true if it has read its tokens without a fault. */
export type Production = (parser: GrammarParser) => boolean;

/**
 * Reads the tokens from `index` up to `limit`. It skips the inside of brackets, and queues that to be read afterwards. So
 * `:not(:not(…))` can nest to any depth without overflowing the stack.
 */
export class GrammarParser {
  readonly tokens: TokenList;
  first = 0;
  index = 0;
  limit = 0;
  /** The indexes of functions such as `and(`, which were read as the word and the bracket that the author meant. */
  readonly joinedWords: number[] = [];
  /** Flags for what the brackets around the tokens forbid. Each grammar defines its own. */
  forbidden = 0;
  #fault: Fault | undefined = undefined;
  #isNested = false;
  readonly #later: [opener: number, production: Production, forbidden: number][] = [];

  constructor(tokens: TokenList) {
    this.tokens = tokens;
  }

  /** Runs a production, and then those that it has queued. Returns the fault that comes first in the input. */
  parse(first: number, limit: number, production: Production): Fault | undefined {
    this.#run(first, limit, production);
    this.#isNested = true;
    for (let next = this.#later.pop(); next; next = this.#later.pop()) {
      this.forbidden = next[2];
      this.#run(next[0] + 1, this.tokens.after(next[0]) - 1, next[1]);
    }
    return this.#fault;
  }

  #run(first: number, limit: number, production: Production): void {
    this.first = this.index = first;
    this.limit = limit;
    production(this);
  }

  /** The type of the next token, or EOF. */
  get type(): number {
    return this.index < this.limit ? this.tokens.type(this.index) : Type.EOF;
  }

  /** Whether an item of a comma-separated list ends here. */
  get isAtItemEnd(): boolean {
    return this.type === Type.COMMA || this.type === Type.EOF;
  }

  /** Whether there is a next token, with no whitespace before it. */
  get isJoined(): boolean {
    return this.index < this.limit && !this.tokens.followsSpace(this.index);
  }

  /** Takes the next token if it has this type, and if it opens brackets, all that they hold. */
  take(type: number): boolean {
    if (this.type !== type) return false;
    this.index = this.tokens.after(this.index);
    return true;
  }

  takeDelim(characters: string): boolean {
    return this.tokens.isDelim(this.index, characters) && this.take(Type.DELIM);
  }

  isWord(word: string): boolean {
    return this.type === Type.IDENT && this.tokens.isNamed(this.index, Type.IDENT, word);
  }

  isFunction(name: string): boolean {
    return this.type === Type.FUNCTION && this.tokens.isNamed(this.index, Type.FUNCTION, name);
  }

  takeWord(word: string): boolean {
    return this.isWord(word) && this.take(Type.IDENT);
  }

  /** Skips the next pair of brackets, and queues `production` to read their inside. `forbidden` holds at any depth there. */
  enter(production: Production, forbidden = 0): true {
    this.#later.push([this.index, production, this.forbidden | forbidden]);
    this.take(this.type);
    return true;
  }

  /** Returns true if no token is left, and otherwise fails at the next one. */
  expectEnd(cause: string): boolean {
    return this.index >= this.limit || this.fail(cause);
  }

  fail(cause: string, index: number = this.index): false {
    const isFirst = !this.#fault || index < this.#fault.index;
    if (isFirst && !(this.#isNested && this.holdsVariable(this.first, this.limit)))
      this.#fault = { index, cause, isNested: this.#isNested };
    return false;
  }

  /** Whether these tokens hold a build tool's `$name`, `$(name)`, `#{…}` or `@name`, which may stand for anything. */
  holdsVariable(first: number, limit: number): boolean {
    const { tokens } = this;
    for (let index = first; index < limit; index = tokens.after(index)) {
      const isDollar = tokens.isDelim(index, "$") && !tokens.isDelim(index + 1, "=");
      const isInterpolation =
        tokens.isDelim(index, "#") && tokens.type(index + 1) === Type.LEFT_CURLY && index + 1 < limit;
      if (isDollar || isInterpolation || tokens.type(index) === Type.AT_KEYWORD) return true;
    }
    return false;
  }
}
