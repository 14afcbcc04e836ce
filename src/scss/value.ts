import { decodeName, decodeText } from "../core/decode-text.ts";
import { skipWhitespace } from "../core/lookahead.ts";
import { checkString } from "../core/options.ts";
import type { AnyToken } from "../core/token.ts";
import * as Type from "../core/token-types.ts";
import { consumeToken } from "../core/tokenizer.ts";
import { decodeToken, type TokenValue } from "../core/value.ts";
import { inputAt } from "../shared/fragment.ts";
import { detached } from "../shared/strings.ts";
import { RAW_PRELUDE } from "./modes.ts";
import { Nesting } from "./nesting.ts";
import { INTERPOLATION_START, LINE_COMMENT, VARIABLE } from "./token-types.ts";
import { closerAfter, consumeFlat, skipText } from "./tokenizer.ts";

/** The core's `value`, extended. A line comment has no `//`, a variable no `$`, and interpolation stays as written. */
export function value<T extends AnyToken>(scss: string, token: T): TokenValue<T[0]>;
export function value(scss: string, token: AnyToken): TokenValue {
  checkString(scss);
  return decodeScssToken(scss, token[0], token[1], token[2]);
}

/** @internal */
export function decodeScssToken(scss: string, type: number, start: number, end: number): TokenValue {
  if (type === LINE_COMMENT) return scss.slice(start + 2, end);
  if (type === VARIABLE) return decodeName(scss, start + 1, end);
  const raw = type === Type.STRING || type === Type.URL ? scss.slice(start, end) : "";
  const isInterpolated = raw.includes("#{") && !(type === Type.STRING && isPlainString(scss, start, end));
  return isInterpolated ? decodeInterpolated(raw, type) : decodeToken(scss, type, start, end, false);
}

/** Enough of the text before a string to see its at-keyword, or the `@import` of a short list. */
const LOOK_BACK = 200;
const BEFORE_PLAIN_STRING = /@(import|use|forward|charset)\s*$|@import[^;(]*,\s*$/;

/**
 * Whether a `#{` in this string is only text, as in an `@import`. A token does not say, so this looks at what
 * stands before it, and at where it would end if it did hold an interpolation.
 */
function isPlainString(scss: string, start: number, end: number): boolean {
  if (BEFORE_PLAIN_STRING.test(detached(scss.slice(Math.max(0, start - LOOK_BACK), start)))) {
    const plain = inputAt(scss, start, "browser");
    if (consumeToken(plain) === Type.STRING && plain.end === end) return true;
  }
  const input = inputAt(scss.slice(start, end + 1), 1, "browser");
  return new Nesting(input).consumeText() !== Type.STRING || input.end !== end - start;
}

/** Decodes the text of a string or a URL around its interpolations. */
function decodeInterpolated(raw: string, type: number): string {
  const input = inputAt(raw, 0, "browser");
  const nesting = new Nesting(input);
  consumeFlat(input, RAW_PRELUDE);
  const closer = closerAfter(raw, input.end);
  if (type === Type.URL) input.end = skipWhitespace(raw, input.end);
  // Neighbouring pieces with nothing to decode are taken as one slice, so that millions of them fit the heap.
  let text = "";
  let copied = input.end;
  for (let start = copied; ; start = input.end) {
    const isLast = skipText(input, closer) !== INTERPOLATION_START;
    const piece = raw.slice(start, isLast ? raw.length : input.end - "#{".length);
    const decoded = piece && decodeText(piece, closer);
    if (isLast || decoded !== piece) {
      text += raw.slice(copied, start) + decoded;
      copied = start + piece.length;
    }
    if (isLast) return text;
    nesting.skipInterpolation();
  }
}
