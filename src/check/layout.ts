// Reads line breaks and indentation. They show what the author meant where a bracket or a `;` is missing.

import { SPACE, TAB } from "../core/char-codes.ts";
import { isNewline, isWhitespace } from "../core/characters.ts";
import { unitAt } from "../core/input.ts";

/** Stands in for the indentation of a token that is not the first on its line. */
export const MID_LINE = -1;

/** How many spaces and tabs stand before `offset`, or MID_LINE if anything else on its line does. */
export function indentAt(css: string, offset: number): number {
  for (let first = offset; first > 0; first--) {
    const code = unitAt(css, first - 1);
    if (isNewline(code)) return offset - first;
    if (code !== SPACE && code !== TAB) return MID_LINE;
  }
  return offset;
}

export function startsLine(css: string, offset: number): boolean {
  return indentAt(css, offset) !== MID_LINE;
}

export function followsSpace(css: string, offset: number): boolean {
  return isWhitespace(css.charCodeAt(offset - 1));
}

/** Whether `offset` starts a line, and is indented further than something else that starts one. */
export function isIndentedUnder(css: string, outerIndent: number, offset: number): boolean {
  return outerIndent !== MID_LINE && indentAt(css, offset) > outerIndent;
}

export function lineEndAfter(css: string, offset: number): number {
  const lineEnd = /[\n\r\f]/g;
  lineEnd.lastIndex = offset;
  return lineEnd.exec(css)?.index ?? css.length;
}

/** The end of what a sticky pattern matches at `offset`, or a global one after it. */
export function matchEnd(css: string, offset: number, pattern: RegExp): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(css) ? pattern.lastIndex : undefined;
}

/** How many more `{` than `}` stand between two offsets, counting those inside strings and comments too. */
export function surplusOfOpeners(css: string, start: number, end: number): number {
  let surplus = 0;
  for (let offset = start; offset < end; offset++) {
    if (css[offset] === "{") surplus++;
    else if (css[offset] === "}") surplus--;
  }
  return surplus;
}
