import { isNewlineAt, isQuote, kindAt } from "./characters.ts";
import * as Code from "./codes.ts";
import { END } from "./kinds.ts";
import { skipEscape } from "./skip.ts";
import { RIGHT_PAREN, WHITESPACE } from "./token-types.ts";

/** The value of the name between two offsets. The common case is a plain slice. */
export function decodeName(css: string, start: number, end: number): string {
  css += ""; // This tells V8 that it is a string, which spares it the two lookups below.
  const raw = css.slice(start, end);
  while (start < end) {
    const code = css.charCodeAt(start++);
    if (code === Code.REVERSE_SOLIDUS || code === Code.NULL || code >= Code.FIRST_SURROGATE)
      return decodeText(raw, END);
  }
  return raw;
}

/** Replaces what the spec's preprocessing turns into U+FFFD: NUL and lone surrogates. */
export function replaceInvalid(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, "\ufffd");
}

/**
 * Decodes `raw` up to the first unescaped character of the kind `closer`: a string's quote, a URL's
 * RIGHT_PAREN (whitespace ends a URL too), or END.
 */
export function decodeText(raw: string, closer: number): string {
  raw = replaceInvalid(raw);
  let text = "";
  let start = 0;
  for (let offset = 0; ; ) {
    const kind = kindAt(raw, offset);
    if (kind === END || kind === closer || (kind === WHITESPACE && closer === RIGHT_PAREN)) {
      return text + raw.slice(start, offset);
    }
    if (kind === Code.REVERSE_SOLIDUS) {
      const end = skipEscape(raw, offset);
      text += raw.slice(start, offset) + decodeEscape(raw.slice(offset + 1, end), closer);
      start = offset = end;
    } else offset++;
  }
}

/** The value of an escape, given what follows its backslash. */
function decodeEscape(escaped: string, closer: number): string {
  const point = parseInt(escaped, 16);
  if (point >= 0)
    return replaceInvalid(String.fromCodePoint(point > Code.MAX_CODE_POINT ? Code.NULL : point));
  return isNewlineAt(escaped, 0) ? "" : escaped || (isQuote(closer) ? "" : "\ufffd");
}
