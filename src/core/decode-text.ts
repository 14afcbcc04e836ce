// The values of names, strings and URLs.
import * as Code from "./char-codes.ts";
import { character, isHexDigit, isNewline, isQuote, isWhitespace, REPLACEMENT } from "./characters.ts";
import { codeAt } from "./input.ts";
import { escapedCode, skipEscape } from "./lookahead.ts";

/** Pieces are joined this many at a time, since a string built by millions of `+` would fill the heap. */
const MOST_PIECES = 4096;

/** The value of the name between two offsets. `isPlain` says that it is known to be its own text. */
export function decodeName(css: string, start: number, end: number, isPlain = false): string {
  const raw = css.slice(start, end);
  if (isPlain) return raw;
  for (let offset = start; offset < end; offset++) {
    const code = css.charCodeAt(offset);
    if (code === Code.REVERSE_SOLIDUS || code === Code.NULL || code >= Code.FIRST_SURROGATE)
      return decodeText(raw, Code.EOF);
  }
  return raw;
}

/** Replaces what the spec's preprocessing turns into U+FFFD: NUL and lone surrogates. */
export function replaceInvalid(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, REPLACEMENT);
}

/** Decodes `raw` up to the first unescaped `closer`: a string's quote, a URL's `)`, or EOF. Whitespace ends a URL too. */
export function decodeText(raw: string, closer: number): string {
  raw = replaceInvalid(raw);
  const pieces: string[] = [];
  let text = "";
  let start = 0;
  let offset = 0;
  while (offset < raw.length) {
    const code = codeAt(raw, offset);
    if (code === closer || (closer === Code.RIGHT_PARENTHESIS && isWhitespace(code))) break;
    if (code === Code.REVERSE_SOLIDUS) {
      pieces.push(raw.slice(start, offset), decodeEscape(raw, offset, isQuote(closer)));
      if (pieces.length >= MOST_PIECES) text += pieces.splice(0).join("");
      start = offset = skipEscape(raw, offset);
    } else offset++;
  }
  return text + pieces.join("") + raw.slice(start, offset);
}

/** "Consume an escaped code point". In a string, a backslash before a newline or the end stands for nothing. */
function decodeEscape(raw: string, offset: number, isInString: boolean): string {
  const next = codeAt(raw, offset + 1);
  if (next === Code.EOF) return isInString ? "" : REPLACEMENT;
  if (!isHexDigit(next)) return isNewline(next) ? "" : raw[offset + 1];
  const point = escapedCode(raw, offset);
  return point > Code.MAX_CODE_POINT ? REPLACEMENT : replaceInvalid(character(point));
}
