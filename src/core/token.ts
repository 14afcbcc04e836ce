import * as Type from "./token-types.ts";

/** The number of each token type, by name. */
export const types: Omit<typeof Type, "EOF"> = {
  COMMENT: Type.COMMENT,
  IDENT: Type.IDENT,
  FUNCTION: Type.FUNCTION,
  AT_KEYWORD: Type.AT_KEYWORD,
  HASH: Type.HASH,
  STRING: Type.STRING,
  BAD_STRING: Type.BAD_STRING,
  URL: Type.URL,
  BAD_URL: Type.BAD_URL,
  DELIM: Type.DELIM,
  NUMBER: Type.NUMBER,
  PERCENTAGE: Type.PERCENTAGE,
  DIMENSION: Type.DIMENSION,
  WHITESPACE: Type.WHITESPACE,
  CDO: Type.CDO,
  CDC: Type.CDC,
  COLON: Type.COLON,
  SEMICOLON: Type.SEMICOLON,
  COMMA: Type.COMMA,
  LEFT_SQUARE: Type.LEFT_SQUARE,
  RIGHT_SQUARE: Type.RIGHT_SQUARE,
  LEFT_PAREN: Type.LEFT_PAREN,
  RIGHT_PAREN: Type.RIGHT_PAREN,
  LEFT_CURLY: Type.LEFT_CURLY,
  RIGHT_CURLY: Type.RIGHT_CURLY,
};

/** One of the numbers in `types`. */
export type TokenType = (typeof types)[keyof typeof types];

/**
 * A token's type and range, in UTF-16 code units with the end exclusive.
 * It is a union with a member for each type, so that testing `token[0]` narrows it.
 */
export type Token<T = TokenType> = T extends unknown ? [type: T, start: number, end: number] : never;

/**
 * Any number, in a form that TypeScript does not merge with the literal types beside it. In a scanner's field, it also
 * stops TypeScript from keeping what a test found, since it cannot see that `next()` changes the field.
 * @ignore
 */
export type AnyNumber = number & Record<never, never>;

/** A token whose type may be known only as a number, as when it is read from a table. */
export type AnyToken = readonly [type: TokenType | AnyNumber, start: number, end: number, role?: number];
