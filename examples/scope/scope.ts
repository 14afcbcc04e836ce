// Confines a stylesheet to one part of a page, as a micro-frontend needs.
//
// A prefix such as `#app p` would change specificity, and could not confine `body ~ p`. So each selector's subject,
// the element that it styles, gets a condition in `:where()`, which adds no specificity.
import { check } from "lexcade/outline";
import type { AtRuleNode, RuleNode, Visitor } from "lexcade/rewrite";
import { selectorParts } from "lexcade/tools";
import { ownerOf, selectorOf } from "../selectors.ts";
import { scopeSelectors } from "./scope-selectors.ts";

/** Makes every rule apply only inside `container`, which is a selector such as `#app`. That stands in for the root. */
export function scope(container: string): Visitor {
  const selector = asCompound(container.trim());
  function scoped(list: string, node: RuleNode | AtRuleNode): string {
    const owner = ownerOf(node);
    return scopeSelectors(list, selector, owner && (selectorOf(owner) ?? ""));
  }
  // Keyframes have a handler of their own, so they are left alone.
  return {
    rule: (rule) => (rule.selector = scoped(rule.selector, rule)),
    atRule(rule) {
      if (rule.name !== "scope") return;
      // Declarations directly in `@scope (.card)` style its roots. A `@scope` with no roots gets the container.
      const roots = selectorOf(rule);
      if (roots === undefined) rule.prelude = `(${selector}) ${rule.prelude}`.trimEnd();
      else rule.prelude = `(${scoped(roots, rule)}${rule.prelude.slice(1 + roots.length)}`;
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
