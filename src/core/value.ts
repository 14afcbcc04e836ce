import * as Code from "./char-codes.ts";
import { type DimensionValue, decodeNumeric, type NumericValue } from "./decode-number.ts";
import { decodeName, decodeText } from "./decode-text.ts";
import { skipWhitespace, wouldStartIdentSequence } from "./lookahead.ts";
import { checkString } from "./options.ts";
import type { AnyToken, TokenType, types } from "./token.ts";
import * as Type from "./token-types.ts";

/** The value of a HASH token, without its `#`. Only an `"id"` can be an ID selector. */
export interface HashValue {
  /** It is "id" if the name could be an identifier: `#a1`, but not `#1a`. */
  type: "id" | "unrestricted";
  /** The decoded name. */
  value: string;
}

/** What `value` returns for a token of type `T`. For a plain `number`, it can be any value. */
export type TokenValue<T extends number = TokenType> = T extends typeof types.HASH
  ? HashValue
  : T extends typeof types.DIMENSION
    ? DimensionValue
    : T extends typeof types.NUMBER | typeof types.PERCENTAGE
      ? NumericValue
      : T extends typeof types.BAD_STRING | typeof types.BAD_URL
        ? null
        : number extends T
          ? string | HashValue | NumericValue | DimensionValue | null
          : string;

/** Decodes a token of `css`: its text without escapes and delimiters, or its number and unit. */
export function value<T extends AnyToken>(css: string, token: T): TokenValue<T[0]>;
export function value(css: string, token: AnyToken): TokenValue {
  checkString(css);
  return decodeToken(css, token[0], token[1], token[2], false);
}

/** `isPlain` says that a name or a string is known to need no decoding, and a string to be closed. @internal */
export function decodeToken(
  css: string,
  type: number,
  start: number,
  end: number,
  isPlain: boolean,
): TokenValue {
  switch (type) {
    case Type.IDENT:
      return decodeName(css, start, end, isPlain);
    case Type.FUNCTION:
      return decodeName(css, start, end - 1, isPlain);
    case Type.AT_KEYWORD:
      return decodeName(css, start + 1, end, isPlain);
    case Type.HASH:
      return {
        type: wouldStartIdentSequence(css.slice(start, end), 1, "browser") ? "id" : "unrestricted",
        value: decodeName(css, start + 1, end, isPlain),
      };
    case Type.NUMBER:
    case Type.PERCENTAGE:
    case Type.DIMENSION:
      return decodeNumeric(css, type, start, end, isPlain);
    case Type.STRING:
      return isPlain
        ? css.slice(start + 1, end - 1)
        : decodeText(css.slice(start + 1, end), css.charCodeAt(start));
    case Type.URL:
      return decodeText(
        css.slice(skipWhitespace(css, css.indexOf("(", start) + 1), end),
        Code.RIGHT_PARENTHESIS,
      );
    case Type.COMMENT: {
      const text = css.slice(start + "/*".length, end);
      return text.endsWith("*/") ? text.slice(0, -"*/".length) : text;
    }
    case Type.BAD_STRING:
    case Type.BAD_URL:
      return null;
    default:
      // Half of all tokens are one character, and slicing would be a call.
      return end - start === 1 ? css[start] : css.slice(start, end);
  }
}
