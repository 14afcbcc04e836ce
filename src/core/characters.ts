import * as Code from "./codes.ts";
import {
  BROWSER_LETTER,
  DIGIT,
  END,
  HEX_LETTER,
  HYPHEN,
  LETTER,
  LETTER_E,
  LETTER_U,
  NON_PRINTABLE,
} from "./kinds.ts";
import { COLON, RIGHT_CURLY, WHITESPACE } from "./token-types.ts";

function buildKinds(): Uint8Array {
  const kinds = new Uint8Array(0x10000).fill(BROWSER_LETTER);
  /** `ranges` holds pairs of characters: the first and the last of each range. */
  const mark = (kind: number, ranges: string): void => {
    for (let i = 0; i < ranges.length; ) kinds.fill(kind, codeAt(ranges, i++), codeAt(ranges, i++) + 1);
  };
  for (let i = 0; i < Code.DELETE; i++) kinds[i] = i;
  for (let i = 0; i <= RIGHT_CURLY - COLON; i++) kinds[codeAt(":;,[](){}", i)] = COLON + i;
  mark(NON_PRINTABLE, "\0\x1f\x7f\x7f");
  mark(WHITESPACE, "\t\n\f\r  ");
  mark(HYPHEN, "--");
  mark(DIGIT, "09");
  // NUL and lone surrogates are letters because they act as U+FFFD, and paired surrogates because
  // every astral code point is one.
  mark(
    LETTER,
    "\0\0AZ__az\xb7\xb7\xc0\xd6\xd8\xf6\xf8\u037d\u037f\u1fff\u200c\u200d\u203f\u2040\u2070\u218f" +
      "\u2c00\u2fef\u3001\udfff\uf900\ufdcf\ufdf0\ufffd",
  );
  mark(HEX_LETTER, "AFaf");
  mark(LETTER_E, "EEee");
  mark(LETTER_U, "UUuu");
  return kinds;
}

const KINDS = /* @__PURE__ */ buildKinds();

// V8 has a dozen inner forms of string, and a property lookup that has met five of them turns
// several times slower for good. `"".charCodeAt.call(css)` and `(css + "").length` need no lookup.

/** The code unit at `offset`, which must be inside the text: one read past the end slows all reads. */
function codeAt(css: string, offset: number): number {
  return "".charCodeAt.call(css, offset);
}

/** The kind of the code unit at `offset`, which must be inside the text. */
export function kindInside(css: string, offset: number): number {
  return KINDS["".charCodeAt.call(css, offset)];
}

/** The kind of the code unit at `offset`, or END. */
export function kindAt(css: string, offset: number): number {
  return offset < (css + "").length ? kindInside(css, offset) : END;
}

/** Whether LF, CR or FF stands at `offset`. */
export function isNewlineAt(css: string, offset: number): boolean {
  return (
    kindAt(css, offset) === WHITESPACE &&
    codeAt(css, offset) !== Code.SPACE &&
    codeAt(css, offset) !== Code.TAB
  );
}

export function isQuote(kind: number): boolean {
  return kind === Code.QUOTATION_MARK || kind === Code.APOSTROPHE;
}

export function isSign(kind: number): boolean {
  return kind === Code.PLUS_SIGN || kind === HYPHEN;
}
