import { lex } from "../core/lex.ts";
import { createScanner } from "../core/scanner.ts";
import { type Token, type TokenType, types } from "../core/token.ts";
import { value } from "../core/value.ts";
import { ELLIPSIS, printable } from "./excerpt.ts";
import { CssSyntaxError } from "./syntax-error.ts";

/** A lexer module, such as `lexcade`, `lexcade/simd` or `lexcade/scss`, whose token types are `T`. */
export interface Dialect<T extends number = number> {
  lex(source: string): Iterable<Token<number>>;
  value(source: string, token: never): unknown;
  types: Readonly<Record<string, T>>;
}

/** Options for `cursor`. */
export interface CursorOptions<T extends number = TokenType> {
  /** The lexer to read with: the core by default. */
  dialect?: Dialect<T>;
  /** The token types to pass over. */
  skip?: readonly number[];
}

/** A token stream with lookahead. A `value` is compared exactly, for a hash or a number with its `.value`. */
export interface Cursor<T extends number = TokenType> {
  /** Takes the next token. */
  next(): Token<T> | null;
  /** Looks at the next token, or at one further ahead, without taking it. */
  peek(ahead?: number): Token<T> | null;
  eof(): boolean;
  /** Tests the next token. */
  is(type: T, value?: string | number): boolean;
  /** Takes the next token if it passes `is`, and otherwise fails. */
  expect<U extends T>(type: U, value?: string | number): Token<U>;
  /** Throws a `CssSyntaxError` at the next token, or at the end. */
  fail(message: string): never;
}

/** The most of a token's text that an error quotes. */
const QUOTE_LENGTH = 24;

/** Reads the tokens of `css` for a parser, lexing no further than it is asked to look. */
export function cursor<T extends number = TokenType>(css: string, options: CursorOptions<T> = {}): Cursor<T> {
  const { dialect = { lex, value, types } as Dialect, skip = [] } = options;
  if (typeof dialect?.lex !== "function" || typeof dialect.value !== "function" || !dialect.types) {
    throw new TypeError("dialect must have lex, value and types");
  }
  const names = new Map(Object.entries(dialect.types).map(([name, type]) => [type, name]));
  if (!Array.isArray(skip) || !skip.every((type) => names.has(type))) {
    throw new TypeError("skip must be an array of numbers from types");
  }
  const skipped = new Set(skip);
  const read = options.dialect ? iteratorReader(dialect.lex(css)) : scannerReader(css);
  /** The tokens that have been lexed, of which the first `taken` are used up. */
  let queue: Token<number>[] = [];
  let taken = 0;

  function peek(ahead = 0): Token<number> | null {
    if (!Number.isInteger(ahead) || ahead < 0) throw new RangeError("ahead must be a whole number from 0 up");
    while (queue.length <= taken + ahead) {
      const token = read();
      if (!token) return null;
      if (!skipped.has(token[0])) queue.push(token);
    }
    return queue[taken + ahead];
  }

  function next(): Token<number> | null {
    const token = peek();
    // Dropping used tokens only when they are the greater part keeps this linear after a long lookahead.
    if (token && 2 * ++taken >= queue.length) [queue, taken] = [queue.slice(taken), 0];
    return token;
  }

  function is(type: number, wanted?: string | number): boolean {
    if (!names.has(type)) throw new TypeError("type must be one of the numbers in types");
    const token = peek();
    if (token?.[0] !== type) return false;
    if (wanted === undefined) return true;
    const decoded = dialect.value(css, token as never);
    return (
      (decoded && typeof decoded === "object" && "value" in decoded ? decoded.value : decoded) === wanted
    );
  }

  function expect(type: number, wanted?: string | number): Token<number> | null {
    if (is(type, wanted)) return next();
    const token = peek();
    const found = token
      ? `${names.get(token[0])} ${quote(css.slice(token[1], token[2]))}`
      : "the end of the input";
    return fail(
      `expected ${names.get(type)}${wanted === undefined ? "" : ` ${quote(`${wanted}`)}`} but found ${found}`,
    );
  }

  function fail(message: string): never {
    throw new CssSyntaxError(message, css, peek()?.[1] ?? css.length);
  }

  return { next, peek, eof: (): boolean => peek() === null, is, expect, fail } as Cursor<T>;
}

type Reader = () => Token<number> | null;

function scannerReader(css: string): Reader {
  const scanner = createScanner(css);
  return () => (scanner.next() ? [scanner.type, scanner.start, scanner.end] : null);
}

/** A dialect is read through its `lex`, which may wrap another module's and so differ from any scanner that it has. */
function iteratorReader(tokens: Iterable<Token<number>>): Reader {
  const iterator = tokens[Symbol.iterator]();
  return () => {
    const result = iterator.next();
    return result.done ? null : result.value;
  };
}

function quote(text: string): string {
  return `"${printable(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}${ELLIPSIS}` : text)}"`;
}
