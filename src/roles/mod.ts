/**
 * Tokens that know whether they are in a selector, a property or a value.
 *
 * @module
 */
export type { Scanner } from "../core/scanner.ts";
export { type TokenType, types } from "../core/token.ts";
export { value } from "../core/value.ts";
export type { Source } from "../stream/chunk-source.ts";
export { createScanner, lex } from "./scanner.ts";
export { lexStream, type RoleBatch } from "./stream.ts";
export { type Role, type RoleOptions, type RoleToken, roles } from "./token.ts";
