/**
 * Lists and rewrites the URLs that a stylesheet fetches, in a whole string or in a stream.
 *
 * @module
 */
export type { Source } from "../stream/chunk-source.ts";
export type { UrlReference } from "./reference.ts";
export { streamRewriteUrls, streamUrls } from "./streaming.ts";
export { rewriteUrls, urls } from "./whole-text.ts";
