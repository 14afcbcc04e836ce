import { REVERSE_SOLIDUS } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import type { LexOptions } from "../core/options.ts";
import * as Type from "../core/token-types.ts";
import { createScanner } from "../lexer/lex.ts";
import { isEscaped, missingCloser } from "../shared/syntax.ts";

const MESSAGES: Record<TokenProblem["code"], string> = {
  "unclosed-comment": "this comment is never closed, so browsers ignore all that follows",
  "unclosed-string": "this string is never closed, so it takes in all that follows",
  "newline-in-string":
    "this string meets a line end before its closing quote, so browsers drop the declaration or rule",
  "unclosed-url": 'this "url(" is missing its ")", so it takes in all that follows',
  "bad-url":
    "an unquoted URL cannot hold a space, a quote, an opening parenthesis or a control character, so browsers drop the declaration or rule",
  "bad-escape": "this backslash has no character to escape, so browsers drop the declaration or rule",
};
const RUNAWAY_URL = 'this "url(" is missing its ")", so browsers lose everything up to the next ")"';

/**
 * The kinds of error in a single token.
 * @ignore
 */
export type TokenProblemCode =
  "unclosed-comment" | "unclosed-string" | "newline-in-string" | "unclosed-url" | "bad-url" | "bad-escape";

/** A parse error. Its range is that of the token, or for a bad escape that of the backslash. */
export interface TokenProblem {
  /** Which kind of error it is. */
  code: TokenProblemCode;
  /** What is wrong, and what browsers do about it. */
  message: string;
  /** Where the range starts. */
  start: number;
  /** Where it ends. */
  end: number;
}

/** Lists the parse errors of the spec's tokenizer, and every bad URL, in source order. */
export function diagnose(css: string, options?: LexOptions): TokenProblem[] {
  const problems: TokenProblem[] = [];
  for (const scanner = createScanner(css, options); scanner.next(); )
    diagnoseToken(css, scanner.type, scanner.start, scanner.end, problems);
  return problems;
}

/** Adds the problems of one token to a list. @internal */
export function diagnoseToken(
  css: string,
  type: number,
  start: number,
  end: number,
  problems: TokenProblem[],
): void {
  if (type === Type.BAD_STRING) problems.push(problem("newline-in-string", start, end));
  else if (type === Type.BAD_URL)
    problems.push(
      problem("bad-url", start, end, hasRunAway(css.slice(start, end)) ? RUNAWAY_URL : undefined),
    );
  else if (type === Type.DELIM && unitAt(css, start) === REVERSE_SOLIDUS)
    problems.push(problem("bad-escape", start, end));
  if (end === css.length) diagnoseLast(css, type, start, problems);
}

/** Only the last token can be cut short. */
function diagnoseLast(css: string, type: number, start: number, problems: TokenProblem[]): void {
  const end = css.length;
  const isUnclosed = missingCloser(css, type, start) !== "";
  if (type === Type.COMMENT || type === Type.STRING) {
    if (isUnclosed)
      problems.push(problem(type === Type.COMMENT ? "unclosed-comment" : "unclosed-string", start, end));
  } else {
    if (type === Type.URL && isUnclosed) problems.push(problem("unclosed-url", start, end));
    if (isEscaped(css, end)) problems.push(problem("bad-escape", end - 1, end));
  }
}

function problem(
  code: TokenProblem["code"],
  start: number,
  end: number,
  message = MESSAGES[code],
): TokenProblem {
  return { code, message, start, end };
}

/** Whether a bad URL holds what follows a URL in a stylesheet. A data URL can hold such text on one line itself. */
function hasRunAway(token: string): boolean {
  if (!token.endsWith(")") || /[;{}][ \t]*[\r\n]/.test(token)) return true;
  const isWrittenOut = /^.{0,40}\bdata:[^,]{0,80},[^\w]/is.test(token);
  return !isWrittenOut && /[{}]|;\s|;[\w-]+:|[\s,][\w-]+\(/.test(token);
}
