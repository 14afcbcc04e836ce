// The values of names, strings and URLs.
import * as Code from "./char-codes.ts";
import {
  character,
  isBetween,
  isHexDigit,
  isNewline,
  isQuote,
  isWhitespace,
  REPLACEMENT,
} from "./characters.ts";
import { codeAt, unitAt } from "./input.ts";
import { escapedCode, skipEscape } from "./lookahead.ts";

/** Pieces are joined this many at a time, since a string built by millions of `+` would fill the heap. */
export const MOST_PIECES = 4096;

function mayNeedDecoding(code: number): boolean {
  return code === Code.REVERSE_SOLIDUS || code === Code.NULL || code >= Code.FIRST_SURROGATE;
}

/** The same test, as a pattern. It is faster than a loop on a name that is longer than SHORT_NAME. */
const MAY_NEED_DECODING = /[\\\0\ud800-\uffff]/;
export const SHORT_NAME = 8;

/** Whether a code point stands for U+FFFD: NUL, half of a surrogate pair, or one past the end of Unicode. */
function isInvalid(point: number): boolean {
  return (
    point === Code.NULL ||
    isBetween(point, Code.FIRST_SURROGATE, Code.LAST_SURROGATE) ||
    point > Code.MAX_CODE_POINT
  );
}

/** The value of the name between two offsets. `isPlain` says that it is known to be its own text. */
export function decodeName(css: string, start: number, end: number, isPlain = false): string {
  const raw = css.slice(start, end);
  return isPlain ? raw : decodeAnyName(raw, css, start, end);
}

function decodeAnyName(raw: string, css: string, start: number, end: number): string {
  if (end - start > SHORT_NAME ? !MAY_NEED_DECODING.test(raw) : isPlainBetween(css, start, end)) return raw;
  // The engine keeps the last text that a pattern has matched, and a slice keeps its whole input.
  /^/.test("");
  return decodeText(raw, Code.EOF);
}

function isPlainBetween(css: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) if (mayNeedDecoding(unitAt(css, offset))) return false;
  return true;
}

/** Decodes `raw` up to the first unescaped `closer`: a string's quote, a URL's `)`, or EOF. Whitespace ends a URL too. */
export function decodeText(raw: string, closer: number): string {
  const pieces: string[] = [];
  let text = "";
  let start = 0;
  let offset = 0;
  while (offset < raw.length) {
    const code = unitAt(raw, offset);
    if (code === closer || (closer === Code.RIGHT_PARENTHESIS && isWhitespace(code))) break;
    if (mayNeedDecoding(code)) {
      const isEscape = code === Code.REVERSE_SOLIDUS;
      const decoded = isEscape ? decodeEscape(raw, offset, isQuote(closer)) : characterAt(raw, offset);
      pieces.push(raw.slice(start, offset), decoded);
      if (pieces.length >= MOST_PIECES) text += pieces.splice(0).join("");
      const takesPair = decoded.length > 1 && !isHexDigit(codeAt(raw, offset + 1));
      start = offset = (isEscape ? skipEscape(raw, offset) : offset + 1) + (takesPair ? 1 : 0);
    } else offset++;
  }
  return start === 0 ? raw.slice(0, offset) : text + pieces.join("") + raw.slice(start, offset);
}

/**
 * "Consume an escaped code point". In a string, a backslash before a newline or the end stands for nothing.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point
 */
function decodeEscape(raw: string, offset: number, isInString: boolean): string {
  const next = codeAt(raw, offset + 1);
  if (next === Code.EOF) return isInString ? "" : REPLACEMENT;
  if (isNewline(next)) return "";
  return isHexDigit(next) ? validCharacter(escapedCode(raw, offset)) : characterAt(raw, offset + 1);
}

/** The character that the spec's preprocessing leaves at `offset`. */
function characterAt(raw: string, offset: number): string {
  return validCharacter(raw.codePointAt(offset) as number);
}

function validCharacter(point: number): string {
  return isInvalid(point) ? REPLACEMENT : character(point);
}
