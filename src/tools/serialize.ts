// The spec's "Serialization", found by lexing each pair of neighbours and so without its table of pairs.
// https://drafts.csswg.org/css-syntax-3/#serialization

import { COLON, COMMA, RIGHT_PARENTHESIS, SEMICOLON, SPACE } from "../core/char-codes.ts";
import { isNewline, isQuote, isWhitespace } from "../core/characters.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import type { Scanner } from "../core/scanner.ts";
import { BAD_STRING } from "../core/token-types.ts";
import { scannerAt } from "../lexer/lex.ts";
import { firstToken, lastToken } from "../shared/fragment.ts";

/**
 * Joins the texts of tokens, with an empty comment between any two that would otherwise merge, or form `</`.
 * A bad string or a lone backslash is followed by a newline, since nothing else ends one.
 */
export function serialize(tokenTexts: Iterable<string>): string {
  if (typeof tokenTexts === "string" || typeof tokenTexts?.[Symbol.iterator] !== "function") {
    throw new TypeError("tokenTexts must be an iterable of strings, such as an array");
  }
  return Array.from(tokenTexts, serializer()).join("");
}

/** `serialize` for one token at a time: the function returns its text, after any separator that is needed. */
export function serializer(): (tokenText: string) => string {
  const written = new WrittenTokens();
  return (text) => {
    if (typeof text !== "string") throw new TypeError("each token text must be a string");
    if (text === "") return "";
    const separator = written.separatorBefore(text);
    written.add(text, separator === "");
    return separator + text;
  };
}

/** The end of some output, as far as it decides what must come before the next token. @internal */
export class WrittenTokens {
  /** The last two tokens since a separator. A third can merge them, as `--` does `<` and `!`. */
  earlier = "";
  #last = "";
  /** After `url(` and any whitespace, a comment would become the start of the URL. */
  #followsUrl = false;

  separatorBefore(text: string): string {
    return this.#followsUrl ? "" : separatorBetween(this.earlier, this.#last, text);
  }

  /** `touchesLast` says that nothing stands between the last token and this one. */
  add(token: string, touchesLast: boolean): void {
    this.earlier = touchesLast && !this.#followsUrl ? this.#last : "";
    this.#last = token;
    this.#followsUrl = (this.#followsUrl && /^[ \t\n\r\f]+$/.test(token)) || isUrlFunction(token);
  }
}

/** A name or a number with no escape. */
const PLAIN_WORD = /^[\w.%#-]*$/;

/** Whether this character ends a plain word before it, and can be joined by nothing but more whitespace after it. */
function isBoundary(code: number): boolean {
  return (
    code === SPACE || code === COMMA || code === COLON || code === SEMICOLON || code === RIGHT_PARENTHESIS
  );
}

/** What must stand between the token `last` and the text after it. `earlier` is the token before `last`, or "". @internal */
export function separatorBetween(earlier: string, last: string, text: string): string {
  // These two cases are the most common by far, and need no lexing.
  if (last.length === 1 && isBoundary(unitAt(last, 0)) && !isWhitespace(unitAt(text, 0))) return "";
  if (isBoundary(unitAt(text, 0)) && PLAIN_WORD.test(last)) return "";
  const newlines = newlinesBetween(last, text);
  if (newlines) return newlines;
  // A lone backslash is a token only before a line end.
  return formsEndTag(last, text) || merges(earlier, last, text === "\\" ? "\\\n" : text) ? "/**/" : "";
}

/** What it takes to end a bad string or a lone backslash. An escape at the end of a string can swallow one newline. */
function newlinesBetween(before: string, text: string): string {
  if (before === "\\") return isNewline(text.charCodeAt(0)) ? "" : "\n";
  if (!isQuote(before.charCodeAt(0)) || firstToken(`${before}\n\n`, "browser")[0] !== BAD_STRING) return "";
  const endsInTime = (newlines: string): boolean => {
    const [type, end] = firstToken(before + newlines + text[0], "browser");
    return type === BAD_STRING && end <= before.length + newlines.length;
  };
  return ["", "\n"].find(endsInTime) ?? "\n\n";
}

/** `</` could end the `<style>` element that the text is written into. */
function formsEndTag(before: string, text: string): boolean {
  return before.endsWith("<") && text.startsWith("/") && !text.startsWith("/*");
}

function isUrlFunction(text: string): boolean {
  return text.length > 3 && text[text.length - 1] === "(" && spells(text, 0, text.length - 1, "url");
}

/** Whether lexing the joined texts runs over a boundary between them. It reads names as browsers do, which merges the most. */
function merges(first: string, second: string, third: string): boolean {
  const scanner = scannerAt(first + second + third, 0, "browser");
  return runsOver(scanner, first.length) || runsOver(scanner, first.length + second.length);
}

function runsOver(scanner: Scanner, boundary: number): boolean {
  while (scanner.end < boundary) scanner.next();
  return scanner.end > boundary;
}

/** What keeps the last token of `left` apart from `right`. For example, the escape `\31` would take in a space. @internal */
export function separatorAfter(left: string, right: string): string {
  return right === "" ? "" : separatorBetween("", left.slice(lastToken(left)[1]), right);
}
