// What Sass adds to the core's scanner, short of nesting: this file stops at each `#{`.
import { isNewlineAt, isQuote, kindAt, kindInside } from "../core/characters.ts";
import * as Code from "../core/codes.ts";
import { BROWSER_IDENTS, END, LETTER_U, NON_PRINTABLE } from "../core/kinds.ts";
import { consumeToken, type Scanner } from "../core/scanner.ts";
import { skipEscape, skipName, skipOrdinary, skipRun, wouldStartIdent } from "../core/skip.ts";
import { decodeName } from "../core/text.ts";
import * as Type from "../core/token-types.ts";
import { INTERPOLATION_START, LINE_COMMENT, OPERATOR, VARIABLE } from "./token-types.ts";

/** No token type: the scanner has passed just a quote or `url(`, and `skipText` must go on. */
export const OPENING = -1;

/** Line comments are much of typical SCSS, and a pattern passes them faster than a loop. */
const REST_OF_LINE = /[^\n\r\f]*/y;

/** Moves past one token or one OPENING, and returns its type. Every `}` is a RIGHT_CURLY here. */
export function consumeFlat(scanner: Scanner): number {
  const kind = kindAt(scanner.css, scanner.offset);
  const type = kind > Type.RIGHT_CURLY && kind <= LETTER_U ? consumeSass(scanner, kind) : END;
  return type === END ? consumeToken(scanner) : type;
}

/** The same for what Sass adds, or END where it adds nothing. It is too large to be inlined, so its caller can be. */
function consumeSass(scanner: Scanner, kind: number): number {
  const css = scanner.css + "";
  const start = scanner.offset;
  const next = kindAt(css, start + 1);
  let type: number = END;
  let end = start + 2;
  switch (kind) {
    case Code.DOLLAR_SIGN:
      if (!wouldStartIdent(css, start + 1, BROWSER_IDENTS)) return END;
      end = start + 1;
      while (end < css.length && kindInside(css, end) >= BROWSER_IDENTS) end++;
      scanner.offset = kindAt(css, end) === Code.REVERSE_SOLIDUS ? skipName(css, end, BROWSER_IDENTS) : end;
      return VARIABLE;
    case Code.NUMBER_SIGN:
      if (next === Type.LEFT_CURLY) type = INTERPOLATION_START;
      break;
    case Code.SOLIDUS:
      if (next !== Code.SOLIDUS) return END;
      REST_OF_LINE.lastIndex = end;
      REST_OF_LINE.test(css);
      scanner.offset = REST_OF_LINE.lastIndex;
      return LINE_COMMENT;
    case Code.EQUALS_SIGN:
    case Code.EXCLAMATION_MARK:
    case Code.LESS_THAN_SIGN:
    case Code.GREATER_THAN_SIGN:
      if (next === Code.EQUALS_SIGN) type = OPERATOR;
      break;
    case Code.FULL_STOP:
      if (next === Code.FULL_STOP && kindAt(css, end++) === Code.FULL_STOP) type = OPERATOR;
      break;
    case Code.QUOTATION_MARK:
    case Code.APOSTROPHE:
      // Most strings hold nothing that needs a closer look.
      end = skipOrdinary(css, start + 1);
      type = kindAt(css, end++) === kind ? Type.STRING : OPENING;
      if (type === OPENING) end = start + 1;
      break;
    case LETTER_U:
    case Code.REVERSE_SOLIDUS:
      end = skipName(css, start, BROWSER_IDENTS);
      if (kindAt(css, end) === Type.LEFT_PAREN && decodeName(css, start, end++).toLowerCase() === "url")
        type = OPENING;
  }
  if (type) scanner.offset = end;
  return type;
}

/** The kind of character that closes the OPENING which ends at `offset`. */
export function closerAfter(css: string, offset: number): number {
  const last = kindAt(css, offset - 1);
  return isQuote(last) ? last : Type.RIGHT_PAREN;
}

/**
 * Moves on through a string or a raw URL, past its end or past the next `#{`. Returns the token's type, or
 * INTERPOLATION_START, or FUNCTION where the URL turns out to be an expression.
 */
export function skipText(scanner: Scanner, closer: number): number {
  const { css } = scanner;
  const isUrl = closer === Type.RIGHT_PAREN;
  for (let offset = scanner.offset; ; ) {
    const ordinaryEnd = skipOrdinary(css, offset);
    offset = isUrl ? skipRun(css, ordinaryEnd, Type.WHITESPACE) : ordinaryEnd;
    const kind = kindAt(css, offset);
    scanner.offset = offset;
    if (kind === END || kind === closer) {
      if (kind === closer) scanner.offset++;
      return isUrl ? Type.URL : Type.STRING;
    }
    if (isUrl ? spoilsUrl(css, ordinaryEnd, offset) : isNewlineAt(css, offset))
      return isUrl ? Type.FUNCTION : Type.BAD_STRING;
    if (kind === Code.NUMBER_SIGN && kindAt(css, offset + 1) === Type.LEFT_CURLY) {
      scanner.offset += 2;
      return INTERPOLATION_START;
    }
    offset = kind === Code.REVERSE_SOLIDUS ? skipEscape(css, offset) : offset + 1;
  }
}

/** Whether the character at `offset`, after any whitespace from `blankStart`, cannot be in a raw URL. */
function spoilsUrl(css: string, blankStart: number, offset: number): boolean {
  const kind = kindAt(css, offset);
  if (kind === Code.REVERSE_SOLIDUS && isNewlineAt(css, offset + 1)) return true;
  return (
    offset > blankStart ||
    isQuote(kind) ||
    kind === Code.DOLLAR_SIGN ||
    kind === Type.LEFT_PAREN ||
    kind === NON_PRINTABLE
  );
}
