// What several examples need to know about selectors.
import { check } from "lexcade/outline";
import type { HeldBlock, RuleNode, StatementNode } from "lexcade/rewrite";
import { type SelectorPart, selectorParts } from "lexcade/tools";

/** These match only if one of their arguments does. Others, such as `:not()`, may match whatever theirs hold. */
const NEEDS_AN_ARGUMENT = ["is", "where", "has", "nth-child", "nth-last-child"];

/** Pseudo-classes and pseudo-elements that every current browser knows. One that is missing is only treated with care. */
const PORTABLE_PSEUDO_CLASS =
  /^:(hover|active|focus(-visible|-within)?|(any-)?link|visited|target|checked|disabled|enabled|valid|invalid|required|empty|root|(first|last|only)-(child|of-type)|(is|where|not)\(|nth-(last-)?(child|of-type)\(.*\))$/i;
const PORTABLE_PSEUDO_ELEMENT =
  /^(::?(before|after|first-line|first-letter)|::(placeholder|marker|selection))$/i;

/** The style rule that a node is nested in, through any at-rules. */
export function enclosingRule(node: StatementNode): RuleNode | undefined {
  let { parent } = node;
  while (parent?.kind === "at-rule") parent = parent.parent;
  return parent ?? undefined;
}

/** What is nested in a rule can be as specific as the most specific selector in the rule's list. */
export function hasNestedRules({ children }: HeldBlock): boolean {
  return children.some((child) => "children" in child && child.children);
}

/** Whether a part is `html` or `:root`. */
export function isRoot({ kind, name, text }: SelectorPart): boolean {
  if (kind === "type") return name.toLowerCase() === "html";
  return kind === "pseudo-class" && name === "root" && !text.includes("(");
}

/** A selector list that is being read: the whole selector, or the arguments of a pseudo-class. */
interface List {
  pseudoClass: string;
  /** Whether the selector that is being read can match, and whether an earlier one in the list can. */
  currentCanMatch: boolean;
  earlierCanMatch: boolean;
}

/** Whether a selector can match in a page where some simple selectors never do. */
export function canMatch(selector: string, neverMatches: (part: SelectorPart) => boolean): boolean {
  const parts = selectorParts(selector);
  const lists: List[] = [{ pseudoClass: "", currentCanMatch: true, earlierCanMatch: false }];

  for (const [index, part] of parts.entries()) {
    if (part.depth === lists.length) {
      const pseudoClass = parts[index - 1].name;
      lists.push({ pseudoClass, currentCanMatch: true, earlierCanMatch: false });
    }
    const list = lists[part.depth];

    if (neverMatches(part)) {
      list.currentCanMatch = false;
    } else if (part.kind === "comma") {
      list.earlierCanMatch ||= list.currentCanMatch;
      list.currentCanMatch = true;
    } else if (part.kind === "close") {
      const [inner] = lists.splice(part.depth + 1);
      const isRequired = inner !== undefined && NEEDS_AN_ARGUMENT.includes(inner.pseudoClass);
      if (isRequired && !inner.currentCanMatch && !inner.earlierCanMatch) list.currentCanMatch = false;
    }
  }
  return lists[0].currentCanMatch;
}

/**
 * Whether every browser accepts this selector of a rule. One that a browser rejects, such as `:-moz-focusring` in
 * Chromium, disables its whole list there. So taking it out would enable the others.
 */
export function isPortable(selector: string, rule: RuleNode): boolean {
  const css = enclosingRule(rule) ? `a{${selector}{}}` : `${selector}{}`;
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
