// Moves each `:hover` selector into `@media (hover: hover)`, so that its style does not stick after a tap on a phone.
import type { AnyNode, HeldBlock, HeldNode, RuleNode, Visitor } from "lexcade/rewrite";
import { selectorParts } from "lexcade/tools";
import { canMatch, hasNestedRules, isPortable } from "../selectors.ts";

const QUERY = "(hover: hover)";

/** With the option `indent: true`, each new `@media` gets its own line. */
export const hover: Visitor = {
  rule(rule) {
    if (rule.selectors.some(needsHover) && !isUnderQuery(rule)) rule.onEnd(move);
  },
};

/** `a:not(:hover)` and `a:is(:hover, :focus)` can match without a pointer, so they do not. */
function needsHover(selector: string): boolean {
  return !canMatch(selector, ({ kind, name }) => kind === "pseudo-class" && name === "hover");
}

/** Its author has already decided what happens without a pointer. */
function testsHover(node: AnyNode): boolean {
  return node.kind === "at-rule" && node.name === "media" && /\(\s*(any-)?hover\s*[:)]/i.test(node.prelude);
}

function isUnderQuery({ parent }: AnyNode): boolean {
  return parent !== null && (testsHover(parent) || isUnderQuery(parent));
}

function holdsQuery(node: HeldNode): boolean {
  return testsHover(node) || ("children" in node && !!node.children?.some(holdsQuery));
}

function move(rule: RuleNode & HeldBlock): void {
  // A stray `}` or `;` before a rule is part of its selector. Browsers drop such a rule, so it stays as it is.
  if (holdsQuery(rule) || selectorParts(rule.selector).some(({ text }) => text === "}" || text === ";"))
    return;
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
