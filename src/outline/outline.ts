import { asciiLowerCase } from "../shared/syntax.ts";
import { meansBlockContents, type OutlineOptions } from "../structure/options.ts";
import type { AtRule, Declaration, Node, Rule } from "./nodes.ts";
import { buildTree } from "./tree.ts";

/** A stylesheet's top-level nodes, and queries that list every depth in source order. */
export interface Outline {
  /** The top-level nodes. */
  nodes: Node[];
  /** The style rules, without keyframes. */
  rulesets(): Rule[];
  /** The selector of each style rule. */
  selectors(): string[];
  /** All declarations, descriptors included. */
  declarations(): Declaration[];
  /** All at-rules, or those of one name, given without its `@`. */
  atRules(name?: string): AtRule[];
  /** The `@media` rules. */
  mediaQueries(): AtRule[];
}

/** Reads the structure of a stylesheet, recovering from errors as the spec says. It validates nothing. */
export function outline(css: string, options?: OutlineOptions): Outline {
  const nodes = buildTree(css, meansBlockContents(options?.context));
  const rulesets = (): Rule[] => collect<Rule>(nodes, "rule", []);
  const atRules = (name?: string): AtRule[] => {
    const all = collect<AtRule>(nodes, "at-rule", []);
    if (name === undefined) return all;
    if (typeof name !== "string") throw new TypeError("name must be a string");
    const wanted = asciiLowerCase(name);
    return all.filter((rule) => rule.name === wanted);
  };
  return {
    nodes,
    rulesets,
    selectors: () => rulesets().map((rule) => rule.selector),
    declarations: () => collect<Declaration>(nodes, "declaration", []),
    atRules,
    mediaQueries: () => atRules("media"),
  };
}

function collect<T extends Node>(nodes: Node[], kind: T["kind"], found: T[]): T[] {
  for (const node of nodes) {
    if (node.kind === kind) found.push(node as T);
    if (node.kind !== "declaration" && node.children) collect(node.children, kind, found);
  }
  return found;
}
