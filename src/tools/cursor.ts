import { optionsOf } from "../core/options.ts";
import { type Token, type TokenType, types } from "../core/token.ts";
import { EOF } from "../core/token-types.ts";
import { value } from "../core/value.ts";
import { createScanner } from "../lexer/lex.ts";
import { checkDialect, type Dialect, dialectReader, namesOf, type Reader } from "./dialect.ts";
import { describeToken } from "./expectation.ts";
import { checkName, isNamed } from "./names.ts";
import { isSkipped, type Range, skipMask, textUpToEnd } from "./options.ts";
import { CssSyntaxError } from "./syntax-error.ts";
import { TokenQueue } from "./token-queue.ts";

/** Options for `cursor`. It throws if the dialect cannot honour `start` or `idents`. */
export interface CursorOptions<T extends number = TokenType> extends Range {
  /** The lexer to read with: the core by default. */
  dialect?: Dialect<T>;
  /** The token types to pass over. */
  skip?: readonly number[];
}

/** A token stream that can look ahead and go back. A `value` is compared exactly, for a hash or a number with its `.value`. */
export interface Cursor<T extends number = TokenType> {
  /** Takes the next token. */
  next(): Token<T> | null;
  /** Looks at the next token, or at one further ahead, without taking it. */
  peek(ahead?: number): Token<T> | null;
  /** Whether no token is left. */
  eof(): boolean;
  /** Tests the next token. */
  is(type: T, value?: string | number): boolean;
  /** Whether the next token has this type, and this name or unit in any ASCII case. */
  isNamed(type: T, name: string): boolean;
  /** Takes the next token if it passes `is`, and otherwise fails. */
  expect<U extends T>(type: U, value?: string | number): Token<U>;
  /** The present place, for `reset`. From the first mark on, the cursor keeps its tokens in memory. */
  mark(): number;
  /** Goes back to a mark. A mark can be used any number of times. */
  reset(mark: number): void;
  /** Throws a `CssSyntaxError` at this token, or else at the next one or the end. */
  fail(message: string, token?: Token<T> | null): never;
}

/** Reads the tokens of `css` for a parser, lexing no further than it is asked to look. Its methods need no `this`. */
export function cursor<T extends number = TokenType>(css: string, options: CursorOptions<T> = {}): Cursor<T> {
  const { dialect } = optionsOf(options);
  if (dialect !== undefined) checkDialect(dialect);
  const names = namesOf(dialect?.types ?? types);
  const text = textUpToEnd(css, options);
  const queue = new TokenQueue(
    dialect ? dialectReader(dialect, text, options) : scannerReader(text, options),
  );

  function peek(ahead = 0): Token<number> | null {
    if (!Number.isInteger(ahead) || ahead < 0) throw new RangeError("ahead must be a whole number from 0 up");
    return queue.peek(ahead);
  }

  /** The next token, if it has this type. */
  function peekFor(type: number): Token<number> | undefined {
    const token = queue.peek(0);
    if (token?.[0] === type) return token;
    if (!names.has(type)) throw new TypeError("type must be one of the numbers in types");
    return undefined;
  }

  function is(type: number, wanted?: string | number): boolean {
    const token = peekFor(type);
    if (!token || wanted === undefined) return token !== undefined;
    const decoded = dialect ? dialect.value(text, token as never) : value(text, token);
    return (
      (decoded && typeof decoded === "object" && "value" in decoded ? decoded.value : decoded) === wanted
    );
  }

  function expect(type: number, wanted?: string | number): Token<number> | null {
    if (is(type, wanted)) return queue.take();
    const token = queue.peek(0);
    const found = token
      ? describeToken(names.get(token[0]), text.slice(token[1], token[2]))
      : "the end of the input";
    return fail(`expected ${describeToken(names.get(type), wanted)} but found ${found}`);
  }

  function fail(message: string, token?: Token<number> | null): never {
    throw new CssSyntaxError(message, css, token?.[1] ?? queue.peek(0)?.[1] ?? text.length);
  }

  const methods: Cursor<number> = {
    next: () => queue.take(),
    peek,
    eof: () => queue.peek(0) === null,
    is,
    isNamed(type, name) {
      checkName(name);
      const token = peekFor(type);
      return token !== undefined && isNamed(text, token, name);
    },
    expect: expect as Cursor<number>["expect"],
    mark: () => queue.mark(),
    reset: (mark) => queue.reset(mark),
    fail,
  };
  return methods as Cursor<T>;
}

function scannerReader(text: string, options: CursorOptions<number>): Reader {
  const skip = skipMask(options.skip);
  const scanner = createScanner(text, options);
  return () => {
    for (let type = scanner.next(); type !== EOF; type = scanner.next())
      if (!isSkipped(skip, type)) return [type, scanner.start, scanner.end];
    return null;
  };
}
