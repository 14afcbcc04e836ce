/**
 * Changes a stylesheet in one pass, as a string or on a stream, with no tree.
 *
 * @module
 */
export type { RoleOptions } from "../roles/token.ts";
export type { Source } from "../stream/chunk-source.ts";
export { streamRewrite } from "./stream.ts";
export * from "./types.ts";
export { edits, rewrite } from "./whole-input.ts";
export type { Edit } from "./write/edit-writer.ts";
