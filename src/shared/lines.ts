import { Stack } from "./stack.ts";

/** A place in the input. */
export interface Position {
  /** It counts from 1. */
  line: number;
  /** It counts UTF-16 code units, from 1. */
  column: number;
}

/**
 * Returns a function from an offset in `text` to its position, given the position of offset 0. Lines end at
 * LF, CRLF and CR. A byte-order mark takes no column, so for a string that starts with one, pass column 0.
 * @internal
 */
export function indexLines(text: string, origin: Position): (offset: number) => Position {
  const { length } = text;
  const lineStarts = new Stack();
  lineStarts.push(1 - origin.column);
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) lineStarts.push(lineEnd.lastIndex);

  let low = 0;
  return (offset) => {
    if (offset !== offset >>> 0 || offset > length) {
      throw new RangeError(`offset must be a whole number from 0 to ${length}`);
    }
    // Most callers go through the text in order, so the search starts from the last answer, in steps that double.
    if (lineStarts.at(low) > offset) low = 0;
    for (let high = lineStarts.length, step = 1; high - low > 1; step *= 2) {
      const middle = Math.min(low + step, (low + high) >>> 1);
      if (lineStarts.at(middle) <= offset) low = middle;
      else high = middle;
    }
    return { line: origin.line + low, column: Math.max(0, offset - lineStarts.at(low)) + 1 };
  };
}
