import type { LexOptions } from "../core/options.ts";
import { createScanner } from "../core/scanner.ts";
import * as Type from "../core/token-types.ts";
import { isEscaped } from "../shared/look-back.ts";

const MESSAGES = {
  "unclosed-comment": "this comment is never closed",
  "unclosed-string": "this string is never closed",
  "newline-in-string": "this string meets a line end before its closing quote",
  "unclosed-url": "this url( is never closed",
  "bad-url": "an unquoted URL cannot hold a space, a quote, an opening parenthesis or a control character",
  "bad-escape": "this backslash has no character to escape",
};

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
  const report = (code: Problem["code"], start: number, end: number): void => {
    problems.push({ code, message: MESSAGES[code], start, end });
  };
  for (const scanner = createScanner(css, options); scanner.next(); ) {
    const { type, start, end } = scanner;
    if (type === Type.BAD_STRING) report("newline-in-string", start, end);
    else if (type === Type.BAD_URL) report("bad-url", start, end);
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
