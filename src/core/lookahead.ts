// The spec's algorithms that move no scanner. Each answers a question, or returns a later offset.
import * as Code from "./char-codes.ts";
import {
  isDigit,
  isHexDigit,
  isIdentCodePoint,
  isIdentStart,
  isNewline,
  isSign,
  isWhitespace,
  toLowerCase,
} from "./characters.ts";
import { codeAt, type Idents } from "./input.ts";

export const MOST_HEX_DIGITS = 6;

/**
 * "Check if two code points are a valid escape".
 * @see https://drafts.csswg.org/css-syntax-3/#starts-with-a-valid-escape
 */
export function isValidEscape(css: string, offset: number): boolean {
  return codeAt(css, offset) === Code.REVERSE_SOLIDUS && !isNewline(codeAt(css, offset + 1));
}

/**
 * "Check if three code points would start an ident sequence".
 * @see https://drafts.csswg.org/css-syntax-3/#would-start-an-identifier
 */
export function wouldStartIdentSequence(css: string, offset: number, idents: Idents): boolean {
  let code = codeAt(css, offset);
  if (code === Code.HYPHEN_MINUS) code = codeAt(css, ++offset);
  if (code === Code.REVERSE_SOLIDUS) return isValidEscape(css, offset);
  return code === Code.HYPHEN_MINUS || isIdentStart(code, idents);
}

/**
 * "Check if three code points would start a number".
 * @see https://drafts.csswg.org/css-syntax-3/#starts-with-a-number
 */
export function wouldStartNumber(css: string, offset: number): boolean {
  let code = codeAt(css, offset);
  if (isSign(code)) code = codeAt(css, ++offset);
  if (code === Code.FULL_STOP) code = codeAt(css, ++offset);
  return isDigit(code);
}

export function skipWhitespace(css: string, offset: number): number {
  while (isWhitespace(codeAt(css, offset))) offset++;
  return offset;
}

function skipDigits(css: string, offset: number): number {
  while (isDigit(codeAt(css, offset))) offset++;
  return offset;
}

/**
 * Where "consume an ident sequence" ends.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-name
 */
export function skipIdentSequence(css: string, offset: number, idents: Idents): number {
  for (;;) {
    if (isIdentCodePoint(codeAt(css, offset), idents)) offset++;
    else if (isValidEscape(css, offset)) offset = skipEscape(css, offset);
    else return offset;
  }
}

/**
 * Where "consume a number" ends.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-number
 */
export function skipNumber(css: string, offset: number): number {
  if (isSign(codeAt(css, offset))) offset++;
  offset = skipDigits(css, offset);
  let code = codeAt(css, offset);
  if (code === Code.FULL_STOP && isDigit(codeAt(css, offset + 1))) {
    offset = skipDigits(css, offset + 2);
    code = codeAt(css, offset);
  }
  if (toLowerCase(code) !== Code.SMALL_E) return offset;
  const exponent = offset + (isSign(codeAt(css, offset + 1)) ? 2 : 1);
  return isDigit(codeAt(css, exponent)) ? skipDigits(css, exponent) : offset;
}

/**
 * Where "consume an escaped code point" ends, from its backslash. It passes an escaped newline too.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point
 */
export function skipEscape(css: string, offset: number): number {
  const first = ++offset;
  while (offset < first + MOST_HEX_DIGITS && isHexDigit(codeAt(css, offset))) offset++;
  const code = codeAt(css, offset);
  if (code === Code.CARRIAGE_RETURN && codeAt(css, offset + 1) === Code.LINE_FEED) return offset + 2;
  const takesOneMore = offset > first ? isWhitespace(code) : code !== Code.EOF;
  return takesOneMore ? offset + 1 : offset;
}

/** What the escape at `offset` spells: the number in its hex digits, or else the code unit after its backslash. */
export function escapedCode(css: string, offset: number): number {
  const first = ++offset;
  let number = 0;
  for (
    let code: number;
    offset < first + MOST_HEX_DIGITS && isHexDigit((code = codeAt(css, offset)));
    offset++
  ) {
    number = 16 * number + (isDigit(code) ? code - Code.DIGIT_ZERO : toLowerCase(code) - Code.SMALL_A + 10);
  }
  return offset > first ? number : codeAt(css, first);
}

/** Whether the name between two offsets is `letters` (small ones and `-`), in either case and with any escapes. It allocates nothing. */
export function spells(css: string, offset: number, end: number, letters: string): boolean {
  for (let i = 0; i < letters.length; i++) {
    const code = codeAt(css, offset);
    const isEscape = code === Code.REVERSE_SOLIDUS;
    const spelt = isEscape ? escapedCode(css, offset) : code;
    if (spelt < Code.SPACE || toLowerCase(spelt) !== letters.charCodeAt(i)) return false;
    offset = isEscape ? skipEscape(css, offset) : offset + 1;
  }
  return offset === end;
}
