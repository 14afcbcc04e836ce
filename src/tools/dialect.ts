// What a cursor needs of the lexer that it reads with.
import { FIRST_NON_ASCII } from "../core/char-codes.ts";
import { character } from "../core/characters.ts";
import { identsOf, type LexOptions } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { checkSkip } from "./options.ts";

/** A lexer module, such as `lexcade`, `lexcade/simd` or `lexcade/scss`, whose token types are `T`. */
export interface Dialect<T extends number = number> {
  /** Yields the tokens of a string. */
  lex(source: string): Iterable<Token<number>>;
  /** Decodes one of them. */
  value(source: string, token: never): unknown;
  /** The number of each token type, by name. */
  types: Readonly<Record<string, T>>;
}

/** Gives the next token that is not skipped, or null at the end. @internal */
export type Reader = () => Token<number> | null;

let namesByTypes: WeakMap<object, Map<number, string>> | undefined;

/** The name of each of a dialect's types. Listing them costs more than lexing a short string, so it is done once. @internal */
export function namesOf(types: Dialect["types"]): Map<number, string> {
  namesByTypes ??= new WeakMap();
  let names = namesByTypes.get(types);
  if (!names)
    namesByTypes.set(types, (names = new Map(Object.entries(types).map(([name, type]) => [type, name]))));
  return names;
}

/** @internal */
export function checkDialect(dialect: Dialect): void {
  if (typeof dialect?.lex !== "function" || typeof dialect.value !== "function" || !dialect.types)
    throw new TypeError("dialect must have lex, value and types");
}

/**
 * Reads a dialect through its `lex`, which may wrap another module's and so differ from any scanner that it has.
 * Nothing says which options that takes, so each that is given is tried.
 * @internal
 */
export function dialectReader(
  dialect: Dialect,
  text: string,
  { start, idents, skip = [] }: LexOptions & { skip?: readonly number[] },
): Reader {
  checkSkip(skip, (type) => namesOf(dialect.types).has(type));
  const skipped = new Set(skip);
  const lexer: { lex(source: string, options?: LexOptions): Iterable<Token<number>> } = dialect;
  if (idents !== undefined) {
    const isBrowser = identsOf(idents) === "browser";
    // This is two tokens by the spec, and one name in a browser.
    const probe = `a${character(FIRST_NON_ASCII)}`;
    const [first] = lexer.lex(probe, { idents });
    if ((first?.[2] === probe.length) !== isBrowser)
      throw new TypeError(`this dialect cannot read with idents: "${idents}"`);
  }
  if (start) {
    const [first] = lexer.lex(text, { start, idents });
    if (first && first[1] < start) throw new TypeError("this dialect cannot begin at start");
  }
  const iterator = (start || idents ? lexer.lex(text, { start, idents }) : lexer.lex(text))[
    Symbol.iterator
  ]();
  return () => {
    for (let result = iterator.next(); !result.done; result = iterator.next())
      if (!skipped.has(result.value[0])) return result.value;
    return null;
  };
}
