// The spec's "Serialization", found by lexing each joint and so without its table of pairs.

import { spells } from "../core/lookahead.ts";
import { CssScanner } from "../core/scanner.ts";
import { firstToken } from "../shared/fragment.ts";

/** Joins the texts of tokens, with an empty comment between any two that would otherwise merge. */
export function serialize(tokenTexts: Iterable<string>): string {
  if (typeof tokenTexts === "string" || typeof tokenTexts?.[Symbol.iterator] !== "function") {
    throw new TypeError("tokenTexts must be an iterable of strings, such as an array");
  }
  const parts: string[] = [];
  /** The last two texts since a comment was added. A third can merge them, as `--` does `<` and `!`. */
  let recent: string[] = [];
  let followsUrl = false;
  for (const text of tokenTexts) {
    if (typeof text !== "string") throw new TypeError("each token text must be a string");
    if (text === "") continue;
    // After `url(`, a comment would become the start of the URL.
    if (followsUrl) recent = [];
    // A lone backslash is a token only before a line end.
    else if (merges([...recent, text === "\\" ? "\\\n" : text])) {
      parts.push("/**/");
      recent = [];
    }
    parts.push(text);
    recent = [...recent.slice(-1), text];
    followsUrl = (followsUrl && /^[ \t\n\r\f]+$/.test(text)) || isUrlFunction(text);
  }
  return parts.join("");
}

function isUrlFunction(text: string): boolean {
  return text.endsWith("(") && spells(text, 0, text.length - 1, "url");
}

/** Whether lexing the joined texts runs over a joint. */
function merges(texts: string[]): boolean {
  const scanner = new CssScanner(texts.join(""), 0, texts.some(isBrowserName) ? "browser" : "spec");
  let joint = 0;
  return texts.slice(0, -1).some((text) => {
    for (joint += text.length; scanner.end < joint; ) scanner.next();
    return scanner.end > joint;
  });
}

/** A name such as `--✨` can only have come from `idents: "browser"`, and is judged that way. */
function isBrowserName(text: string): boolean {
  if (!/[^\0-\x7f]/.test(text)) return false;
  return firstToken(text, "spec")[1] < firstToken(text, "browser")[1];
}
