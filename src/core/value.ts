import { isSign, kindAt } from "./characters.ts";
import { BROWSER_LETTER, DIGIT } from "./kinds.ts";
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
export function value<T extends Token>(css: string, token: Readonly<T>): TokenValue<T[0]>;
export function value(css: string, token: Readonly<Token>): TokenValue {
  checkString(css);
  // Destructuring would run the array's iterator.
  const type = token[0];
  const start = token[1];
  const end = token[2];
  if (type >= Type.WHITESPACE || type === Type.DELIM) return css.slice(start, end);
  if (type <= Type.FUNCTION && type > Type.COMMENT)
    return decodeName(css, start, type === Type.IDENT ? end : end - 1);
  return rareValue(type, css.slice(start, end));
}

function rareValue(type: TokenType, raw: string): TokenValue {
  if (type >= Type.NUMBER) return numericValue(type, raw);
  if (type === Type.AT_KEYWORD) return decodeName(raw, 1);
  if (type === Type.HASH) {
    return {
      type: wouldStartIdent(raw, 1, BROWSER_LETTER) ? "id" : "unrestricted",
      value: decodeName(raw, 1),
    };
  }
  if (type === Type.STRING) return decodeText(raw.slice(1), kindAt(raw, 0));
  if (type === Type.URL) {
    return decodeText(raw.slice(skipRun(raw, raw.indexOf("(") + 1, Type.WHITESPACE)), Type.RIGHT_PAREN);
  }
  return type === Type.COMMENT ? raw.slice(2).replace(/\*\/$/, "") : null;
}

function numericValue(type: TokenType, raw: string): NumericValue {
  const end = skipNumber(raw, 0);
  const sign = isSign(kindAt(raw, 0));
  const result: NumericValue & Partial<DimensionValue> = {
    type: skipRun(raw, +sign, DIGIT) < end ? "number" : "integer",
    value: +raw.slice(0, end),
  };
  if (sign) result.signCharacter = raw[0] as "+" | "-";
  if (type === Type.DIMENSION) result.unit = decodeName(raw, end);
  return result;
}
