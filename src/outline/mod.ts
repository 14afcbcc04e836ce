/**
 * The rules, declarations and URLs of a stylesheet, read as a browser reads them.
 *
 * @module
 */

export type { UrlReference } from "../urls/reference.ts";
export { rewriteUrls, urls } from "../urls/whole-text.ts";
export type { AtRule, Declaration, Located, Node, Rule } from "./nodes.ts";
export { type Outline, outline } from "./outline.ts";
