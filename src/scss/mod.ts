/**
 * SCSS tokens: the core's, and the five that Sass adds.
 *
 * @module
 */

export { createScanner, lex, type Scanner } from "./scanner.ts";
export { type Token, type TokenType, types } from "./token.ts";
export { value } from "./value.ts";
