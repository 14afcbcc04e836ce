// The spec's "Tokenizer Algorithms", under its names. They find a token's type and end, and decode nothing.
// https://drafts.csswg.org/css-syntax-3/#tokenizer-algorithms
import * as Code from "./char-codes.ts";
import { isDigit, isIdentStart, isNewline, isQuote, isUrlText, isWhitespace } from "./characters.ts";
import { codeAt, finish, type Input } from "./input.ts";
import {
  isValidEscape,
  skipEscape,
  skipIdentSequence,
  skipNumber,
  skipWhitespace,
  spells,
  wouldStartIdentSequence,
  wouldStartNumber,
} from "./lookahead.ts";
import { skipTo, stopsWhere } from "./search.ts";
import type { TokenType } from "./token.ts";
import * as Type from "./token-types.ts";

// What ends the plain text of a string, of a URL and of a bad URL.
const STRING_STOPS = /* @__PURE__ */ stopsWhere(
  (code) => isQuote(code) || isNewline(code) || code === Code.REVERSE_SOLIDUS,
);
const URL_STOPS = /* @__PURE__ */ stopsWhere((code) => !isUrlText(code));
const BAD_URL_STOPS = /* @__PURE__ */ stopsWhere(
  (code) => code === Code.RIGHT_PARENTHESIS || code === Code.REVERSE_SOLIDUS,
);

/**
 * "Consume a token" at `input.end`, where a comment is a token too.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-token
 */
export function consumeToken(input: Input): TokenType | typeof Type.EOF {
  const { css, idents } = input;
  const start = (input.start = input.end);
  const code = codeAt(css, start);
  const next = (input.end = start + 1);
  switch (code) {
    case Code.QUOTATION_MARK:
    case Code.APOSTROPHE:
      return consumeStringToken(input, code);
    case Code.NUMBER_SIGN:
      input.end = skipIdentSequence(css, next, idents);
      return input.end > next ? Type.HASH : Type.DELIM;
    case Code.LEFT_PARENTHESIS:
      return Type.LEFT_PAREN;
    case Code.RIGHT_PARENTHESIS:
      return Type.RIGHT_PAREN;
    case Code.PLUS_SIGN:
    case Code.FULL_STOP:
      return wouldStartNumber(css, start) ? consumeNumericToken(input) : Type.DELIM;
    case Code.COMMA:
      return Type.COMMA;
    case Code.HYPHEN_MINUS:
      if (wouldStartNumber(css, start)) return consumeNumericToken(input);
      if (css.startsWith("-->", start)) return finish(input, Type.CDC, start + "-->".length);
      return wouldStartIdentSequence(css, start, idents) ? consumeIdentLikeToken(input) : Type.DELIM;
    case Code.SOLIDUS:
      return codeAt(css, next) === Code.ASTERISK ? consumeComment(input) : Type.DELIM;
    case Code.COLON:
      return Type.COLON;
    case Code.SEMICOLON:
      return Type.SEMICOLON;
    case Code.LESS_THAN_SIGN:
      return css.startsWith("<!--", start) ? finish(input, Type.CDO, start + "<!--".length) : Type.DELIM;
    case Code.COMMERCIAL_AT:
      if (!wouldStartIdentSequence(css, next, idents)) return Type.DELIM;
      return finish(input, Type.AT_KEYWORD, skipIdentSequence(css, next, idents));
    case Code.LEFT_SQUARE_BRACKET:
      return Type.LEFT_SQUARE;
    case Code.REVERSE_SOLIDUS:
      return isValidEscape(css, start) ? consumeIdentLikeToken(input) : Type.DELIM;
    case Code.RIGHT_SQUARE_BRACKET:
      return Type.RIGHT_SQUARE;
    case Code.LEFT_CURLY_BRACKET:
      return Type.LEFT_CURLY;
    case Code.RIGHT_CURLY_BRACKET:
      return Type.RIGHT_CURLY;
    case Code.EOF:
      return finish(input, Type.EOF, start);
    default:
      if (isWhitespace(code)) return finish(input, Type.WHITESPACE, skipWhitespace(css, next));
      if (isDigit(code)) return consumeNumericToken(input);
      return isIdentStart(code, idents) ? consumeIdentLikeToken(input) : Type.DELIM;
  }
}

/**
 * "Consume comments", for one comment.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-comment
 */
function consumeComment(input: Input): TokenType {
  const closing = input.css.indexOf("*/", input.start + "/*".length);
  return finish(input, Type.COMMENT, closing < 0 ? input.css.length : closing + "*/".length);
}

/**
 * "Consume a numeric token".
 * @see https://drafts.csswg.org/css-syntax-3/#consume-numeric-token
 */
function consumeNumericToken(input: Input): TokenType {
  const { css, start, idents } = input;
  const end = skipNumber(css, start);
  if (wouldStartIdentSequence(css, end, idents))
    return finish(input, Type.DIMENSION, skipIdentSequence(css, end, idents));
  return codeAt(css, end) === Code.PERCENT_SIGN
    ? finish(input, Type.PERCENTAGE, end + 1)
    : finish(input, Type.NUMBER, end);
}

/**
 * "Consume an ident-like token". Whitespace between `url(` and a quote is left for a token of its own.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-ident-like-token
 */
function consumeIdentLikeToken(input: Input): TokenType {
  const { css, start, idents } = input;
  const end = skipIdentSequence(css, start, idents);
  if (codeAt(css, end) !== Code.LEFT_PARENTHESIS) return finish(input, Type.IDENT, end);
  const body = skipWhitespace(css, end + 1);
  const isUrl = spells(css, start, end, "url") && !isQuote(codeAt(css, body));
  return isUrl ? consumeUrlToken(input, body) : finish(input, Type.FUNCTION, end + 1);
}

/**
 * "Consume a string token", from past its opening quote.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-string-token
 */
function consumeStringToken(input: Input, quote: number): TokenType {
  const { css } = input;
  for (let offset = input.end; ; ) {
    offset = skipTo(STRING_STOPS, css, offset);
    const code = codeAt(css, offset);
    if (code === quote) return finish(input, Type.STRING, offset + 1);
    if (code === Code.EOF) return finish(input, Type.STRING, offset);
    if (isNewline(code)) return finish(input, Type.BAD_STRING, offset);
    offset = code === Code.REVERSE_SOLIDUS ? skipEscape(css, offset) : offset + 1;
  }
}

/**
 * "Consume a url token", from past its `(` and any whitespace.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-url-token
 */
function consumeUrlToken(input: Input, offset: number): TokenType {
  const { css } = input;
  offset = skipTo(URL_STOPS, css, offset);
  while (isValidEscape(css, offset)) offset = skipTo(URL_STOPS, css, skipEscape(css, offset));
  offset = skipWhitespace(css, offset);
  const isAtEnd = offset === css.length || codeAt(css, offset) === Code.RIGHT_PARENTHESIS;
  return finish(input, isAtEnd ? Type.URL : Type.BAD_URL, skipRemnantsOfUrl(css, offset));
}

/**
 * Where "consume the remnants of a bad url" ends. A good URL's only remnant is its `)`.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-remnants-of-bad-url
 */
function skipRemnantsOfUrl(css: string, offset: number): number {
  offset = skipTo(BAD_URL_STOPS, css, offset);
  while (codeAt(css, offset) === Code.REVERSE_SOLIDUS)
    offset = skipTo(BAD_URL_STOPS, css, skipEscape(css, offset));
  return Math.min(offset + 1, css.length);
}
