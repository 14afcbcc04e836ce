/**
 * A CSS Syntax Level 3 lexer: text to tokens, tokens to values.
 *
 * @module
 */
export * from "./src/lexer/mod.ts";
