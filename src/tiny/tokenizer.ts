// The spec's tokenizer in few bytes. Tests hold it equal to core/tokenizer.ts.
//
// Calling a pattern costs as much as reading ten characters, so the most common ones are tested by their codes.
import * as Code from "../core/char-codes.ts";
import * as Type from "../core/token-types.ts";
import { decode } from "./decode.ts";
import * as Pattern from "./patterns.ts";

// All lexers share this position. Each sets it before a token, and no other code runs until that token ends.
let css = "";
export let offset = 0;

export function moveTo(text: string, start: number): void {
  css = text;
  offset = start;
}

/** Lets go of the input. The engine keeps the last string that a pattern matched too, as `RegExp.input`. */
export function forgetInput(): void {
  moveTo("", 0);
  take(/$/y);
}

/** Moves past a match, if there is one. */
export function take(pattern: RegExp): boolean {
  pattern.lastIndex = offset;
  const isMatch = pattern.test(css);
  if (isMatch) offset = pattern.lastIndex;
  return isMatch;
}

/** Moves past all the matches in a row, and gives their text. */
export function takeAll(pattern: RegExp): string {
  const start = offset;
  while (take(pattern));
  return css.slice(start, offset);
}

/** Moves past the text of a string, from after its opening quote. */
export function takeStringText(): string {
  return takeAll(css[offset - 1] === '"' ? Pattern.IN_DOUBLE_QUOTES : Pattern.IN_SINGLE_QUOTES);
}

/** For each ASCII code, its place among the punctuation marks, which are in the order of their types. Or else -1. */
const PUNCTUATION = /* @__PURE__ */ Array.from({ length: Code.FIRST_NON_ASCII }, (_, code) =>
  ":;,[](){}".indexOf(String.fromCodePoint(code)),
);

/**
 * "Consume a token", and give its type.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-token
 */
export function consumeToken(names: Pattern.Names): number {
  const start = offset;
  const code = css.charCodeAt(offset++);
  if (isSmallLetter(code)) return consumeIdentLikeToken(start, names);
  if (isWhitespace(code)) {
    while (isWhitespace(css.charCodeAt(offset))) offset++;
    return Type.WHITESPACE;
  }
  if (PUNCTUATION[code] >= 0) return Type.COLON + PUNCTUATION[code];
  if (code === Code.QUOTATION_MARK || code === Code.APOSTROPHE) {
    takeStringText();
    return take(/["']|$/y) ? Type.STRING : Type.BAD_STRING;
  }
  if (code === Code.NUMBER_SIGN && takeAll(names[1])) return Type.HASH;
  if (code === Code.COMMERCIAL_AT && takeName(names)) return Type.AT_KEYWORD;
  if (code === Code.SOLIDUS && take(Pattern.REST_OF_COMMENT)) return Type.COMMENT;
  if (code === Code.LESS_THAN_SIGN && take(/!--/y)) return Type.CDO;
  if (code === Code.HYPHEN_MINUS && css[start + 2] === ">" && take(/->/y)) return Type.CDC;
  offset = start;
  if (code !== Code.FULL_STOP && take(names[0])) return consumeIdentLikeToken(start, names);
  if (take(Pattern.NUMBER))
    return takeName(names) ? Type.DIMENSION : take(/%/y) ? Type.PERCENTAGE : Type.NUMBER;
  offset++;
  return Type.DELIM;
}

/** An ident, a function or a URL, whose name has been started. */
function consumeIdentLikeToken(start: number, names: Pattern.Names): number {
  takeRestOfName(names);
  if (css.charCodeAt(offset) !== Code.LEFT_PARENTHESIS) return Type.IDENT;
  const isUrl = /^url$/i.test(decode(css.slice(start, offset++))) && take(Pattern.BEFORE_URL_TEXT);
  if (!isUrl) return Type.FUNCTION;
  takeAll(Pattern.URL_TEXT);
  if (take(Pattern.AFTER_URL_TEXT)) return Type.URL;
  takeAll(Pattern.BAD_URL_TEXT);
  take(Pattern.AFTER_URL_TEXT);
  return Type.BAD_URL;
}

/** Moves past an ident sequence, if one starts here. */
function takeName(names: Pattern.Names): boolean {
  const isName = isSmallLetter(css.charCodeAt(offset)) || take(names[0]);
  if (isName) takeRestOfName(names);
  return isName;
}

function takeRestOfName(names: Pattern.Names): void {
  let end = offset;
  let code: number;
  while (
    isSmallLetter((code = css.charCodeAt(end))) ||
    code === Code.HYPHEN_MINUS ||
    (code >= Code.DIGIT_ZERO && code <= Code.DIGIT_NINE)
  )
    end++;
  offset = end;
  // Most names end at a character that is ruled out here.
  if ((code > Code.SEMICOLON && code !== Code.LEFT_CURLY_BRACKET) || code === Code.NULL) takeAll(names[1]);
}

function isSmallLetter(code: number): boolean {
  return code >= Code.SMALL_A && code <= Code.SMALL_Z;
}

function isWhitespace(code: number): boolean {
  return (
    code === Code.SPACE ||
    code === Code.LINE_FEED ||
    code === Code.TAB ||
    code === Code.CARRIAGE_RETURN ||
    code === Code.FORM_FEED
  );
}
