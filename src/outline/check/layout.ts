// How a text is laid out shows what its writer meant, where its brackets do not.
import { SPACE, TAB } from "../../core/char-codes.ts";
import { isNewline, isWhitespace } from "../../core/characters.ts";

/** The indentation of what does not start a line. */
export const MID_LINE = -1;

/** How many spaces and tabs stand before `offset`, if nothing else on its line does. */
export function indentAt(css: string, offset: number): number {
  for (let first = offset; first > 0; first--) {
    const code = css.charCodeAt(first - 1);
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
