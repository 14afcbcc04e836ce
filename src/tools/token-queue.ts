import type { Token } from "../core/token.ts";
import type { Reader } from "./dialect.ts";

const UNMARKED = -1;
/** Tokens that have been taken are dropped in batches of at least this many. */
const BATCH = 64;

/** The tokens that a parser has looked ahead at. From its first mark on, it also keeps those that were taken. */
export class TokenQueue {
  readonly #read: Reader;
  #tokens: Token<number>[] = [];
  /** The index of the next token. A mark is such an index, and none moves once there is a mark. */
  #next = 0;
  #firstMark = UNMARKED;
  #lastMark = UNMARKED;

  constructor(read: Reader) {
    this.#read = read;
  }

  peek(ahead: number): Token<number> | null {
    const tokens = this.#tokens;
    while (tokens.length <= this.#next + ahead) {
      const token = this.#read();
      if (!token) return null;
      tokens.push(token);
    }
    return tokens[this.#next + ahead];
  }

  take(): Token<number> | null {
    const isKept = this.#firstMark !== UNMARKED;
    if (!isKept && this.#next === this.#tokens.length) return this.#read();
    const token = this.peek(0);
    if (token) this.#next++;
    // Dropping them only when they are the greater part keeps this linear after a long lookahead.
    if (!isKept && this.#next >= BATCH && 2 * this.#next >= this.#tokens.length) {
      this.#tokens = this.#tokens.slice(this.#next);
      this.#next = 0;
    }
    return token;
  }

  mark(): number {
    if (this.#firstMark === UNMARKED) this.#firstMark = this.#next;
    this.#lastMark = Math.max(this.#lastMark, this.#next);
    return this.#next;
  }

  reset(mark: number): void {
    if (mark !== mark >>> 0 || mark < this.#firstMark || mark > this.#lastMark)
      throw new RangeError("mark must be a result of this cursor's mark()");
    this.#next = mark;
  }
}
