import * as Type from "../../core/token-types.ts";
import { lineEndAfter, matchEnd, startsLine } from "../layout.ts";
import { problem } from "../problem.ts";
import type { LexState, Recovery } from "./recovery.ts";

const MESSAGE =
  'CSS has no "//" comments, so browsers drop the declaration or rule that this runs into: write "/* */"';

/** `//zoom: 1;` hides a declaration from all but old versions of Internet Explorer. */
const HACK = /\/\/[\w-]+:[^\n\r\f;{}]*[;}]/y;
/** This is not a comment: `border-image: url(a) 30 // 10px` is valid, with nothing between its two slashes. */
const EMPTY_PART = /\/\/[ \t]*([+-]?\.?\d|[\w-]+\()/y;
/** In the middle of a statement, a comment is set apart from the token before it. This matches from that character. */
const APART = /[\s,(]\/\/(?!\*)/y;

export const lineComment: Recovery = {
  sign: /\/\//,
  watch(state) {
    const { css } = state;
    let lineEnd = 0;
    return (type, start) => {
      if (type !== Type.DELIM || !css.startsWith("//", start) || !isMeantAsComment(state, start))
        return undefined;
      if (start >= lineEnd) {
        lineEnd = lineEndAfter(css, start);
        state.recovered.push(problem("line-comment", MESSAGE, { start, end: lineEnd }));
      }
      return startsLine(css, start) ? lineEnd : closerBefore(css, start, lineEnd);
    };
  },
};

function isMeantAsComment(state: LexState, start: number): boolean {
  const matches = (pattern: RegExp): boolean => matchEnd(state.css, start, pattern) !== undefined;
  if (state.allowsAnything) return false;
  if (state.isBetweenStatements) return !(state.isInBlock && matches(HACK));
  return matchEnd(state.css, start - 1, APART) !== undefined && !(state.isInValue && matches(EMPTY_PART));
}

/** In `a { top: 0; // note }`, the `}` is still meant to close the block. */
function closerBefore(css: string, start: number, lineEnd: number): number {
  for (let offset = start, depth = 0; offset < lineEnd; offset++) {
    if (css[offset] === "{") depth++;
    else if (css[offset] === "}" && depth-- === 0) return offset;
  }
  return lineEnd;
}
