import { MAX_CODE_POINT } from "../core/char-codes.ts";
import { lex } from "../core/lex.ts";
import { COMMENT, WHITESPACE } from "../core/token-types.ts";

const RANGE = /^ *u\+(?:([\da-f]{1,6})-([\da-f]{1,6})|(?=[\da-f?]{1,6} *$)([\da-f]*\?*)) *$/i;

/** Reads the value of a `unicode-range` descriptor as inclusive ranges, or gives null if it is invalid. */
export function unicodeRanges(text: string): [from: number, to: number][] | null {
  // A range lexes as a jumble of names and numbers, so the tokens serve only to find the blanks.
  const parts = Array.from(lex(text), ([type, start, end]) =>
    type === COMMENT || type === WHITESPACE ? " " : text.slice(start, end),
  );
  const ranges: [from: number, to: number][] = [];
  for (const item of parts.join("").split(",")) {
    const match = RANGE.exec(item);
    if (!match) return null;
    const [, first, last, pattern] = match;
    const from = parseInt(first ?? pattern.replaceAll("?", "0"), 16);
    const to = parseInt(last ?? pattern.replaceAll("?", "f"), 16);
    if (from > to || to > MAX_CODE_POINT) return null;
    ranges.push([from, to]);
  }
  return ranges;
}
