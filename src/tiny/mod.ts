/**
 * The smallest lexer: the root entry point's `lex`, `value` and `types`, written with regular expressions.
 *
 * @module
 */
export type { DimensionValue, NumericValue } from "../core/decode-number.ts";
export type { LexOptions } from "../core/options.ts";
export { type AnyToken, type Token, type TokenType, types } from "../core/token.ts";
export type { HashValue, TokenValue } from "../core/value.ts";
export { lex } from "./lex.ts";
export { value } from "./value.ts";
