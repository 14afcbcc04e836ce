// Removes the rules that cannot match, given the classes that a page uses.
import { rewrite } from "lexcade/rewrite";
import { selectorParts } from "lexcade/tools";

/** These do nothing when they are empty. An empty `@layer` or `@keyframes` still has an effect. */
const CONDITIONAL_RULES = ["media", "supports", "container", "scope", "starting-style"];

/** These match only if one of their arguments does. Others, such as `:not()`, may match whatever theirs hold. */
const NEEDS_AN_ARGUMENT = ["is", "where", "has", "nth-child", "nth-last-child"];

export function purge(css: string, usedClasses: ReadonlySet<string>): string {
  return rewrite(css, {
    rule(rule) {
      rule.selectors = rule.selectors.filter((selector) => canMatch(selector, usedClasses));
      rule.removeIfEmpty();
    },
    atRule(rule) {
      if (CONDITIONAL_RULES.includes(rule.name)) rule.removeIfEmpty();
    },
  });
}

/** A selector list that is being read: the whole selector, or the arguments of a pseudo-class. */
interface List {
  pseudoClass: string;
  /** Whether the selector that is being read can match, and whether an earlier one in the list can. */
  currentCanMatch: boolean;
  earlierCanMatch: boolean;
}

function canMatch(selector: string, usedClasses: ReadonlySet<string>): boolean {
  const parts = selectorParts(selector);
  const lists: List[] = [{ pseudoClass: "", currentCanMatch: true, earlierCanMatch: false }];

  for (const [index, part] of parts.entries()) {
    if (part.depth === lists.length) {
      const pseudoClass = parts[index - 1].name;
      lists.push({ pseudoClass, currentCanMatch: true, earlierCanMatch: false });
    }
    const list = lists[part.depth];

    if (part.kind === "class" && !usedClasses.has(part.name)) {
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
