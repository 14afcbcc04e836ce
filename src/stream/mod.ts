/**
 * Chunks of text or bytes to tokens, in constant memory.
 *
 * @module
 */
export type { Batch } from "./batch.ts";
export { ChunkLexer } from "./chunk-lexer.ts";
export type { Source } from "./chunk-source.ts";
export { decode } from "./decode.ts";
export type { DecodeOptions } from "./decode-options.ts";
export { lexStream } from "./lex-stream.ts";
export { LexTransform } from "./lex-transform.ts";
export type { Chunk, StreamOptions } from "./pipeline.ts";
