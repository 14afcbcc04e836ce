import { isSign, kindAt } from "./characters.ts";
import { BROWSER_IDENTS, DIGIT } from "./kinds.ts";
import { checkString } from "./lex.ts";
import { skipNumber, skipRun, wouldStartIdent } from "./skip.ts";
import { decodeName, decodeText } from "./text.ts";
import * as Type from "./token-types.ts";
import type { Token, TokenType } from "./types.ts";

/** The value of a HASH token, without its `#`. Only an `"id"` can be an ID selector. */
export interface HashValue {
  type: "id" | "unrestricted";
  value: string;
}

/** The value of a NUMBER or PERCENTAGE token. It has a `signCharacter` only when one was written. */
export interface NumericValue {
  type: "integer" | "number";
  value: number;
  signCharacter?: "+" | "-";
}

/** The value of a DIMENSION token. The unit is decoded, and keeps its case. */
export interface DimensionValue extends NumericValue {
  unit: string;
}

/** What `value` returns for a token of type `T`. */
export type TokenValue<T extends number = TokenType> = T extends typeof Type.HASH
  ? HashValue
  : T extends typeof Type.DIMENSION
    ? DimensionValue
    : T extends typeof Type.NUMBER | typeof Type.PERCENTAGE
      ? NumericValue
      : T extends typeof Type.BAD_STRING | typeof Type.BAD_URL
        ? null
        : string;

/** Decodes a token of `css`: its text without escapes and delimiters, or its number and unit. */
export function value<T extends Readonly<Token>>(css: string, token: T): TokenValue<T[0]>;
export function value(css: string, token: Readonly<Token>): TokenValue {
  checkString(css);
  // Destructuring would run the array's iterator, and slicing one character would be a call.
  if (token[0] >= Type.WHITESPACE || token[0] === Type.DELIM) {
    return token[2] - token[1] === 1 ? css[token[1]] : css.slice(token[1], token[2]);
  }
  return decodeValue(css, token[0], token[1], token[2]);
}

/** The values that are not source text, in one function too large to be inlined, so that `value` can be. */
function decodeValue(css: string, type: TokenType, start: number, end: number): TokenValue {
  if (type === Type.IDENT) return decodeName(css, start, end);
  if (type === Type.FUNCTION) return decodeName(css, start, end - 1);
  if (type === Type.AT_KEYWORD) return decodeName(css, start + 1, end);
  const raw = css.slice(start, end);
  if (type >= Type.NUMBER) {
    const digitsEnd = skipNumber(raw, 0);
    const result: NumericValue & Partial<DimensionValue> = {
      type: skipRun(raw, +isSign(kindAt(raw, 0)), DIGIT) < digitsEnd ? "number" : "integer",
      // This stops where the number does, since a unit never starts like an exponent.
      value: parseFloat(raw),
    };
    if (isSign(kindAt(raw, 0))) result.signCharacter = raw[0] as "+" | "-";
    if (type === Type.DIMENSION) result.unit = decodeName(css, start + digitsEnd, end);
    return result;
  }
  if (type === Type.HASH) {
    return {
      type: wouldStartIdent(raw, 1, BROWSER_IDENTS) ? "id" : "unrestricted",
      value: decodeName(css, start + 1, end),
    };
  }
  if (type === Type.STRING) return decodeText(raw.slice(1), kindAt(raw, 0));
  if (type === Type.URL) {
    return decodeText(raw.slice(skipRun(raw, raw.indexOf("(") + 1, Type.WHITESPACE)), Type.RIGHT_PAREN);
  }
  return type === Type.COMMENT ? raw.slice(2).replace(/\*\/$/, "") : null;
}
