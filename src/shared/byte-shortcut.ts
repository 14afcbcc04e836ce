// Like the core's shortcut, this takes the common tokens itself, and leaves any in doubt to the tokenizer. But it
// takes a whole run of them at once, from a copy of the text in bytes, which V8 reads much faster than a string.
// The stream and SCSS use it. For the root entry it is too large, and too slow to start on a short text.
import * as Code from "../core/char-codes.ts";
import { IS_PLAIN_IN_NAME, isAsciiIdentStart, isDigit, toLowerCase } from "../core/characters.ts";
import { IN_DOUBT, LIKELY_TYPE } from "../core/shortcut.ts";
import * as Type from "../core/token-types.ts";
import type { Columns } from "./columns.ts";

/** How many code units are copied at a time. */
const COPY_LENGTH = 4096;
/** In the copy, this stands for anything that is not ASCII, and for what follows the copy's end. */
const UNKNOWN = Code.NULL;

/** The type that an ASCII character is likely to start in CSS: what the core's shortcut knows, and some more. */
export function likelyType(code: number): number {
  if (code === Code.HYPHEN_MINUS) return Type.IDENT;
  if (code === Code.COMMERCIAL_AT) return Type.AT_KEYWORD;
  if (code === Code.QUOTATION_MARK) return Type.STRING;
  return ".&*!>+".includes(String.fromCharCode(code)) ? Type.DELIM : LIKELY_TYPE[code];
}

function isPunctuation(type: number): boolean {
  return type >= Type.COLON && type <= Type.RIGHT_CURLY;
}

let encoder: TextEncoder | undefined;

export class ByteShortcut {
  readonly #css: string;
  readonly #likelyTypes: Uint8Array;
  readonly #bytes: Uint8Array;
  /** The part of the text that `#bytes` holds. */
  #origin = 0;
  #limit = 0;

  /** `likelyTypes` is `likelyType` as a table. It may also give a type to `$`, for `$name`, and to `#`, for `#{`. */
  constructor(css: string, likelyTypes: Uint8Array) {
    this.#css = css;
    this.#likelyTypes = likelyTypes;
    this.#bytes = new Uint8Array(Math.min(css.length, COPY_LENGTH) + 2);
  }

  /**
   * Adds the tokens from `offset` on to the columns, with `base` added to their offsets, until one is in doubt or
   * the columns are full. Gives the offset that it has reached.
   */
  takeRun(offset: number, columns: Columns, base: number): number {
    if (offset >= this.#limit) this.#copy(offset);
    const bytes = this.#bytes;
    const likelyTypes = this.#likelyTypes;
    const isPlain = IS_PLAIN_IN_NAME;
    const { types, offsets } = columns;
    const shift = base + this.#origin;
    let { length } = columns;
    let start = offset - this.#origin;

    for (const capacity = types.length; length < capacity; ) {
      const first = bytes[start];
      let type = likelyTypes[first];
      let end = start + 1;
      let code = bytes[end];
      if (isPunctuation(type)) {
        // It is one character.
      } else if (type === Type.WHITESPACE) {
        while (likelyTypes[code] === Type.WHITESPACE) code = bytes[++end];
        if (code === UNKNOWN) break;
      } else if (type === IN_DOUBT) break;
      else if (type === Type.DELIM) {
        const mayJoin =
          isDigit(code) || code === Code.EQUALS_SIGN || code === Code.FULL_STOP || code === UNKNOWN;
        if (mayJoin && first !== Code.AMPERSAND) break;
      } else if (type === Type.NUMBER) {
        while (isDigit(code)) code = bytes[++end];
        const unitStart = end;
        while (code >= Code.SMALL_A && code <= Code.SMALL_Z) code = bytes[++end];
        if (likelyTypes[code] !== Type.WHITESPACE && !isPunctuation(likelyTypes[code])) break;
        if (end > unitStart) type = Type.DIMENSION;
      } else if (type === Type.STRING) {
        while (code > Code.NUMBER_SIGN ? code !== Code.REVERSE_SOLIDUS : code === Code.SPACE)
          code = bytes[++end];
        if (code !== Code.QUOTATION_MARK) break;
        end++;
      } else if (first === Code.NUMBER_SIGN) {
        if (code !== Code.LEFT_CURLY_BRACKET) break;
        end++;
      } else {
        // What is left is a name, which may start with `-`, `@` or `$`.
        if (!isAsciiIdentStart(first) && likelyTypes[code] !== Type.IDENT) break;
        if (type !== Type.IDENT && code === Code.HYPHEN_MINUS) break;
        while (isPlain[code] === 1) code = bytes[++end];
        const mayGoOn = code === UNKNOWN || code === Code.REVERSE_SOLIDUS;
        const mayBeCdc = code === Code.GREATER_THAN_SIGN;
        if (mayGoOn || mayBeCdc) break;
        if (code === Code.LEFT_PARENTHESIS && type === Type.IDENT) {
          // SCSS can read `url-prefix(` and `domain(` as URLs too.
          const mayBeUrl = toLowerCase(first) === Code.SMALL_U || toLowerCase(first) === Code.SMALL_D;
          if (mayBeUrl) break;
          type = Type.FUNCTION;
          end++;
        }
      }
      types[length++] = type;
      offsets[length] = shift + end;
      start = end;
    }
    columns.length = length;
    return this.#origin + start;
  }

  #copy(offset: number): void {
    const bytes = this.#bytes;
    const text = this.#css.slice(offset, offset + COPY_LENGTH);
    // Some test environments have no TextEncoder.
    if (typeof TextEncoder === "function") encoder ??= new TextEncoder();
    const copied = encoder?.encodeInto(text, bytes);
    const isAscii = copied?.read === text.length && copied.written === text.length;
    for (let i = 0; !isAscii && i < text.length; i++) {
      const code = text.charCodeAt(i);
      bytes[i] = code < Code.FIRST_NON_ASCII ? code : UNKNOWN;
    }
    bytes[text.length] = UNKNOWN;
    this.#origin = offset;
    this.#limit = offset + text.length;
  }
}
