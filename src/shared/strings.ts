// Helpers for strings of any size.

import { BYTE_ORDER_MARK } from "../core/char-codes.ts";
import { MOST_PIECES } from "../core/decode-text.ts";

/** A copy that shares no memory with `text`. A slice would keep alive the whole string that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** 1 where `text` starts with U+FEFF, which is then a byte-order mark, and else 0. */
export function bomLength(text: string): number {
  return text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
}

/**
 * `text.replace(pattern, replacement)`, for a global pattern that matches no empty string. V8's `replace` lists all
 * the matches first, and so aborts the process on a string that has millions.
 */
export function replaceEach(text: string, pattern: RegExp, replacement: (match: string) => string): string {
  const pieces: string[] = [];
  let result = "";
  let copied = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    pieces.push(text.slice(copied, match.index), replacement(match[0]));
    if (pieces.length >= MOST_PIECES) result += pieces.splice(0).join("");
    copied = match.index + match[0].length;
  }
  return copied === 0 ? text : result + pieces.join("") + text.slice(copied);
}

/**
 * `replaceEach` for a pattern of single code units that takes in lone surrogates. Until 2024, JavaScriptCore let such a
 * pattern match the second half of a pair. So it must match `\u{10000}-\u{10ffff}` too, and this leaves those as they are.
 */
export function replaceUnits(text: string, pattern: RegExp, replacement: (unit: string) => string): string {
  return replaceEach(text, pattern, (match) => (match.length > 1 ? match : replacement(match)));
}
