// A generator of tuples on top of a scanner. It is written by hand, because V8 cannot inline a `function*`
// into the loop that consumes it.
import type { CssScanner, Scanner } from "./scanner.ts";
import type { Token } from "./token.ts";
import { EOF } from "./token-types.ts";

interface AnyScanner extends Omit<Scanner<number>, "value"> {
  readonly css: string;
  /** Skips the tokens that are left, and frees the input and all that was read from it. */
  close(): void;
}

export interface Lexer<S = AnyScanner> {
  scanner: S;
  /** Whether `Symbol.iterator` has been called since `next` was last read. */
  isLooping: boolean;
}

export type Result = IteratorResult<number[], unknown>;

/** Takes the scanner's next token. At the end, `value` is still a tuple. */
function takeTuple(scanner: AnyScanner): Result {
  const type = scanner.next();
  return { value: [type, scanner.start, scanner.end], done: type === EOF } as Result;
}

/**
 * The prototype of an entry point's generators, which inherits the runtime's iterator helpers.
 *
 * A loop gets `nextInLoop` in place of `next`. Its last `value` is a tuple too, which a loop never reads: if it
 * could be `undefined`, V8 would allocate every tuple. `yield*` does read it, and is told from a loop by the
 * argument that it sends. Each class of scanner has its own copy, since one that meets several is slower.
 */
export function generatorPrototype<S extends AnyScanner>(
  nextInLoop: (this: Lexer<S>) => Result,
  take: (scanner: S) => Result = takeTuple,
): object & ThisType<Lexer> {
  function next(this: Lexer<S>): Result {
    const result = take(this.scanner);
    if (result.done) result.value = undefined;
    return result;
  }
  // Only Firefox has this global. It inlines just the shortest functions, and this form costs Chromium a fifth.
  if ("InternalError" in globalThis) {
    nextInLoop = function (): Result {
      // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
      return arguments.length ? next.call(this) : take(this.scanner);
    };
  }
  return {
    __proto__: function* (): Generator {}.prototype,
    [Symbol.iterator](): Lexer {
      this.isLooping = true;
      return this;
    },
    /** A loop reads this once, straight after `Symbol.iterator`. */
    get next(): typeof next {
      if (!this.isLooping) return next;
      this.isLooping = false;
      return this.scanner.end < this.scanner.css.length ? nextInLoop : next;
    },
    return(value: unknown): Result {
      this.scanner.close();
      return { value, done: true };
    },
    throw(error: unknown): never {
      this.scanner.close();
      throw error;
    },
  };
}

/** Yields the tokens that `scanner` has left. */
export function generateTokens<T>(prototype: object, scanner: AnyScanner): Generator<T, void> {
  const lexer: Lexer & Generator<T, void> = Object.create(prototype);
  lexer.scanner = scanner;
  lexer.isLooping = false;
  return lexer;
}

const GENERATOR = /* @__PURE__ */ generatorPrototype(function () {
  const { scanner } = this;
  const type = scanner.next();
  const result = { value: [type, scanner.start, scanner.end] as unknown, done: type === EOF };
  // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
  if (type === EOF && arguments.length > 0) result.value = undefined;
  return result as Result;
});

/** The generator that `lex` returns. @internal */
export function tokensOf(scanner: CssScanner): Generator<Token, void> {
  return generateTokens(GENERATOR, scanner);
}
