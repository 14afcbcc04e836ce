// Confines a stylesheet to one part of a page, as a micro-frontend needs.
//
// A prefix such as `#app p` would change specificity, and could not confine `body ~ p`. So each selector's subject,
// the element that it styles, gets a condition in `:where()`, which adds no specificity.
import { types } from "lexcade";
import { check } from "lexcade/outline";
import type { AtRuleNode, StatementNode, Visitor } from "lexcade/rewrite";
import { componentValues, selectorParts } from "lexcade/tools";
import { scopeSelectors } from "./scope-selectors.ts";

/** Makes every rule apply only inside `container`, which is a selector such as `#app`. That stands in for the root. */
export function scope(container: string): Visitor {
  const selector = asCompound(container.trim());
  // Keyframes have a handler of their own, so they are left alone.
  return {
    rule(rule) {
      rule.selector = scopeSelectors(rule.selector, selector, parentSelector(rule));
    },
    atRule(rule) {
      if (rule.name === "scope") scopeRootsOf(rule, selector);
    },
  };
}

/** Checks the container, and returns a form of it that other selectors can follow. */
function asCompound(container: string): string {
  const isElement = selectorParts(container).every(
    ({ kind }) => !["invalid", "nesting", "pseudo-element"].includes(kind),
  );
  if (container === "" || !isElement || check(`${container}{}`).length > 0)
    throw new SyntaxError(
      `the container must be a selector such as "#app", not ${JSON.stringify(container)}`,
    );
  return /^[#.]?[\w-]+$/.test(container) ? container : `:is(${container})`;
}

/** The selector of the rule around a node, or the prelude of the `@scope`. Its own selectors are relative to that. */
function parentSelector(node: StatementNode): string | undefined {
  for (let parent = node.parent; parent; parent = parent.parent) {
    if (parent.kind !== "at-rule") return parent.selector;
    if (parent.name === "scope") return parent.prelude;
  }
  return undefined;
}

/** Declarations directly in `@scope (.card)` style its roots. A `@scope` with no roots gets the container. */
function scopeRootsOf(rule: AtRuleNode, container: string): void {
  const { prelude } = rule;
  const [first] = componentValues(prelude, { idents: "browser" });
  if (first?.token[0] !== types.LEFT_PAREN) {
    rule.prelude = `(${container}) ${prelude}`.trimEnd();
  } else if (first.closed) {
    const roots = scopeSelectors(prelude.slice(1, first.end - 1), container, parentSelector(rule));
    rule.prelude = `(${roots})${prelude.slice(first.end)}`;
  }
}
