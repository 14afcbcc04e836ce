export { type LexOptions, lex } from "./lex.ts";
export { type Token, type TokenType, types } from "./types.ts";
export { type DimensionValue, type HashValue, type NumericValue, type TokenValue, value } from "./value.ts";
