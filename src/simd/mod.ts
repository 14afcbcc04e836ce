/**
 * The root entry point's tokens, from a WebAssembly SIMD kernel in every build.
 *
 * @module
 */
export type { Scanner } from "../core/scanner.ts";
export { types } from "../core/token.ts";
export { value } from "../core/value.ts";
export { createScanner, lex } from "./lex.ts";
export { accelerated } from "./load.ts";
export { scan } from "./scan.ts";
export type { TokenTable } from "./token-table.ts";
