// Confines a stylesheet to one part of a page, as a micro-frontend needs.
import { types } from "lexcade";
import { type AtRuleNode, rewrite, type StatementNode } from "lexcade/rewrite";
import { componentValues, type SelectorPart, selectorParts } from "lexcade/tools";

/** Makes every rule apply only inside `container`, which is a selector such as `#app`. That stands in for the root. */
export function scope(css: string, container: string): string {
  // In `.a, .b p`, the `p` would belong to `.b` alone.
  const isList = selectorParts(container).some(({ kind, depth }) => kind === "comma" && depth === 0);
  const prefix = isList ? `:is(${container})` : container;

  // Keyframes have a handler of their own, so they are left alone.
  return rewrite(css, {
    rule(rule) {
      if (isNested(rule)) return;
      rule.selectors = rule.selectors.map((selector) => scopeSelector(selector, prefix));
    },
    atRule(rule) {
      if (rule.name === "scope" && !isNested(rule)) scopeRootsOf(rule, prefix);
    },
  });
}

/** A nested rule is relative to the rule or `@scope` around it, which has the prefix already. */
function isNested(node: StatementNode): boolean {
  for (let parent = node.parent; parent; parent = parent.parent) {
    if (parent.kind !== "at-rule" || parent.name === "scope") return true;
  }
  return false;
}

/** `@scope (.card)` becomes `@scope (#app :is(.card))`, and a `@scope` with no roots gets the container. */
function scopeRootsOf(rule: AtRuleNode, prefix: string): void {
  const { prelude } = rule;
  const [first] = componentValues(prelude, { idents: "browser" });
  if (first?.token[0] !== types.LEFT_PAREN) {
    rule.prelude = `(${prefix}) ${prelude}`;
  } else if (first.closed) {
    const roots = prelude.slice(0, first.end);
    rule.prelude = `(${scopeSelector(`:is${roots}`, prefix)})${prelude.slice(first.end)}`;
  }
}

function isRoot({ kind, name }: SelectorPart): boolean {
  if (kind === "pseudo-class") return name === "root";
  return kind === "type" && ["html", "body"].includes(name.toLowerCase());
}

function scopeSelector(selector: string, prefix: string): string {
  const compounds = splitAtCombinators(selectorParts(selector));
  const lastRoot = compounds.findLastIndex((parts) => parts.some((part) => part.depth === 0 && isRoot(part)));

  if (lastRoot >= 0) {
    // The container stands for both `html` and `body`, so `html.dark > body.wide p` becomes `#app.dark.wide p`.
    const rootParts = compounds.slice(0, lastRoot + 1).flat();
    const conditions = rootParts.filter((part) => part.depth > 0 || !isRootOrJoint(part));
    const rest = compounds.slice(lastRoot + 1).flat();
    return prefix + textOf(conditions, prefix) + textOf(rest, prefix);
  }

  const text = textOf(compounds.flat(), prefix);
  // In `:where(:root, p)`, the selector may match the container itself, or something inside it.
  const mayBeRoot = text.startsWith(":") && compounds[0].some(isRoot);
  return mayBeRoot ? `${prefix}${text}, ${prefix} ${text}` : `${prefix} ${text}`;
}

/** What merging the first compound selectors into the container leaves out. */
function isRootOrJoint(part: SelectorPart): boolean {
  return isRoot(part) || ["type", "universal", "combinator", "space"].includes(part.kind);
}

/** Each group is a compound selector, with the combinator before it. */
function splitAtCombinators(parts: SelectorPart[]): SelectorPart[][] {
  const compounds: SelectorPart[][] = [[]];
  for (const part of parts) {
    if (part.kind === "combinator" && part.depth === 0) compounds.push([]);
    compounds[compounds.length - 1].push(part);
  }
  return compounds;
}

/** The text of the parts, with the container in place of each root among them. */
function textOf(parts: SelectorPart[], prefix: string): string {
  return parts.map((part) => (isRoot(part) ? `:is(${prefix})` : part.text)).join("");
}
