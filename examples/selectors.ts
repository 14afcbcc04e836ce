// What several examples need to know about selectors.
import { types } from "lexcade";
import { check } from "lexcade/outline";
import type { AtRuleNode, HeldBlock, RuleNode, StatementNode } from "lexcade/rewrite";
import { componentValues, type SelectorPart, selectorParts } from "lexcade/tools";

/** These match only if one of their arguments does. Others, such as `:not()`, may match whatever theirs hold. */
const NEEDS_AN_ARGUMENT = /^:(is|where|has|nth-(last-)?child)\(/i;

/** Pseudo-classes and pseudo-elements that every current browser knows. One that is missing is only treated with care. */
const PORTABLE_PSEUDO_CLASS =
  /^:(hover|active|focus(-visible|-within)?|(any-)?link|visited|target|checked|indeterminate|default|(dis|en)abled|(user-)?(in)?valid|(in|out-of)-range|required|optional|read-(only|write)|placeholder-shown|autofill|defined|modal|popover-open|empty|root|scope|(first|last|only)-(child|of-type)|(is|where|not|has)\(|nth-(last-)?(child|of-type)\(.*\))$/i;
const PORTABLE_PSEUDO_ELEMENT =
  /^(::?(before|after|first-line|first-letter)|::(placeholder|marker|selection|backdrop|file-selector-button))$/i;

/** The style rule or the `@scope` that a node is in. The node's own selectors are relative to that. */
export function ownerOf(node: StatementNode): RuleNode | AtRuleNode | undefined {
  let { parent } = node;
  while (parent?.kind === "at-rule" && parent.name !== "scope") parent = parent.parent;
  return parent ?? undefined;
}

/** What `&` stands for inside a rule, or inside a `@scope` that names its roots. */
export function selectorOf(owner: RuleNode | AtRuleNode): string | undefined {
  if (owner.kind !== "at-rule") return owner.selector;
  const [first] = componentValues(owner.prelude, { idents: "browser" });
  return first?.token[0] === types.LEFT_PAREN && first.closed
    ? owner.prelude.slice(1, first.end - 1)
    : undefined;
}

/** What is nested in a rule can be as specific as the most specific selector in the rule's list. */
export function hasNestedRules({ children }: HeldBlock): boolean {
  return children.some((child) => "children" in child && child.children);
}

export function refersToOwner({ kind, text }: SelectorPart): boolean {
  return kind === "nesting" || text.toLowerCase() === ":scope";
}

/** Whether a part is `html` or `:root`, or refers to an owner that is the root, as `&` does at the top level. */
export function meansRoot(part: SelectorPart, isOwnerRoot: boolean): boolean {
  const { kind, name, text } = part;
  if (kind === "type") return name.toLowerCase() === "html";
  return (
    (kind === "pseudo-class" && name === "root" && !text.includes("(")) ||
    (isOwnerRoot && refersToOwner(part))
  );
}

/** Whether a rule or a `@scope` names the root as an element that it styles, directly or in `:is()`. */
export function stylesRoot(node: RuleNode | AtRuleNode): boolean {
  const owner = ownerOf(node);
  const isOwnerRoot = !owner || stylesRoot(owner);
  const isRoot = (parts: SelectorPart[]): boolean => {
    const own = parts.filter(({ depth }) => depth === parts[0].depth);
    if (own.some(({ kind }) => kind === "combinator" || kind === "pseudo-element")) return false;
    return own.some((part) =>
      /^:(is|where)\(/i.test(part.text)
        ? argumentsAt(parts, parts.indexOf(part)).some(isRoot)
        : meansRoot(part, isOwnerRoot),
    );
  };
  const list = splitList(selectorParts(selectorOf(node) ?? ""));
  return list.some((parts) => isRoot(parts) || (!owner && textOf(parts).trim() === "*"));
}

export function splitList(parts: SelectorPart[]): SelectorPart[][] {
  const selectors: SelectorPart[][] = [[]];
  for (const part of parts) {
    if (part.kind === "comma" && part.depth === parts[0].depth) selectors.push([]);
    else selectors[selectors.length - 1].push(part);
  }
  return selectors;
}

export function textOf(parts: SelectorPart[]): string {
  return parts.map(({ text }) => text).join("");
}

/** The selectors in the parentheses of the part at this index. Without any, it is one empty selector. */
function argumentsAt(parts: SelectorPart[], index: number): SelectorPart[][] {
  let end = index + 1;
  while (parts[end]?.depth > parts[index].depth) end++;
  return splitList(parts.slice(index + 1, end));
}

/** Whether a selector can match in a page where some simple selectors never do. */
export function canMatch(selector: string, neverMatches: (part: SelectorPart) => boolean): boolean {
  const test = (parts: SelectorPart[]): boolean =>
    parts.every((part, index) => {
      if (part.depth > parts[0].depth) return true;
      return NEEDS_AN_ARGUMENT.test(part.text) ? argumentsAt(parts, index).some(test) : !neverMatches(part);
    });
  return test(selectorParts(selector));
}

/**
 * Whether every browser accepts this selector of a rule. One that a browser rejects, such as `:-moz-focusring` in
 * Chromium, disables its whole list there. So taking it out would enable the others.
 */
export function isPortable(selector: string, rule: RuleNode): boolean {
  const css = ownerOf(rule) ? `a{${selector}{}}` : `${selector}{}`;
  return selector !== "" && selectorParts(selector).every(isPortablePart) && check(css).length === 0;
}

function isPortablePart({ kind, text }: SelectorPart, index: number, parts: SelectorPart[]): boolean {
  if (kind === "pseudo-class") return PORTABLE_PSEUDO_CLASS.test(text);
  if (kind === "pseudo-element") return index === parts.length - 1 && PORTABLE_PSEUDO_ELEMENT.test(text);
  // A namespace may not be declared, and only Firefox knows the flag `s`.
  if (kind === "attribute") return !/^[^=]*\|[^=]|[\s"'/]s\s*\]$/i.test(text);
  // `check` allows the `/deep/` and `&-suffix` of build tools.
  if (kind === "combinator") return /^(\s+|[>+~])$/.test(text);
  if (kind === "type" && parts[index - 1]?.kind === "nesting") return false;
  return kind === "class" || kind === "id" || (kind !== "invalid" && !text.includes("|"));
}
