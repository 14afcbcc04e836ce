// Helpers for strings of any size.

import { BYTE_ORDER_MARK } from "../core/char-codes.ts";
import { MOST_PIECES } from "../core/decode-text.ts";

/** A string of its own. An engine's slice keeps all of the text that it was cut from alive. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** 1 where `text` starts with U+FEFF, which is then a byte-order mark, and else 0. */
export function bomLength(text: string): number {
  return text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
}

/**
 * `text.replace(pattern, replacement)`, for a global pattern that matches no empty text. The engine's own lists all
 * the matches first, and so aborts the process on a text that has millions.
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
