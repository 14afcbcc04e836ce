// Nine tokens in ten are punctuation, whitespace, a plain name or a whole number. This file takes those itself,
// and leaves any token in doubt to the tokenizer. The lexer's speed comes from here, and so do its tricks:
// - It makes no call for a character, because only a warm optimiser removes calls.
// - It reads with `"".charCodeAt.call(css, offset)`, which looks nothing up. V8 has a dozen inner forms of
//   string, and `css.charCodeAt` turns several times slower once it has met five of them.
// - It calls the tokenizer from one place. V8 throws compiled code away at each call that it has not yet seen run.
import * as Code from "./char-codes.ts";
import { IS_PLAIN_IN_NAME, isAsciiIdentStart, isDigit, isWhitespace, tabulateAscii } from "./characters.ts";
import type { Input } from "./input.ts";
import type { TokenType } from "./token.ts";
import * as Type from "./token-types.ts";
import { consumeToken } from "./tokenizer.ts";

/** No token type: the tokenizer must decide. */
export const IN_DOUBT = 0;

/** In the order of their types, from COLON. */
const PUNCTUATION = ":;,[](){}";

/** The type that each ASCII character is likely to start. */
export const LIKELY_TYPE: Uint8Array = /* @__PURE__ */ tabulateAscii((code) => {
  if (isWhitespace(code)) return Type.WHITESPACE;
  if (isAsciiIdentStart(code)) return Type.IDENT;
  if (isDigit(code)) return Type.NUMBER;
  const index = PUNCTUATION.indexOf(String.fromCharCode(code));
  return index < 0 ? IN_DOUBT : Type.COLON + index;
});

/** Moves to the next token, and returns its type. */
export function advance(input: Input): TokenType | typeof Type.EOF {
  return consumeCommon(input) || consumeToken(input);
}

function consumeCommon(input: Input): TokenType | typeof IN_DOUBT {
  const { css, length, end: start } = input;
  input.start = start;
  let end = start + 1;
  if (end >= length) return IN_DOUBT;
  let code: number = "".charCodeAt.call(css, start);
  let type: number = code < Code.FIRST_NON_ASCII ? LIKELY_TYPE[code] : IN_DOUBT;

  const isPunctuation = type >= Type.COLON;
  if (isPunctuation) {
    input.end = end;
    return type as TokenType;
  }
  if (type === Type.WHITESPACE) {
    for (; end < length; end++) {
      code = "".charCodeAt.call(css, end);
      if (code !== Code.SPACE && (code > Code.SPACE || LIKELY_TYPE[code] !== Type.WHITESPACE)) break;
    }
    input.end = end;
    return Type.WHITESPACE;
  }
  if (type === Type.NUMBER) {
    for (; end < length; end++) {
      code = "".charCodeAt.call(css, end);
      if (code < Code.DIGIT_ZERO || code > Code.DIGIT_NINE) break;
    }
    const following = code < Code.FIRST_NON_ASCII ? LIKELY_TYPE[code] : IN_DOUBT;
    const mayBeExponent = (code | Code.LOWER_CASE) === Code.SMALL_E;
    if (following === IN_DOUBT || mayBeExponent) return IN_DOUBT;
    if (following !== Type.IDENT) {
      input.end = end;
      return Type.NUMBER;
    }
    type = Type.DIMENSION;
  } else if (type !== Type.IDENT) {
    const second: number = "".charCodeAt.call(css, end);
    const isLetter = second >= Code.SMALL_A && second <= Code.SMALL_Z;
    if (code === Code.FULL_STOP && isLetter) {
      input.end = end;
      return Type.DELIM;
    }
    if (code !== Code.HYPHEN_MINUS || !(isLetter || second === Code.HYPHEN_MINUS)) return IN_DOUBT;
    type = Type.IDENT;
  }

  // What is left is a name, or the unit of a dimension.
  for (; end < length; end++) {
    code = "".charCodeAt.call(css, end);
    if (code >= Code.FIRST_NON_ASCII || IS_PLAIN_IN_NAME[code] !== 1) break;
  }
  if (code === Code.LEFT_PARENTHESIS && type === Type.IDENT) {
    const mayBeUrl = ("".charCodeAt.call(css, end - 1) | Code.LOWER_CASE) === Code.SMALL_L;
    if (mayBeUrl) return IN_DOUBT;
    input.end = input.plainEnd = end + 1;
    return Type.FUNCTION;
  }
  const mayGoOn = code >= Code.FIRST_NON_ASCII || code === Code.REVERSE_SOLIDUS || code === Code.NULL;
  const mayBeCdc = code === Code.GREATER_THAN_SIGN;
  if (mayGoOn || mayBeCdc) return IN_DOUBT;
  input.end = input.plainEnd = end;
  return type as TokenType;
}
