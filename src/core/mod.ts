export type { DimensionValue, NumericValue } from "./decode-number.ts";
export { lex } from "./lex.ts";
export type { LexOptions } from "./options.ts";
export { createScanner, type Scanner } from "./scanner.ts";
export { type Token, type TokenType, types } from "./token.ts";
export { type HashValue, type TokenValue, value } from "./value.ts";
