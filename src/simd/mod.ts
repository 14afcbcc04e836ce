/**
 * The core's tokens, from a WebAssembly SIMD kernel.
 *
 * @module
 */
export { type Scanner, types, value } from "../core/mod.ts";
export { lex } from "./lex.ts";
export { accelerated } from "./load.ts";
export { scan, type TokenTable } from "./scan.ts";
export { createScanner } from "./scanner.ts";
