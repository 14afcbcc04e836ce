// What Sass adds to the core's tokenizer, short of nesting: this file stops at each `#{`.
import * as Code from "../core/char-codes.ts";
import { isNewline, isQuote, isUrlText } from "../core/characters.ts";
import { codeAt, finish, type Input } from "../core/input.ts";
import {
  isValidEscape,
  skipEscape,
  skipIdentSequence,
  skipWhitespace,
  spells,
  wouldStartIdentSequence,
  wouldStartNumber,
} from "../core/lookahead.ts";
import { skipTo, stopsWhere } from "../core/search.ts";
import * as Type from "../core/token-types.ts";
import { consumeToken } from "../core/tokenizer.ts";
import { CUSTOM_VALUE, isCopied, RAW_PRELUDE, takesPlainString } from "./modes.ts";
import { consumeSassNumber } from "./number.ts";
import { INTERPOLATION_START, LINE_COMMENT, OPERATOR, VARIABLE } from "./token-types.ts";

/** No token type: the input has passed just a quote or `url(`, and `skipText` must go on. */
export const OPENING = -1;

const LINE_ENDS = /* @__PURE__ */ stopsWhere(isNewline);
// What may end the plain text of a string, and of a URL.
const STRING_STOPS = /* @__PURE__ */ stopsWhere(
  (code) => isQuote(code) || isNewline(code) || code === Code.REVERSE_SOLIDUS || code === Code.NUMBER_SIGN,
);
const URL_STOPS = /* @__PURE__ */ stopsWhere(
  (code) => !isUrlText(code) || code === Code.DOLLAR_SIGN || code === Code.NUMBER_SIGN,
);

/** Moves past one token or one OPENING, and returns its type. Every `}` is a RIGHT_CURLY here. */
export function consumeFlat(input: Input, mode: number): number {
  const { css, end: start } = input;
  const next = start + 1;
  switch (codeAt(css, start)) {
    case Code.DOLLAR_SIGN:
      if (!wouldStartIdentSequence(css, next, "browser")) break;
      return finish(input, VARIABLE, skipIdentSequence(css, next, "browser"));
    case Code.NUMBER_SIGN:
      if (codeAt(css, next) === Code.LEFT_CURLY_BRACKET) return finish(input, INTERPOLATION_START, next + 1);
      break;
    case Code.SOLIDUS:
      if (codeAt(css, next) !== Code.SOLIDUS || mode === CUSTOM_VALUE) break;
      return finish(input, LINE_COMMENT, skipTo(LINE_ENDS, css, next));
    case Code.EQUALS_SIGN:
    case Code.EXCLAMATION_MARK:
    case Code.LESS_THAN_SIGN:
    case Code.GREATER_THAN_SIGN:
      if (codeAt(css, next) === Code.EQUALS_SIGN) return finish(input, OPERATOR, next + 1);
      break;
    case Code.FULL_STOP:
      if (css.startsWith("...", start)) return finish(input, OPERATOR, start + "...".length);
      break;
    case Code.QUOTATION_MARK:
    case Code.APOSTROPHE:
      if (takesPlainString(mode)) break;
      return finish(input, OPENING, next);
  }
  if (wouldStartNumber(css, start) && !isCopied(mode)) return consumeSassNumber(input);
  const nameEnd = wouldStartIdentSequence(css, start, "browser")
    ? skipIdentSequence(css, start, "browser")
    : start;
  return opensUrl(css, start, nameEnd, mode) ? finish(input, OPENING, nameEnd + 1) : consumeToken(input);
}

/** Whether the name between two offsets is followed by what may be raw URL text. */
function opensUrl(css: string, start: number, end: number, mode: number): boolean {
  if (codeAt(css, end) !== Code.LEFT_PARENTHESIS) return false;
  if (spells(css, start, end, "url")) return true;
  if (!isCopied(mode) || codeAt(css, end + 1) === Code.RIGHT_PARENTHESIS) return false;
  return spells(css, start, end, "url-prefix") || (mode === RAW_PRELUDE && spells(css, start, end, "domain"));
}

/** The character that closes the OPENING which ends at `offset`. */
export function closerAfter(css: string, offset: number): number {
  const last = css.charCodeAt(offset - 1);
  return isQuote(last) ? last : Code.RIGHT_PARENTHESIS;
}

/**
 * Moves on through a string or a raw URL, past its end or past the next `#{`. Returns the token's type, or
 * INTERPOLATION_START, or FUNCTION where the URL turns out to be an expression.
 */
export function skipText(input: Input, closer: number): number {
  const { css } = input;
  const isUrl = closer === Code.RIGHT_PARENTHESIS;
  const type = isUrl ? Type.URL : Type.STRING;
  const stops = isUrl ? URL_STOPS : STRING_STOPS;
  for (let offset = input.end; (offset = skipTo(stops, css, offset)) < css.length; ) {
    const code = codeAt(css, offset);
    if (code === closer) return finish(input, type, offset + 1);
    if (code === Code.NUMBER_SIGN && codeAt(css, offset + 1) === Code.LEFT_CURLY_BRACKET) {
      return finish(input, INTERPOLATION_START, offset + 2);
    }
    if (code === Code.REVERSE_SOLIDUS && (!isUrl || isValidEscape(css, offset)))
      offset = skipEscape(css, offset);
    else if (isUrl ? isUrlText(code) && code !== Code.DOLLAR_SIGN : !isNewline(code)) offset++;
    else if (!isUrl) return finish(input, Type.BAD_STRING, offset);
    else {
      offset = skipWhitespace(css, offset);
      if (offset < css.length && css.charCodeAt(offset) !== closer) return Type.FUNCTION;
    }
  }
  return finish(input, type, css.length);
}
