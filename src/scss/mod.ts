/**
 * SCSS tokens: the core's, and the five that Sass adds.
 *
 * @module
 */
export { lex } from "./lex.ts";
export { type Token, type TokenType, types } from "./types.ts";
export { value } from "./value.ts";
