// Renames the classes in a stylesheet's selectors, and changes no other text.
import { types } from "lexcade";
import type { Visitor } from "lexcade/rewrite";
import {
  escapeIdent,
  escapeString,
  locator,
  replaceTokens,
  type SelectorPart,
  selectorParts,
  serialize,
} from "lexcade/tools";

type Rename = (name: string) => string;

/** These operators match a piece of a class's name, which cannot be renamed. */
const PARTIAL_OPERATORS = ["^=", "$=", "*=", "|="];

/** A prefix can be written as a class is, with a dot. */
export function withPrefix(prefix: string): Rename {
  return (name) => prefix.replace(/^\./, "") + name;
}

/** `warn` is told of each selector that may stop matching. On a stream, that needs the option `positions: true`. */
export function renameClasses(rename: Rename, warn: (message: string) => void = console.warn): Visitor {
  function renameIn(selector: string, node: { line: number }): string {
    // The classes in `::cue(.loud)` are those of a video's subtitles, not of the page.
    let cueDepth = Number.POSITIVE_INFINITY;
    const texts = selectorParts(selector).map((part) => {
      if (part.depth > cueDepth) return part.text;
      const isCue = part.kind === "pseudo-element" && part.name.startsWith("cue");
      cueDepth = isCue ? part.depth : Number.POSITIVE_INFINITY;
      if (!isClassAttribute(part) || !PARTIAL_OPERATORS.includes(part.operator ?? ""))
        return renamePart(part, rename);
      const line = node.line + locator(selector)(part.start).line - 1;
      warn(
        `line ${line}: [class${part.operator}${JSON.stringify(part.value)}] may not match the renamed classes`,
      );
      return part.text;
    });
    // Plain joining would turn the class `--` and a `>` after it into the token `-->`.
    return texts.join("") === selector ? selector : serialize(texts);
  }

  return {
    rule(rule) {
      rule.selector = renameIn(rule.selector, rule);
    },
    atRule(rule) {
      if (rule.name === "scope") rule.prelude = renameIn(rule.prelude, rule);
    },
  };
}

function isClassAttribute(part: SelectorPart): part is SelectorPart & { kind: "attribute" } {
  return part.kind === "attribute" && part.name.toLowerCase() === "class";
}

function renamePart(part: SelectorPart, rename: Rename): string {
  if (part.kind === "class") {
    const name = rename(part.name);
    return name === part.name ? part.text : `.${escapeIdent(name)}`;
  }

  // `[class~="a"]` and `[class="a b"]` name whole classes.
  if (!isClassAttribute(part) || part.value === null) return part.text;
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
