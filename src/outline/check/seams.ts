// Where a `;` or a `{` is missing, two statements are read as one. These functions find where they meet.
import { spells } from "../../core/lookahead.ts";
import * as Type from "../../core/token-types.ts";
import { followsSpace, startsLine } from "./layout.ts";
import { type Problem, problem, type Range } from "./mistakes.ts";
import type { Part } from "./statements.ts";

/** Without a space, the next name joins the end of a value, as in `top:0left:0`. */
const MAY_END_IN_NAME = [Type.IDENT, Type.DIMENSION, Type.HASH];

/** The problems in a declaration's value that holds a colon or an at-keyword. */
export function seamsInValue(css: string, declaration: Range, value: Iterable<Part>): Problem[] {
  const found: Problem[] = [];
  let previous: Part | undefined;
  /** How many parts the present value has so far. */
  let count = 0;
  let doubt: Problem | undefined;
  for (const part of value) {
    if (part.type === Type.AT_KEYWORD && count > 0) return [...found, problem("no ; before a rule", part)];
    count++;
    if (part.type === Type.COLON && !(previous && spells(css, previous.start, previous.end, "progid"))) {
      if (!previous || !MAY_END_IN_NAME.includes(previous.type)) doubt ??= problem("no colon", declaration);
      else if (count === 2) doubt ??= problem("no ; between declarations", previous);
      else {
        found.push(problem("no ; between declarations", previous));
        if (css.startsWith("--", previous.start)) break;
        count = 0;
      }
    }
    previous = part;
  }
  return found.length === 0 && doubt ? [doubt] : found;
}

/** Where a rule starts, after the first of these parts: most likely on a new line, and else at a class or `&`. */
export function startOfRule(css: string, parts: Iterable<Part>): Part | undefined {
  let marked: Part | undefined;
  let last: Part | undefined;
  let previous: Part | undefined;
  for (const part of parts) {
    if (part.type === Type.AT_KEYWORD && previous) return part;
    if (previous && previous.type !== Type.COMMA) {
      if (startsLine(css, part.start)) return part;
      if (part.type === Type.DELIM && "&.".includes(css[part.start])) marked ??= part;
      if (followsSpace(css, part.start) || previous.type === Type.STRING || previous.type === Type.URL)
        last = part;
    }
    previous = part;
  }
  return marked ?? last;
}

/** In a selector list that runs into a declaration, the last selector. The last colon is the declaration's. */
export function selectorBefore(css: string, parts: Iterable<Part>): Range | undefined {
  let found: Range | undefined;
  /** The selector that would end before the previous part. */
  let candidate: Range | undefined;
  let previous: Part | undefined;
  let start = 0;
  for (const part of parts) {
    if (part.type === Type.COLON && previous?.type === Type.IDENT) found = candidate ?? found;
    const isApart =
      previous &&
      previous.type !== Type.COMMA &&
      previous.type !== Type.COLON &&
      followsSpace(css, part.start);
    if (!previous || previous.type === Type.COMMA) start = part.start;
    // A mark such as the `*` of `*zoom` is part of the name.
    if (previous?.type !== Type.DELIM || isApart)
      candidate = previous && isApart ? { start, end: previous.end } : undefined;
    previous = part;
  }
  return found;
}

/** An at-rule as far as its first line end, or the next at-keyword. */
export function firstLine(css: string, parts: Iterable<Part>): Range {
  let line: Range | undefined;
  for (const { type, start, end } of parts) {
    if (line && (type === Type.AT_KEYWORD || startsLine(css, start))) break;
    line = { start: line?.start ?? start, end };
  }
  return line as Range;
}
