// Finds where a stylesheet sets the font size of the root, which is the size of a `rem`.
import { lex, types, value } from "lexcade";
import type { DeclarationNode, RuleNode } from "lexcade/rewrite";
import { type SelectorPart, selectorParts } from "lexcade/tools";
import { enclosingRule, isRoot } from "../selectors.ts";

/** A browser's default, to which the root's relative sizes refer. */
const DEFAULT_SIZE = 16;
const PIXELS_PER_UNIT = new Map([
  ["px", 1],
  ["pt", 4 / 3],
  ["em", DEFAULT_SIZE],
  ["rem", DEFAULT_SIZE],
]);

export function setsRootSize(declaration: DeclarationNode): boolean {
  return /^font(-size)?$/i.test(declaration.property) && stylesRoot(enclosingRule(declaration));
}

/** The size that the root gets from a value of `font-size` or `font`, in `px`, if that can be known. */
export function fontSizeOf(css: string): number | undefined {
  if (/^(medium|initial|inherit|unset|revert)$/i.test(css)) return DEFAULT_SIZE;
  for (const token of lex(css)) {
    if (token[0] === types.PERCENTAGE) return (value(css, token).value * DEFAULT_SIZE) / 100;
    if (token[0] === types.DIMENSION) {
      const { value: count, unit } = value(css, token);
      const pixels = PIXELS_PER_UNIT.get(unit.toLowerCase());
      return pixels && count * pixels;
    }
    // What follows is an argument, or the line height.
    if (token[0] === types.FUNCTION || token[0] === types.DELIM) break;
  }
  return undefined;
}

function stylesRoot(rule: RuleNode | undefined): boolean {
  if (rule?.kind !== "rule") return false;
  const parent = enclosingRule(rule);
  const meansRoot = (part: SelectorPart): boolean => {
    if (parent) return part.kind === "nesting" && stylesRoot(parent);
    return isRoot(part) || part.kind === "nesting" || part.text.toLowerCase() === ":scope";
  };
  return rule.selectors.some(
    (selector) => (selector === "*" && !parent) || subjectOf(selector).some(meansRoot),
  );
}

/** The parts that describe the styled element itself, also in `:is()`. It is empty if that has an ancestor or a sibling. */
function subjectOf(selector: string): SelectorPart[] {
  const subject: SelectorPart[] = [];
  let isInAlternatives = false;
  let alternativeStart = 0;
  for (const part of selectorParts(selector)) {
    if (part.depth === 0) {
      if (part.kind === "combinator" || part.kind === "pseudo-element") return [];
      isInAlternatives = part.kind === "pseudo-class" && ["is", "where"].includes(part.name);
      alternativeStart = subject.push(part);
    } else if (part.depth === 1 && isInAlternatives) {
      if (part.kind === "comma") alternativeStart = subject.length;
      else if (part.kind === "combinator") subject.length = alternativeStart;
      else subject.push(part);
    }
  }
  return subject;
}
