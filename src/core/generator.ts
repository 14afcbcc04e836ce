// Generators of tuples. They are written by hand, because V8 cannot inline a `function*` into the loop that consumes it.
import { enterNextRun, openReader, type Reader } from "./reader.ts";
import { endInput, takeToken } from "./run.ts";
import type { TextSource } from "./text-source.ts";
import type { Token } from "./token.ts";
import { EOF } from "./token-types.ts";

declare const InternalError: unknown;

/**
 * Only Firefox has this global. It inlines just the shortest functions, so the forms of `next` that spare V8 the tuples
 * only slow it down.
 */
export const IS_FIREFOX: boolean = typeof InternalError === "function";

export type Result = IteratorResult<number[], unknown>;

/** The result of `next` for this tuple, which is the end if its type is EOF. */
export function resultOf(tuple: number[]): Result {
  const done = tuple[0] === EOF;
  return { value: done ? undefined : tuple, done } as Result;
}

/** What each entry point's generator has of its own. A function that has met several classes is slower. */
export interface Lexer {
  /** Whether `Symbol.iterator` has been called since `next` was last read. */
  isLooping: boolean;
  /** The usual `next`. */
  nextByHand(): Result;
  /**
   * What a loop gets in its place. Its last `value` is a tuple too, which a loop never reads: if it could be `undefined`,
   * V8 would allocate every tuple. `yield*` does read it, and is told from a loop by the argument that it sends.
   */
  nextInLoop(): Result;
  hasMore(): boolean;
  /** Skips the tokens that are left, and frees the input and all that was read from it. */
  close(): void;
}

/** Makes a class a generator, which inherits the runtime's iterator helpers. */
export function asGenerator<T, S>(
  lexerClass: new (source: S) => Lexer,
): new (
  source: S,
) => Generator<T, void> {
  Object.setPrototypeOf(lexerClass.prototype, {
    __proto__: function* (): Generator {}.prototype,
    [Symbol.iterator](): Lexer {
      this.isLooping = !IS_FIREFOX;
      return this;
    },
    /** A loop reads this once, straight after `Symbol.iterator`. */
    get next(): () => Result {
      if (!this.isLooping) return this.nextByHand;
      this.isLooping = false;
      return this.hasMore() ? this.nextInLoop : this.nextByHand;
    },
    return(value: unknown): Result {
      this.close();
      return { value, done: true };
    },
    throw(error: unknown): never {
      this.close();
      throw error;
    },
  } as ThisType<Lexer>);
  return lexerClass as new (
    source: S,
  ) => Lexer & Generator<T, void>;
}

/** The generator that `lex` returns. It is a reader itself: with a scanner in between, V8 would keep that in memory. @internal */
export const CssLexer: new (source: TextSource) => Generator<Token, void> = /* @__PURE__ */ asGenerator(
  class implements Lexer, Reader<TextSource> {
    declare source: TextSource;
    declare tokens: Int32Array;
    declare index: number;
    declare limit: number;
    declare origin: number;
    declare end: number;
    declare isLooping: boolean;

    constructor(source: TextSource) {
      openReader(this, source, source.end);
      this.isLooping = false;
    }

    nextByHand(): Result {
      return resultOf(takeTuple(this));
    }

    nextInLoop(): Result {
      if (this.index >= this.limit) enterNextRun(this);
      // Read here, this also tells V8 the reader's class, so that `takeToken` need not test for each one that it has met.
      const start = this.end;
      const type = takeToken(this);
      const result = { value: [type, start, this.end] as unknown, done: type === EOF };
      // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
      if (type === EOF && arguments.length > 0) result.value = undefined;
      return result as Result;
    }

    hasMore(): boolean {
      return this.end < this.source.css.length;
    }

    close(): void {
      endInput(this.source);
      openReader(this, this.source, this.end);
    }
  },
);

/** Firefox would not inline this and `nextByHand` as one function. */
function takeTuple(reader: Reader): number[] {
  if (reader.index >= reader.limit) enterNextRun(reader);
  const start = reader.end;
  return [takeToken(reader), start, reader.end];
}
