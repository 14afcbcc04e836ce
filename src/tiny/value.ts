// The values of tokens, in few bytes. Tests hold them equal to those of core/value.ts.
import type { DimensionValue, NumericValue } from "../core/decode-number.ts";
import { checkString } from "../core/options.ts";
import type { AnyToken } from "../core/token.ts";
import * as Type from "../core/token-types.ts";
import type { TokenValue } from "../core/value.ts";
import { decode, isPlain } from "./decode.ts";
import * as Pattern from "./patterns.ts";
import { forgetInput, moveTo, offset, take, takeAll, takeStringText } from "./tokenizer.ts";

/** Decodes a token of `css`: its text without escapes and delimiters, or its number and unit. */
export function value<T extends AnyToken>(css: string, token: T): TokenValue<T[0]>;
export function value(css: string, token: AnyToken): TokenValue {
  checkString(css);
  const type = token[0];
  // Half of all tokens are one character, and slicing would be a call.
  const text = token[2] - token[1] > 1 ? css.slice(token[1], token[2]) : css[token[1]];
  if (type > Type.DIMENSION || type === Type.DELIM || (type === Type.IDENT && isPlain(text))) return text;
  moveTo(text, 1);
  const result = decodeToken(type, text);
  forgetInput();
  return result;
}

/** The tokenizer stands after the first character of `text`. */
function decodeToken(type: number, text: string): TokenValue {
  if (type === Type.IDENT) return decode(text);
  if (type === Type.FUNCTION) return decode(text.slice(0, -1));
  if (type === Type.AT_KEYWORD) return decode(text.slice(1));
  if (type === Type.COMMENT) return text.slice(2).replace(/\*\/$/, "");
  if (type === Type.STRING) return decode(takeStringText(), true);
  if (type === Type.HASH)
    return { type: take(Pattern.BROWSER_NAMES[0]) ? "id" : "unrestricted", value: decode(text.slice(1)) };
  if (type === Type.URL) {
    take(/[^(]*\([ \t\n\r\f]*/y);
    return decode(takeAll(Pattern.URL_TEXT));
  }
  // Before the numeric types, only BAD_STRING and BAD_URL are left.
  return type < Type.NUMBER ? null : decodeNumeric(type, text);
}

function decodeNumeric(type: number, text: string): NumericValue {
  moveTo(text, 0);
  take(Pattern.NUMBER);
  const number = text.slice(0, offset);
  const result = { type: /[.e]/i.test(number) ? "number" : "integer", value: +number } as DimensionValue;
  if (text[0] === "+" || text[0] === "-") result.signCharacter = text[0];
  if (type === Type.DIMENSION) result.unit = decode(text.slice(offset));
  return result;
}
