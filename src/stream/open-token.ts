// A token near the end of a chunk is open while later input could still change it, and settled after.
// Both are found by asking the core's scanner, so that no second grammar lives here.

import type { Idents } from "../core/input.ts";
import { skipNumber, skipWhitespace, wouldStartNumber } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { firstToken } from "../shared/fragment.ts";
import { isEscaped, LONGEST_ESCAPE } from "../shared/syntax.ts";

/** A token is settled once more than this many code units follow it. `1` before `e+` is the worst case. */
export const LOOKAHEAD = 2;
/** The longest spelling of `url(`, with every letter escaped. */
export const LONGEST_URL_OPENING = 28;
/** Up to this length a string is cheap to scan again, and stands in for itself. */
export const SHORT = 64;
/** If any input can lengthen a token, one of these does. */
const CONTINUATIONS = ["0", " ", "--", "*", "!--"];
/** A long token that reaches the end of the text is open, unless it ends in one of these. */
const CLOSERS = `"'()/%`;

/** CDO, CDC and the punctuation, which are the types after WHITESPACE. */
function hasFixedText(type: number): boolean {
  return type > Type.WHITESPACE;
}

/** These end at a closing mark, or else with the text. */
function isDelimited(type: number): boolean {
  return type === Type.COMMENT || (type >= Type.STRING && type <= Type.BAD_URL);
}

/** Whether the token that `text` starts with, of this type and end, is settled. */
export function isSettled(text: string, type: number, end: number, idents: Idents): boolean {
  if (hasFixedText(type) || end < text.length - (isDelimited(type) ? 0 : LOOKAHEAD)) return true;
  if (end === text.length && end > SHORT && !CLOSERS.includes(text[end - 1])) return false;
  return CONTINUATIONS.every((more) => firstToken(text + more, idents)[1] === end);
}

/**
 * Given a string that starts with an open token, returns a short one whose first token is settled by just
 * the same further input. Scanning that with each chunk keeps a token of any length linear.
 */
export function standIn(text: string, type: number): string {
  if (text.length <= SHORT) return text;
  if (type === Type.WHITESPACE) return " ";
  if (type === Type.COMMENT) return `/* ${text.at(-1)}`;
  if (type === Type.STRING) return text[0] + lastEscape(text);
  if (type === Type.URL || type === Type.BAD_URL) {
    // A blank `url(` may yet meet a quote. Any other ends where a bad URL would.
    const isBlank = skipWhitespace(text, text.indexOf("(") + 1) === text.length;
    return isBlank ? "url( " : `url((${lastEscape(text)}`;
  }
  const numberEnd = wouldStartNumber(text, 0) ? skipNumber(text, 0) : 0;
  if (text.length - numberEnd > LONGEST_ESCAPE) return `x${lastEscape(text)}`;
  return text.slice(0, numberEnd).replace(/\d+/g, "0") + text.slice(numberEnd);
}

/** The end of `text` from the start of an escape that may be unfinished, or nothing. */
function lastEscape(text: string): string {
  const tail = text.slice(-LONGEST_ESCAPE);
  const at = tail.lastIndexOf("\\");
  return at < 0 || isEscaped(text, text.length - tail.length + at) ? "" : tail.slice(at);
}
