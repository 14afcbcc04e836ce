/**
 * The root entry's tokens, from a WebAssembly SIMD kernel in every build.
 *
 * @module
 */
export { type Scanner, types, value } from "../core/mod.ts";
export { accelerated } from "./load.ts";
export { scan, type TokenTable } from "./scan.ts";
export { createScanner, lex } from "./scanner.ts";
