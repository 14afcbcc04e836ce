import { MAX_CODE_POINT } from "../core/char-codes.ts";
import { COMMA, COMMENT, EOF, WHITESPACE } from "../core/token-types.ts";
import { createScanner } from "../lexer/lex.ts";

const RANGE = /^u\+(?:([\da-f]{1,6})-([\da-f]{1,6})|(?=[\da-f?]{1,6}$)([\da-f]*\?*))$/i;

/** Reads the value of a `unicode-range` descriptor as inclusive ranges, or gives null if it is invalid. */
export function unicodeRanges(text: string): [from: number, to: number][] | null {
  const ranges: [from: number, to: number][] = [];
  // A range lexes as a jumble of names and numbers, so the tokens serve only to find where it starts and ends.
  let [start, end] = [-1, -1];
  for (const scanner = createScanner(text); ; ) {
    const type = scanner.next();
    if (type === COMMA || type === EOF) {
      const range = rangeOf(text.slice(start, end));
      if (!range) return null;
      ranges.push(range);
      if (type === EOF) return ranges;
      start = end = -1;
    } else if (type !== WHITESPACE && type !== COMMENT) {
      if (start < 0) start = scanner.start;
      end = scanner.end;
    }
  }
}

function rangeOf(text: string): [from: number, to: number] | undefined {
  const match = RANGE.exec(text);
  if (!match) return undefined;
  const [, first, last, pattern] = match;
  const from = parseInt(first ?? pattern.replaceAll("?", "0"), 16);
  const to = parseInt(last ?? pattern.replaceAll("?", "f"), 16);
  return from <= to && to <= MAX_CODE_POINT ? [from, to] : undefined;
}
