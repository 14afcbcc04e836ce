/**
 * A lexer from a table of your own token kinds.
 *
 * @module
 */
export { type BuiltInType, type Definition, defineLexer } from "./define-lexer.ts";
export type { Rule } from "./matchers.ts";
