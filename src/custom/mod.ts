/**
 * A lexer from a table of your own token kinds.
 *
 * @module
 */
export { type BuiltInType, type Definition, defineLexer } from "./define-lexer.ts";
export type { TokenRule as Rule } from "./matchers.ts";
