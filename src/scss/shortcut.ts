// Like the core's shortcut, this takes the common tokens itself, and leaves any in doubt to the tokenizer.
// SCSS has long names, so it reads a copy of the text in bytes: V8 reads those much faster than a string.
import * as Code from "../core/char-codes.ts";
import {
  IS_PLAIN_IN_NAME,
  isAsciiIdentStart,
  isDigit,
  isWhitespace,
  tabulateAscii,
  toLowerCase,
} from "../core/characters.ts";
import { finish, type Input } from "../core/input.ts";
import { IN_DOUBT } from "../core/shortcut.ts";
import * as Type from "../core/token-types.ts";
import { RAW_PRELUDE } from "./places.ts";
import { INTERPOLATION_START, VARIABLE } from "./token-types.ts";

/** How many code units are copied at a time. */
const COPY_LENGTH = 4096;
/** In the copy, this stands for anything that is not ASCII, and for what follows the copy's end. */
const UNKNOWN = Code.NULL;

/** In the order of their types, from COLON. */
const PUNCTUATION = ":;,[](){}";

/** The type that each ASCII character is likely to start. */
const LIKELY_TYPE = /* @__PURE__ */ tabulateAscii((code) => {
  if (isWhitespace(code)) return Type.WHITESPACE;
  if (isAsciiIdentStart(code) || code === Code.HYPHEN_MINUS) return Type.IDENT;
  if (code === Code.DOLLAR_SIGN) return VARIABLE;
  if (code === Code.COMMERCIAL_AT) return Type.AT_KEYWORD;
  if (code === Code.QUOTATION_MARK) return Type.STRING;
  if (code === Code.NUMBER_SIGN) return INTERPOLATION_START;
  const text = String.fromCharCode(code);
  if (".&*!>+".includes(text)) return Type.DELIM;
  return PUNCTUATION.includes(text) ? Type.COLON + PUNCTUATION.indexOf(text) : IN_DOUBT;
});

let encoder: TextEncoder | undefined;

export class Shortcut {
  readonly #bytes: Uint8Array;
  /** The part of the text that `#bytes` holds. */
  #origin = 0;
  #limit = 0;

  constructor(length: number) {
    this.#bytes = new Uint8Array(Math.min(length, COPY_LENGTH) + 2);
  }

  /** Moves past the next token and gives its type, if it is a common one. */
  consume(input: Input, place: number): number {
    if (input.end >= this.#limit) this.#copy(input);
    const bytes = this.#bytes;
    const origin = this.#origin;
    let end = input.end - origin;
    const first = bytes[end++];
    const type = LIKELY_TYPE[first];
    const isPunctuation = type >= Type.COLON && type <= Type.RIGHT_CURLY;
    if (isPunctuation) return finish(input, type, origin + end);

    let code = bytes[end];
    if (type === Type.WHITESPACE) {
      while (LIKELY_TYPE[code] === Type.WHITESPACE) code = bytes[++end];
      return code === UNKNOWN ? IN_DOUBT : finish(input, type, origin + end);
    }
    if (type === Type.STRING) {
      while (code > Code.NUMBER_SIGN ? code !== Code.REVERSE_SOLIDUS : code === Code.SPACE)
        code = bytes[++end];
      return code === Code.QUOTATION_MARK ? finish(input, type, origin + end + 1) : IN_DOUBT;
    }
    if (type === INTERPOLATION_START)
      return code === Code.LEFT_CURLY_BRACKET ? finish(input, type, origin + end + 1) : IN_DOUBT;
    if (type === Type.DELIM) {
      const mayJoin =
        isDigit(code) || code === Code.EQUALS_SIGN || code === Code.FULL_STOP || code === UNKNOWN;
      return mayJoin && first !== Code.AMPERSAND ? IN_DOUBT : finish(input, type, origin + end);
    }
    const isDashed = type === Type.IDENT && code === Code.HYPHEN_MINUS;
    if (type === IN_DOUBT || !(isAsciiIdentStart(code) || isDashed)) return IN_DOUBT;

    // What is left is a name, which may have a sigil.
    const isPlain = IS_PLAIN_IN_NAME;
    while (isPlain[code] === 1) code = bytes[++end];
    if (code === Code.LEFT_PARENTHESIS && type === Type.IDENT) {
      const mayBeUrl = toLowerCase(first) === Code.SMALL_U || place === RAW_PRELUDE;
      return mayBeUrl ? IN_DOUBT : finish(input, Type.FUNCTION, origin + end + 1);
    }
    const mayGoOn = code === UNKNOWN || code === Code.REVERSE_SOLIDUS;
    const mayBeCdc = code === Code.GREATER_THAN_SIGN;
    return mayGoOn || mayBeCdc ? IN_DOUBT : finish(input, type, origin + end);
  }

  #copy({ css, end }: Input): void {
    const bytes = this.#bytes;
    const text = css.slice(end, end + COPY_LENGTH);
    // Some test environments have no TextEncoder.
    if (typeof TextEncoder === "function") encoder ??= new TextEncoder();
    const copied = encoder?.encodeInto(text, bytes);
    const isAscii = copied?.read === text.length && copied.written === text.length;
    for (let i = 0; !isAscii && i < text.length; i++) {
      const code = text.charCodeAt(i);
      bytes[i] = code < Code.FIRST_NON_ASCII ? code : UNKNOWN;
    }
    bytes[text.length] = UNKNOWN;
    this.#origin = end;
    this.#limit = end + text.length;
  }
}
