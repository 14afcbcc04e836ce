// The spec's "Definitions". The text is not preprocessed, so these take in what preprocessing would do:
// CR and FF are newlines, and NUL and lone surrogates count as U+FFFD.
// https://drafts.csswg.org/css-syntax-3/#tokenizer-definitions
import * as Code from "./char-codes.ts";
import type { Idents } from "./input.ts";

/**
 * The string for a code point. Write non-ASCII text with this: a minifier would print a literal raw, and a
 * page with no charset would then misread it.
 */
export function character(codePoint: number): string {
  return String.fromCodePoint(codePoint);
}

export const REPLACEMENT: string = /* @__PURE__ */ character(Code.REPLACEMENT_CHARACTER);

export function isBetween(code: number, first: number, last: number): boolean {
  return code >= first && code <= last;
}

export function toLowerCase(letter: number): number {
  return letter | Code.LOWER_CASE;
}

export function isDigit(code: number): boolean {
  return code >= Code.DIGIT_ZERO && code <= Code.DIGIT_NINE;
}

export function isHexDigit(code: number): boolean {
  return isDigit(code) || isBetween(toLowerCase(code), Code.SMALL_A, Code.SMALL_F);
}

export function isSign(code: number): boolean {
  return code === Code.PLUS_SIGN || code === Code.HYPHEN_MINUS;
}

export function isQuote(code: number): boolean {
  return code === Code.QUOTATION_MARK || code === Code.APOSTROPHE;
}

export function isNewline(code: number): boolean {
  return code === Code.LINE_FEED || code === Code.CARRIAGE_RETURN || code === Code.FORM_FEED;
}

export function isWhitespace(code: number): boolean {
  return code === Code.SPACE || code === Code.TAB || isNewline(code);
}

/** Whether a character can stand unescaped in an unquoted URL: no whitespace or non-printable one can. */
export function isUrlText(code: number): boolean {
  if (code <= Code.SPACE) return code === Code.NULL;
  const isParenthesis = code === Code.LEFT_PARENTHESIS || code === Code.RIGHT_PARENTHESIS;
  return !isParenthesis && !isQuote(code) && code !== Code.REVERSE_SOLIDUS && code !== Code.DELETE;
}

/**
 * "Non-ASCII ident code point". Every astral code point is one, so all surrogates are.
 * @see https://drafts.csswg.org/css-syntax-3/#non-ascii-ident-code-point
 */
function isNonAsciiIdent(code: number): boolean {
  return (
    code === 0xb7 ||
    (isBetween(code, 0xc0, 0x1fff) && code !== 0xd7 && code !== 0xf7 && code !== 0x37e) ||
    isBetween(code, 0x200c, 0x200d) ||
    isBetween(code, 0x203f, 0x2040) ||
    isBetween(code, 0x2070, 0x218f) ||
    isBetween(code, 0x2c00, 0x2fef) ||
    isBetween(code, 0x3001, Code.LAST_SURROGATE) ||
    isBetween(code, 0xf900, 0xfdcf) ||
    isBetween(code, 0xfdf0, 0xfffd)
  );
}

/**
 * "Ident-start code point".
 * @see https://drafts.csswg.org/css-syntax-3/#ident-start-code-point
 */
export function isIdentStart(code: number, idents: Idents): boolean {
  if (code >= Code.FIRST_NON_ASCII) return idents === "browser" || isNonAsciiIdent(code);
  return (
    isBetween(toLowerCase(code), Code.SMALL_A, Code.SMALL_Z) || code === Code.LOW_LINE || code === Code.NULL
  );
}

/**
 * "Ident code point".
 * @see https://drafts.csswg.org/css-syntax-3/#ident-code-point
 */
export function isIdentCodePoint(code: number, idents: Idents): boolean {
  return isIdentStart(code, idents) || isDigit(code) || code === Code.HYPHEN_MINUS;
}
