import { Stack } from "./stack.ts";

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
    for (let start = 0; (start = text.indexOf("\n", start) + 1) > 0; ) lineStarts.push(start);
  }

  return (offset) => {
    if (offset !== offset >>> 0 || offset > length) {
      throw new RangeError(`offset must be a whole number from 0 to ${length}`);
    }
    let low = 0;
    for (let high = lineStarts.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (lineStarts.at(middle) <= offset) low = middle;
      else high = middle;
    }
    return { line: origin.line + low, column: Math.max(0, offset - lineStarts.at(low)) + 1 };
  };
}
