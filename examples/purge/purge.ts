// Removes the rules that cannot match, given the classes that a page uses.
import type { HeldBlock, HeldNode, RuleNode, Visitor } from "lexcade/rewrite";
import { selectorParts } from "lexcade/tools";
import { canMatch, hasNestedRules, isPortable } from "../selectors.ts";

/** These do nothing when they are empty. An at-rule of a build tool may. */
const CONDITIONAL_RULES = ["media", "supports", "container", "scope", "starting-style"];

export function purge(usedClasses: Iterable<string>): Visitor {
  const used = new Set([...usedClasses].flatMap((name) => [name, name.replace(/^\./, "")]));
  const isUsed = (selector: string): boolean =>
    canMatch(selector, ({ kind, name }) => kind === "class" && !used.has(name));

  function dropUnused(rule: RuleNode & HeldBlock): void {
    const { selectors, children } = rule;
    if (!selectors.some(isUsed)) {
      if (!children.some(actsWithoutParent)) rule.remove();
    } else if (!hasNestedRules(rule)) {
      // With nested rules, the list must stay whole: they are as specific as the most specific selector in it.
      rule.selectors = selectors.filter((selector) => isUsed(selector) || !isPortable(selector, rule));
    }
  }

  return {
    rule(rule) {
      rule.removeIfEmpty();
      if (!rule.selectors.every(isUsed)) rule.onEnd(dropUnused);
    },
    atRule(rule) {
      if (CONDITIONAL_RULES.includes(rule.name)) rule.removeIfEmpty();
    },
  };
}

/** A nested `@layer` sets the order of the layers, and `p:not(&)` matches though `&` does not. */
function actsWithoutParent(node: HeldNode): boolean {
  if (node.kind !== "at-rule" && node.kind !== "rule") return false;
  const actsItself =
    node.kind === "at-rule"
      ? node.name === "layer" || (node.name === "scope" && hasNestingInArgument(node.prelude))
      : hasNestingInArgument(node.selector);
  return actsItself || (node.children?.some(actsWithoutParent) ?? false);
}

function hasNestingInArgument(selector: string): boolean {
  return selectorParts(selector).some(({ kind, depth }) => kind === "nesting" && depth > 0);
}
