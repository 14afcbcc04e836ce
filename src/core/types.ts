import type * as Type from "./token-types.ts";

/** Numbers the names from 1. A list compresses better than an object literal. */
function numberTypes(): typeof Type {
  const names =
    "COMMENT IDENT FUNCTION AT_KEYWORD HASH STRING BAD_STRING URL BAD_URL DELIM NUMBER PERCENTAGE " +
    "DIMENSION WHITESPACE CDO CDC COLON SEMICOLON COMMA LEFT_SQUARE RIGHT_SQUARE LEFT_PAREN RIGHT_PAREN " +
    "LEFT_CURLY RIGHT_CURLY";
  return Object.fromEntries(names.split(" ").map((name, i) => [name, i + 1])) as typeof Type;
}

/** The number of each token type, by name. */
export const types: typeof Type = /* @__PURE__ */ numberTypes();

/** One of the numbers in `types`. */
export type TokenType = (typeof types)[keyof typeof types];

/**
 * A token's type and range, in UTF-16 code units with the end exclusive.
 * It is a union with a member for each type, so that testing `token[0]` narrows it.
 */
export type Token<T = TokenType> = T extends unknown ? [type: T, start: number, end: number] : never;
