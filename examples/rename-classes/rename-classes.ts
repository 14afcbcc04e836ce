// Renames the classes in a stylesheet's selectors, and changes no other text.
import { types } from "lexcade";
import { rewrite } from "lexcade/rewrite";
import {
  escapeIdent,
  escapeString,
  replaceTokens,
  type SelectorPart,
  selectorParts,
  serialize,
} from "lexcade/tools";

type Rename = (name: string) => string;

export function renameClasses(css: string, rename: Rename): string {
  return rewrite(css, {
    rule(rule) {
      rule.selector = renameInSelector(rule.selector, rename);
    },
    atRule(rule) {
      if (rule.name === "scope") rule.prelude = renameInSelector(rule.prelude, rename);
    },
  });
}

function renameInSelector(selector: string, rename: Rename): string {
  const texts = selectorParts(selector).map((part) => renamePart(part, rename));
  if (texts.join("") === selector) return selector;
  // Plain joining would turn the class `--` and a `>` after it into the token `-->`.
  return serialize(texts);
}

function renamePart(part: SelectorPart, rename: Rename): string {
  if (part.kind === "class") {
    const name = rename(part.name);
    return name === part.name ? part.text : `.${escapeIdent(name)}`;
  }

  // `[class~="a"]` and `[class="a b"]` name whole classes. `[class^="a"]` and its like hold only a piece of a name.
  if (part.kind !== "attribute" || part.name.toLowerCase() !== "class") return part.text;
  if (part.value === null || (part.operator !== "~=" && part.operator !== "=")) return part.text;
  const value = part.value.replace(/[^ \t\n\r\f]+/g, (name) => rename(name));
  return value === part.value ? part.text : withValue(part.text, value);
}

/** An attribute selector with another value. That is the first name or string after the `=`. */
function withValue(attribute: string, value: string): string {
  let expectsValue = false;
  return replaceTokens(attribute, ([type, start]) => {
    if (type === types.DELIM && attribute[start] === "=") expectsValue = true;
    if (!expectsValue || (type !== types.IDENT && type !== types.STRING)) return undefined;
    expectsValue = false;
    return escapeString(value);
  });
}
