// The spec's "Serialization", found by lexing each joint and so without its table of pairs.

import { spells } from "../core/lookahead.ts";
import { scannerAt } from "../lexer/lex.ts";

/** Joins the texts of tokens, with an empty comment between any two that would otherwise merge, or form `</`. */
export function serialize(tokenTexts: Iterable<string>): string {
  if (typeof tokenTexts === "string" || typeof tokenTexts?.[Symbol.iterator] !== "function") {
    throw new TypeError("tokenTexts must be an iterable of strings, such as an array");
  }
  return Array.from(tokenTexts, serializer()).join("");
}

/** `serialize` for one token at a time: the function returns its text, after an empty comment where that is needed. */
export function serializer(): (tokenText: string) => string {
  /** The last two texts since a comment was added. A third can merge them, as `--` does `<` and `!`. */
  let recent: string[] = [];
  let followsUrl = false;
  return (text) => {
    if (typeof text !== "string") throw new TypeError("each token text must be a string");
    if (text === "") return "";
    // After `url(`, a comment would become the start of the URL. A lone backslash is a token only before a line end.
    const needsComment =
      !followsUrl && (formsEndTag(recent.at(-1), text) || merges([...recent, text === "\\" ? "\\\n" : text]));
    recent = needsComment || followsUrl ? [text] : [...recent.slice(-1), text];
    followsUrl = (followsUrl && /^[ \t\n\r\f]+$/.test(text)) || isUrlFunction(text);
    return needsComment ? `/**/${text}` : text;
  };
}

/** `</` could end the `<style>` element that the text is written into. */
function formsEndTag(before: string | undefined, text: string): boolean {
  return before?.endsWith("<") === true && text.startsWith("/") && !text.startsWith("/*");
}

function isUrlFunction(text: string): boolean {
  return text.endsWith("(") && spells(text, 0, text.length - 1, "url");
}

/** Whether lexing the joined texts runs over a joint. It reads names as browsers do, which merges the most. */
function merges(texts: string[]): boolean {
  const scanner = scannerAt(texts.join(""), 0, "browser");
  let joint = 0;
  return texts.slice(0, -1).some((text) => {
    for (joint += text.length; scanner.end < joint; ) scanner.next();
    return scanner.end > joint;
  });
}
