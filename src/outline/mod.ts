/**
 * The rules, declarations and URLs of a stylesheet, and the mistakes in its structure.
 *
 * @module
 */

export { type CheckOptions, check } from "../check/check.ts";
export type { Problem } from "../check/problem.ts";
export type { OutlineOptions } from "../structure/options.ts";
export type { UrlReference } from "../urls/reference.ts";
export { rewriteUrls, urls } from "../urls/whole-text.ts";
export type { AtRule, Declaration, Located, Node, Rule } from "./nodes.ts";
export { type Outline, outline } from "./outline.ts";
