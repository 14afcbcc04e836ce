// The value of a name, a string or a URL.
import * as Code from "../core/char-codes.ts";
import { ENCODED } from "./patterns.ts";

/** Up to 99 characters or escapes, and enough more to finish the last escape. */
const PIECE = /(\\?.){1,99}[^\\]{0,7}/gsu;

/** Whether a text is its own value. */
export function isPlain(text: string): boolean {
  return !/[\\\0\ud800-\udfff]/.test(text);
}

/** It goes piece by piece, since `replace` lists all its matches first, and millions would fill the heap. */
export function decode(text: string, isString?: boolean): string {
  if (isPlain(text)) return text;
  return text.replace(PIECE, (piece) =>
    // In a string, a backslash before a newline or the end stands for nothing.
    piece.replace(ENCODED, (match) => (isString && /^\\[\n\r\f]*$/.test(match) ? "" : characterOf(match))),
  );
}

/**
 * "Consume an escaped code point". A match with no backslash stands for itself, if it is valid.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point
 */
function characterOf(match: string): string {
  const hex = parseInt(match.slice(1), 16);
  const point = hex >= 0 ? hex : match.codePointAt(match[0] === "\\" ? 1 : 0);
  const isValid =
    point && point <= Code.MAX_CODE_POINT && (point < Code.FIRST_SURROGATE || point > Code.LAST_SURROGATE);
  return String.fromCodePoint(isValid ? point : Code.REPLACEMENT_CHARACTER);
}
