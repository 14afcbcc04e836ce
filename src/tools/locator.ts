import { checkString } from "../core/options.ts";
import { markLength } from "../shared/marks.ts";

/** A place in a text. Both count from 1, and a column is a UTF-16 code unit. */
export interface Position {
  line: number;
  column: number;
}

/** Returns a function from an offset to its position. Lines end at LF, CRLF and CR, as in an editor. */
export function locator(css: string): (offset: number) => Position {
  checkString(css);
  const { length } = css;
  const lineStarts = [markLength(css)];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(css); ) lineStarts.push(lineEnd.lastIndex);

  return (offset) => {
    if (offset !== offset >>> 0 || offset > length) {
      throw new RangeError(`offset must be a whole number from 0 to ${length}`);
    }
    let low = 0;
    for (let high = lineStarts.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: Math.max(0, offset - lineStarts[low]) + 1 };
  };
}
