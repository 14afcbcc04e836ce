import type { LexOptions } from "../core/options.ts";
import { createScanner } from "../core/scanner.ts";
import * as Type from "../core/token-types.ts";
import { isEscaped } from "../shared/look-back.ts";

const MESSAGES = {
  "unclosed-comment": "this comment is never closed, so browsers ignore all that follows",
  "unclosed-string": "this string is never closed, so it takes in all that follows",
  "newline-in-string":
    "this string meets a line end before its closing quote, so browsers drop the declaration or rule",
  "unclosed-url": "this url( is missing its ), so it takes in all that follows",
  "bad-url":
    "an unquoted URL cannot hold a space, a quote, an opening parenthesis or a control character, so browsers drop the declaration or rule",
  "bad-escape": "this backslash has no character to escape, so browsers drop the declaration or rule",
};
const RUNAWAY_URL = "this url( is missing its ), so browsers lose everything up to the next )";

/** A parse error. Its range is that of the token, or for a bad escape that of the backslash. */
export interface Problem {
  code: keyof typeof MESSAGES;
  message: string;
  start: number;
  end: number;
}

/** Lists the parse errors of the spec's tokenizer, and every bad URL, in source order. */
export function diagnose(css: string, options?: LexOptions): Problem[] {
  const problems: Problem[] = [];
  const report = (code: Problem["code"], start: number, end: number, message = MESSAGES[code]): void => {
    problems.push({ code, message, start, end });
  };
  for (const scanner = createScanner(css, options); scanner.next(); ) {
    const { type, start, end } = scanner;
    if (type === Type.BAD_STRING) report("newline-in-string", start, end);
    else if (type === Type.BAD_URL)
      report("bad-url", start, end, hasRunAway(css.slice(start, end)) ? RUNAWAY_URL : undefined);
    else if (type === Type.DELIM && css[start] === "\\") report("bad-escape", start, end);
    if (end < css.length) continue;

    // Only the last token can be cut short.
    const isClosedBy = (closer: string): boolean =>
      end - start > 1 && css.endsWith(closer) && !isEscaped(css, end - 1);
    if (type === Type.COMMENT) {
      if (end - start < "/**/".length || !css.endsWith("*/")) report("unclosed-comment", start, end);
    } else if (type === Type.STRING) {
      if (!isClosedBy(css[start])) report("unclosed-string", start, end);
    } else {
      if (type === Type.URL && !isClosedBy(")")) report("unclosed-url", start, end);
      if (isEscaped(css, end)) report("bad-escape", end - 1, end);
    }
  }
  return problems;
}

/** Whether a bad URL holds what follows a URL in a stylesheet. A data URL can hold such text on one line itself. */
function hasRunAway(token: string): boolean {
  if (!token.endsWith(")") || /[;{}][ \t]*[\r\n]/.test(token)) return true;
  const isWrittenOut = /^.{0,40}\bdata:[^,]{0,80},[^\w]/is.test(token);
  return !isWrittenOut && /[{}]|;\s|;[\w-]+:|[\s,][\w-]+\(/.test(token);
}
