import { Stack } from "./stack.ts";

const NEAR = 4;

/** A place in a text. Both count from 1, and a column is a UTF-16 code unit. */
export interface Position {
  line: number;
  column: number;
}

/**
 * Returns a function from an offset in `text` to its position, given the position of offset 0. Lines end at
 * LF, CRLF and CR. A byte-order mark takes no column, so a text that has one starts at column 0.
 * @internal
 */
export function indexLines(text: string, origin: Position): (offset: number) => Position {
  const { length } = text;
  const lineStarts = new Stack();
  lineStarts.push(1 - origin.column);
  if (text.includes("\r")) {
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) lineStarts.push(lineEnd.lastIndex);
  } else {
    // The usual case, which a native search finds faster than a pattern.
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) lineStarts.push(end + 1);
  }

  let low = 0;
  return (offset) => {
    if (offset !== offset >>> 0 || offset > length) {
      throw new RangeError(`offset must be a whole number from 0 to ${length}`);
    }
    // Most callers go through the text in order, so the lines just after the last answer are tried first.
    const isNear =
      lineStarts.at(low) <= offset && low + NEAR < lineStarts.length && offset < lineStarts.at(low + NEAR);
    let high = isNear ? low + NEAR : lineStarts.length;
    if (!isNear) low = 0;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (lineStarts.at(middle) <= offset) low = middle;
      else high = middle;
    }
    return { line: origin.line + low, column: Math.max(0, offset - lineStarts.at(low)) + 1 };
  };
}
