// Passes the text inside a string or a URL. Native searches do that for a long one, many times faster than a loop.
import { FIRST_NON_ASCII } from "./char-codes.ts";
import { character } from "./characters.ts";
import { unitAt } from "./input.ts";

/** Up to this length, a loop is faster. */
const SHORT_TEXT = 128;
/** A block of this length stays in the processor's cache from one search to the next. */
const LONGEST_BLOCK = 8192;

/** Some ASCII characters to stop at: each at the index of its code, and "" for all others. */
export type Stops = readonly string[];

export function stopsWhere(isStop: (code: number) => boolean): Stops {
  return Array.from({ length: FIRST_NON_ASCII }, (_, code) => (isStop(code) ? character(code) : ""));
}

/**
 * The offset of the next stop, or the text's length. The blocks that are searched grow, so the time is in proportion
 * to the distance. A pattern would be slower, and the engine would keep the last text that it matched alive.
 */
export function skipTo(stops: Stops, css: string, offset: number): number {
  for (const last = Math.min(offset + SHORT_TEXT, css.length); offset < last; offset++) {
    const code = unitAt(css, offset);
    if (code < FIRST_NON_ASCII && stops[code] !== "") return offset;
  }
  for (let size = SHORT_TEXT; ; size = Math.min(4 * size, LONGEST_BLOCK)) {
    let block = css.slice(offset, offset + size);
    for (const stop of stops) {
      const index = stop ? block.indexOf(stop) : -1;
      if (index >= 0) block = block.slice(0, index);
    }
    offset += block.length;
    if (block.length < size) return offset;
  }
}
