import { SPACE } from "../core/char-codes.ts";
import { isQuote } from "../core/characters.ts";
import { replaceEach } from "../shared/strings.ts";
import { escapeUrl, quoted } from "../tools/escape.ts";

/** A URL that a stylesheet fetches. The range is that of its URL or STRING token. */
export interface UrlReference {
  /** Decoded, and without the spaces and control characters that a browser's URL parser drops. */
  url: string;
  /** The target of `@import`, a `url()` or `src()`, or a bare string in `image-set()`. */
  kind: "import" | "url" | "image-set";
  /** Where its token starts. */
  start: number;
  /** Where its token ends. */
  end: number;
  /** The declaration that it stands in, decoded: "src", "--hero". */
  property: string | null;
  /** The innermost at-rule that it belongs to, in lower case: "font-face", "import". */
  atRule: string | null;
  /** Whether it is an `@import` that is nested, or follows a rule that browsers know and that it may not follow. */
  misplaced: boolean;
}

/** What the URL Standard's parser keeps of a value. @internal */
export function cleanUrl(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  while (end > start && text.charCodeAt(end - 1) <= SPACE) end--;
  return replaceEach(text.slice(start, end), /[\t\n\r]+/g, () => "");
}

/** @internal */
export function checkRewrite(rewrite: unknown): void {
  if (typeof rewrite !== "function") throw new TypeError("rewrite must be a function");
}

/**
 * What takes the place of a token that held `url`, given the answer of a user's `rewrite`. It keeps its quoting.
 * @internal
 */
export function rewrittenToken(tokenText: string, url: string, answer: unknown): string {
  if (answer === undefined || answer === url) return tokenText;
  if (typeof answer !== "string")
    throw new TypeError("rewrite must return a string, or undefined to keep the URL");
  return isQuote(tokenText.charCodeAt(0)) ? quoted(answer, tokenText[0]) : escapeUrl(answer);
}
