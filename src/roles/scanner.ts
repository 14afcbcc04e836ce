import { asGenerator, type Lexer, type Result, resultOf } from "../core/generator.ts";
import { firstOffset } from "../core/options.ts";
import { endInput } from "../core/run.ts";
import { currentType, type Scanner } from "../core/scanner.ts";
import { type TextSource, textSource } from "../core/text-source.ts";
import type { TokenType } from "../core/token.ts";
import { EOF } from "../core/token-types.ts";
import { decodeToken, type TokenValue } from "../core/value.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { meansBlockContents } from "../structure/options.ts";
import { LENGTH_SHIFT, NO_CELLS, ROLE_MASK, ROLE_SHIFT, TYPE_MASK } from "./cells.ts";
import { RoleQueue } from "./queue.ts";
import { NONE } from "./role-numbers.ts";
import type { Role, RoleOptions, RoleToken } from "./token.ts";

/** What a scanner needs to find more tokens. */
interface Lookahead {
  input: TextSource;
  queue: RoleQueue;
}

class RoleScanner implements Scanner {
  type: TokenType | typeof EOF = EOF;
  role: Role = NONE;
  start = 0;
  end = 0;
  css: string;
  /** The queue's cells. Those from `index` up to `limit` are ready, and have not been taken. In Firefox, `#` would slow these. */
  private cells = NO_CELLS;
  private index = 0;
  private limit = 0;
  /** How many of the queue's `longLengths` have been taken. */
  #longCount = 0;
  /** Undefined once the scanner is closed. */
  #ahead: Lookahead | undefined;

  constructor(css: string, options: RoleOptions | undefined) {
    this.start = this.end = firstOffset(css);
    this.css = css;
    const queue = new RoleQueue(meansBlockContents(options?.context));
    this.#ahead = { input: textSource(css, this.end, "browser", defaultFinder(css.length)), queue };
  }

  next(): TokenType | typeof EOF {
    this.start = this.end;
    if (this.index === this.limit && !this.#readAhead()) {
      this.role = NONE;
      return (this.type = EOF);
    }
    const cell = this.cells[this.index++];
    this.end += cell >> LENGTH_SHIFT || (this.#ahead as Lookahead).queue.longLengths[this.#longCount++];
    this.role = (cell >> ROLE_SHIFT) & ROLE_MASK;
    return (this.type = (cell & TYPE_MASK) as TokenType);
  }

  /** Reads on until some tokens have their final role. Returns false at the end of the input. */
  #readAhead(): boolean {
    const { css } = this;
    if (!this.#ahead || this.end >= css.length) {
      this.close();
      return false;
    }
    const { input, queue } = this.#ahead;
    queue.shift(this.limit, this.#longCount);
    do {
      const start = input.end;
      input.advance(css.length);
      if (queue.add(css, input, start) === css.length) queue.end();
    } while (queue.ready === 0);
    this.cells = queue.cells;
    this.index = this.#longCount = 0;
    this.limit = queue.ready;
    return true;
  }

  close(): void {
    if (this.#ahead) endInput(this.#ahead.input);
    this.#ahead = undefined;
    this.cells = NO_CELLS;
    this.index = this.limit;
    this.css = "";
  }

  value<U extends TokenType>(): TokenValue<U> {
    return decodeToken(this.css, currentType(this), this.start, this.end, false) as TokenValue<U>;
  }
}

/** The root entry point's scanner, with the `role` of the token that it stands on. */
export function createScanner(css: string, options?: RoleOptions): Scanner & { readonly role: Role } {
  return new RoleScanner(css, options);
}

const RoleLexer = /* @__PURE__ */ asGenerator<RoleToken, RoleScanner>(
  class implements Lexer {
    isLooping = false;
    readonly scanner: RoleScanner;

    constructor(scanner: RoleScanner) {
      this.scanner = scanner;
    }

    nextByHand(): Result {
      const { scanner } = this;
      return resultOf([scanner.next(), scanner.start, scanner.end, scanner.role]);
    }

    nextInLoop(): Result {
      const { scanner } = this;
      const type = scanner.next();
      const result = {
        value: [type, scanner.start, scanner.end, scanner.role] as unknown,
        done: type === EOF,
      };
      // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
      if (type === EOF && arguments.length > 0) result.value = undefined;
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

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end, role]`. */
export function lex(css: string, options?: RoleOptions): Generator<RoleToken, void> {
  return new RoleLexer(new RoleScanner(css, options));
}
