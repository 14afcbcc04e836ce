import { isNewlineAt, isQuote, kindAt, kindInside } from "./characters.ts";
import * as Code from "./codes.ts";
import { DIGIT, END, HYPHEN, type Idents, LETTER, NON_PRINTABLE, SPEC_IDENTS } from "./kinds.ts";
import { skipEscape, skipName, skipNumber, skipOrdinary, skipRun, wouldStartIdent } from "./skip.ts";
import { decodeName } from "./text.ts";
import * as Type from "./token-types.ts";
import type { TokenType } from "./types.ts";

/** All the state that there is between two tokens. */
export interface Scanner {
  css: string;
  offset: number;
  idents: Idents;
}

/**
 * "Consume a token": moves `scanner.offset` past one token and returns its type, or END.
 * It takes only the commonest tokens itself, to stay small enough for V8 to inline.
 */
export function consumeToken(scanner: Scanner): TokenType | typeof END {
  const css = scanner.css + "";
  const start = scanner.offset;
  if (start >= css.length) return END;
  let type = kindInside(css, start);
  let end = start + 1;
  if (type === Type.WHITESPACE) {
    while (end < css.length && kindInside(css, end) === Type.WHITESPACE) end++;
  } else if ((type >= LETTER && type < DIGIT) || (type === HYPHEN && kindAt(css, end) === HYPHEN)) {
    let kind = END;
    while (end < css.length && (kind = kindInside(css, end)) >= SPEC_IDENTS) end++;
    // One test sends on all that may change the token: the `>` of `-->`, `\` and BROWSER_LETTER.
    if (kind >= Code.GREATER_THAN_SIGN) return consumeRareToken(scanner, css, start, type, end);
    type = Type.IDENT;
    if (kind === Type.LEFT_PAREN) {
      type = Type.FUNCTION;
      end++;
    }
  } else if (type === Code.FULL_STOP && kindAt(css, end) !== DIGIT) type = Type.DELIM;
  else if (type > Type.RIGHT_CURLY) return consumeRareToken(scanner, css, start, type, start);
  scanner.offset = end;
  return type as TokenType;
}

/**
 * The rest of "consume a token", where a name is known to reach at least to `nameEnd`.
 * It is too large to be inlined, which keeps its caller small.
 */
function consumeRareToken(
  scanner: Scanner,
  css: string,
  start: number,
  kind: number,
  nameEnd: number,
): TokenType {
  const idents = scanner.idents;
  let end = skipNumber(css, start);
  if (end > start) {
    // "Consume a numeric token".
    const suffix = kindAt(css, end);
    if (suffix === Code.PERCENT_SIGN) return finish(scanner, Type.PERCENTAGE, end + 1);
    if (suffix >= Code.REVERSE_SOLIDUS && wouldStartIdent(css, end, idents)) {
      return finish(scanner, Type.DIMENSION, skipName(css, end, idents));
    }
    return finish(scanner, Type.NUMBER, end);
  }
  if (isQuote(kind)) return consumeString(scanner, css, start + 1, kind);
  if (kind === Code.NUMBER_SIGN && (end = skipName(css, start + 1, idents)) > start + 1)
    return finish(scanner, Type.HASH, end);
  if (kind === Code.COMMERCIAL_AT && wouldStartIdent(css, start + 1, idents)) {
    return finish(scanner, Type.AT_KEYWORD, skipName(css, start + 1, idents));
  }
  if (css.startsWith("/*", start)) {
    end = css.indexOf("*/", start + 2);
    return finish(scanner, Type.COMMENT, end < 0 ? css.length : end + 2);
  }
  if (kind === Code.LESS_THAN_SIGN && css.startsWith("<!--", start))
    return finish(scanner, Type.CDO, start + 4);
  if (css.startsWith("-->", start)) return finish(scanner, Type.CDC, start + 3);
  if (wouldStartIdent(css, start, idents))
    return consumeIdentLike(scanner, css, start, skipName(css, nameEnd, idents));
  return finish(scanner, Type.DELIM, start + 1);
}

/** "Consume an ident-like token", given its name. Whitespace between `url(` and a quote is left over. */
function consumeIdentLike(scanner: Scanner, css: string, start: number, end: number): TokenType {
  if (kindAt(css, end) !== Type.LEFT_PAREN) return finish(scanner, Type.IDENT, end);
  const body = skipRun(css, end + 1, Type.WHITESPACE);
  if (isQuote(kindAt(css, body)) || decodeName(css, start, end).toLowerCase() !== "url") {
    return finish(scanner, Type.FUNCTION, end + 1);
  }
  return consumeUrl(scanner, css, body);
}

/** "Consume a string token", from just past its opening quote. */
function consumeString(scanner: Scanner, css: string, offset: number, quote: number): TokenType {
  for (;;) {
    offset = skipOrdinary(css, offset);
    const kind = kindAt(css, offset);
    if (kind === END) return finish(scanner, Type.STRING, offset);
    if (kind === quote) return finish(scanner, Type.STRING, offset + 1);
    if (isNewlineAt(css, offset)) return finish(scanner, Type.BAD_STRING, offset);
    offset = kind === Code.REVERSE_SOLIDUS ? skipEscape(css, offset) : offset + 1;
  }
}

/** "Consume a url token" and "consume the remnants of a bad url", which end at the same place. */
function consumeUrl(scanner: Scanner, css: string, offset: number): TokenType {
  for (let type: TokenType = Type.URL; ; ) {
    const ordinaryEnd = skipOrdinary(css, offset);
    offset = skipRun(css, ordinaryEnd, Type.WHITESPACE);
    const kind = kindAt(css, offset);
    if (kind === END) return finish(scanner, type, offset);
    if (kind === Type.RIGHT_PAREN) return finish(scanner, type, offset + 1);
    if (
      offset > ordinaryEnd ||
      kind === Type.LEFT_PAREN ||
      kind === NON_PRINTABLE ||
      isQuote(kind) ||
      (kind === Code.REVERSE_SOLIDUS && isNewlineAt(css, offset + 1))
    ) {
      type = Type.BAD_URL;
    }
    offset = kind === Code.REVERSE_SOLIDUS ? skipEscape(css, offset) : offset + 1;
  }
}

function finish(scanner: Scanner, type: TokenType, end: number): TokenType {
  scanner.offset = end;
  return type;
}
