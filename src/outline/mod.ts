/**
 * The rules, declarations and URLs of a stylesheet, read as a browser reads them.
 *
 * @module
 */
export type { AtRule, Declaration, Located, Node, Rule } from "./nodes.ts";
export { type Outline, outline } from "./outline.ts";
export { rewriteUrls } from "./rewrite-urls.ts";
export { type UrlReference, urls } from "./urls.ts";
