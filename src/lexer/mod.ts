export type { DimensionValue, NumericValue } from "../core/decode-number.ts";
export type { LexOptions } from "../core/options.ts";
export type { Scanner } from "../core/scanner.ts";
export { type AnyToken, type Token, type TokenType, types } from "../core/token.ts";
export { type HashValue, type TokenValue, value } from "../core/value.ts";
export { createScanner, lex } from "./lex.ts";
