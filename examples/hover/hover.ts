// Moves each `:hover` selector into `@media (hover: hover)`, so that its style does not stick after a tap on a phone.
import type { HeldBlock, RuleNode, StatementNode, Visitor } from "lexcade/rewrite";
import { canMatch, hasNestedRules, isPortable } from "../selectors.ts";

const QUERY = "(hover: hover)";

/** With the option `indent: true`, each new `@media` gets its own line. */
export const hover: Visitor = {
  rule(rule) {
    if (rule.selectors.some(needsHover) && !isInQuery(rule)) rule.onEnd(move);
  },
};

/** `a:not(:hover)` and `a:is(:hover, :focus)` can match without a pointer, so they do not. */
function needsHover(selector: string): boolean {
  return !canMatch(selector, ({ kind, name }) => kind === "pseudo-class" && name === "hover");
}

function isInQuery({ parent }: StatementNode): boolean {
  if (!parent) return false;
  const isQuery = parent.kind === "at-rule" && /^\(\s*hover\s*:\s*hover\s*\)$/i.test(parent.prelude);
  return isQuery || isInQuery(parent);
}

function move(rule: RuleNode & HeldBlock): void {
  const { selectors } = rule;
  const others = selectors.filter((selector) => !needsHover(selector));
  if (others.length === 0) {
    rule.replaceWith(`@media ${QUERY} { ${rule.text} }`);
  } else if (selectors.every((selector) => isPortable(selector, rule))) {
    // A nested rule is as specific as the most specific selector in the list, so its copy needs them all.
    if (!hasNestedRules(rule)) rule.selectors = selectors.filter(needsHover);
    rule.after(`@media ${QUERY} { ${rule.text} }`);
    rule.selectors = others;
  }
}
