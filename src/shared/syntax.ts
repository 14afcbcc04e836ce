// Small facts of CSS's syntax: brackets, names and escapes.
import { HYPHEN_MINUS, REVERSE_SOLIDUS } from "../core/char-codes.ts";
import { decodeName } from "../core/decode-text.ts";
import { codeAt } from "../core/input.ts";
import * as Type from "../core/token-types.ts";
import { replaceEach } from "./strings.ts";

/** The type that closes what a token of `type` opens, or EOF. */
export function closerOf(type: number): number {
  if (type === Type.FUNCTION || type === Type.LEFT_PAREN) return Type.RIGHT_PAREN;
  if (type === Type.LEFT_SQUARE) return Type.RIGHT_SQUARE;
  return type === Type.LEFT_CURLY ? Type.RIGHT_CURLY : Type.EOF;
}

/** Whether a token of this type is whitespace or a comment, which the structure of a stylesheet ignores. */
export function isBlank(type: number): boolean {
  return type === Type.WHITESPACE || type === Type.COMMENT;
}

export function startsWithDashes(css: string, offset: number): boolean {
  return codeAt(css, offset) === HYPHEN_MINUS && codeAt(css, offset + 1) === HYPHEN_MINUS;
}

/** Whether the name between two offsets is that of a custom property, with any escapes. */
export function isCustomName(css: string, start: number, end: number): boolean {
  if (startsWithDashes(css, start)) return true;
  const mayBeEscaped = codeAt(css, start) === REVERSE_SOLIDUS || codeAt(css, start + 1) === REVERSE_SOLIDUS;
  return mayBeEscaped && decodeName(css, start, Math.min(end, start + 2 * LONGEST_ESCAPE)).startsWith("--");
}

/** CSS ignores the case of ASCII letters only. */
export function asciiLowerCase(text: string): string {
  if (!/[A-Z]/.test(text)) return text;
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return replaceEach(text, /[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The decoded name between two offsets, in lower case. */
export function keywordAt(css: string, start: number, end: number): string {
  return asciiLowerCase(decodeName(css, start, end));
}

/** The length of the longest escape: a backslash, six hex digits and CRLF. */
export const LONGEST_ESCAPE = 9;

/** Whether an odd number of backslashes stand before `offset`. */
export function isEscaped(css: string, offset: number): boolean {
  let first = offset;
  while (css[first - 1] === "\\") first--;
  return (offset - first) % 2 === 1;
}

/** What would close the token that runs from `start` to the end of `css`, if it is an unclosed comment, string or URL. */
export function missingCloser(css: string, type: number, start: number): string {
  if (type === Type.COMMENT) return css.length - start >= "/**/".length && css.endsWith("*/") ? "" : "*/";
  if (type !== Type.STRING && type !== Type.URL && type !== Type.BAD_URL) return "";
  const closer = type === Type.STRING ? css[start] : ")";
  return css.length - start > 1 && css.endsWith(closer) && !isEscaped(css, css.length - 1) ? "" : closer;
}

/** Only a stylesheet that starts with exactly this declares its encoding. */
export const CHARSET_OPENING = '@charset "';
