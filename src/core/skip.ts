// Pure helpers: each takes the text and an offset, and answers a question or returns a later offset.
import { isNewlineAt, isSign, kindAt } from "./characters.ts";
import * as Code from "./codes.ts";
import { DIGIT, END, HEX_LETTER, HYPHEN, type Idents, LETTER_E } from "./kinds.ts";
import { WHITESPACE } from "./token-types.ts";

/** Returns the offset just past the run of characters of one kind at `offset`. */
export function skipRun(css: string, offset: number, kind: number): number {
  while (kindAt(css, offset) === kind) offset++;
  return offset;
}

/** Passes a run that can neither end nor spoil a string or a URL. It may stop early, as at `#` or `;`. */
export function skipOrdinary(css: string, offset: number): number {
  for (let kind: number; (kind = kindAt(css, offset)) > Code.APOSTROPHE && kind !== Code.REVERSE_SOLIDUS; )
    offset++;
  return offset;
}

/** "Check if two code points are a valid escape". */
function isValidEscape(css: string, offset: number): boolean {
  return kindAt(css, offset) === Code.REVERSE_SOLIDUS && !isNewlineAt(css, offset + 1);
}

/** "Check if three code points would start an ident sequence". */
export function wouldStartIdent(css: string, offset: number, idents: Idents): boolean {
  let kind = kindAt(css, offset);
  if (kind === HYPHEN) kind = kindAt(css, ++offset);
  return kind >= idents ? kind < DIGIT : isValidEscape(css, offset);
}

/** "Consume an escaped code point", from its backslash. Up to six hex digits, or any one character or CRLF. */
export function skipEscape(css: string, offset: number): number {
  const first = ++offset;
  while (offset < first + 6 && kindAt(css, offset) >= HEX_LETTER) offset++;
  const kind = kindAt(css, offset);
  if (kind === WHITESPACE) return offset + (css.startsWith("\r\n", offset) ? 2 : 1);
  return offset > first || kind === END ? offset : offset + 1;
}

/** "Consume an ident sequence". */
export function skipName(css: string, offset: number, idents: Idents): number {
  for (;;) {
    while (kindAt(css, offset) >= idents) offset++;
    if (!isValidEscape(css, offset)) return offset;
    offset = skipEscape(css, offset);
  }
}

/** "Consume a number". Returns `start` where no number starts. */
export function skipNumber(css: string, start: number): number {
  const digits = isSign(kindAt(css, start)) ? start + 1 : start;
  let offset = skipRun(css, digits, DIGIT);
  if (kindAt(css, offset) === Code.FULL_STOP && kindAt(css, offset + 1) === DIGIT)
    offset = skipRun(css, offset + 1, DIGIT);
  if (offset === digits) return start;
  if (kindAt(css, offset) === LETTER_E) {
    const exponent = offset + (isSign(kindAt(css, offset + 1)) ? 2 : 1);
    if (kindAt(css, exponent) === DIGIT) return skipRun(css, exponent, DIGIT);
  }
  return offset;
}
