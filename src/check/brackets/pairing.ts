import * as Type from "../../core/token-types.ts";
import { Stack } from "../../shared/stack.ts";
import { closerOf } from "../../shared/syntax.ts";
import { type Problem, problem, type TextRange } from "../problem.ts";
import type { TokenList } from "../token-list.ts";

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** The problem for a bracket with no partner. The bracket is the last character of the range, as in `calc(`, and may be full-width. */
export function unmatchedBracket(css: string, range: TextRange): Problem {
  const bracket = css[range.end - 1].normalize("NFKC");
  const closer = CLOSERS[bracket];
  if (!closer)
    return problem(
      "stray-closer",
      `this "${bracket}" closes nothing, so browsers drop the declaration, rule or query that it is in`,
      range,
    );
  const cost =
    bracket === "{" ? "take all that follows as part of its block" : "lose the rest of the stylesheet";
  return problem(
    "unclosed-bracket",
    `this "${bracket}" is missing its "${closer}", so browsers ${cost}`,
    range,
  );
}

/**
 * Gives each round and square bracket its partner, or marks that it has none. In a browser, an unclosed `(` swallows the
 * rest of the input. Here no pair reaches across a brace, so in `a { top: calc(1px } b {}` only the `calc(` is wrong.
 *
 * blocks.ts works out which brace lacks a partner.
 */
export function pairBrackets(tokens: TokenList): void {
  const [rounds, squares, braces] = [new Stack(), new Stack(), new Stack()];

  function abandon(openers: Stack, after: number): void {
    while (openers.top > after) tokens.markUnmatched(openers.pop());
  }
  function close(openers: Stack, others: Stack, index: number): void {
    if (openers.top > braces.top) {
      tokens.pair(openers.top, index);
      abandon(others, openers.pop());
    } else tokens.markUnmatched(index);
  }
  function isInBrackets(): boolean {
    return Math.max(rounds.top, squares.top) > braces.top;
  }
  function openBrace(index: number): void {
    // As in `var(--a{b)`.
    if (isInBrackets() && isBeforeCloser(tokens, index)) tokens.markUnmatched(index);
    else braces.push(index);
  }
  function closeBrace(index: number): void {
    // As in `calc(1px};` and `var(--a}b)`.
    const isMistyped =
      isInBrackets() &&
      (/[;,)\]]/.test(tokens.css.charAt(tokens.end(index))) || isBeforeCloser(tokens, index));
    if (isMistyped) tokens.markUnmatched(index);
    else {
      const opener = braces.length > 0 ? braces.pop() : -1;
      if (opener >= 0) tokens.pair(opener, index);
      else tokens.braceSurplus--;
      abandon(rounds, opener);
      abandon(squares, opener);
    }
  }

  for (let index = 0; index < tokens.length; index++) {
    const type = tokens.type(index);
    if (type < Type.LEFT_SQUARE && type !== Type.FUNCTION) continue;
    if (type === Type.FUNCTION || type === Type.LEFT_PAREN) rounds.push(index);
    else if (type === Type.LEFT_SQUARE) squares.push(index);
    else if (type === Type.LEFT_CURLY) openBrace(index);
    else if (type === Type.RIGHT_PAREN) close(rounds, squares, index);
    else if (type === Type.RIGHT_SQUARE) close(squares, rounds, index);
    else if (type === Type.RIGHT_CURLY) closeBrace(index);
  }
  abandon(rounds, -1);
  abandon(squares, -1);
  tokens.braceSurplus += braces.length;
  while (braces.length > 0) tokens.pair(braces.pop(), tokens.length - 1);
}

/** Whether a `)` or `]` that is not opened after the token at `index` comes before the next `;` or brace. */
function isBeforeCloser(tokens: TokenList, index: number): boolean {
  for (let depth = 0; depth >= 0; ) {
    const type = tokens.type(++index);
    if (type === Type.EOF || type === Type.SEMICOLON || type >= Type.LEFT_CURLY) return false;
    if (type === Type.RIGHT_PAREN || type === Type.RIGHT_SQUARE) depth--;
    else if (closerOf(type) !== Type.EOF) depth++;
  }
  return true;
}
