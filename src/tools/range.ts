import { checkString } from "../core/options.ts";

/** Which part of a text to read, and how. Offsets always count from the start of the whole text. */
export interface Range {
  /** The offset to begin at, which must be the start of a token. */
  start?: number;
  /** The text is read as if it stopped here. */
  end?: number;
  /** Which non-ASCII characters a name may hold: those the spec lists (the default), or all. */
  idents?: "spec" | "browser";
}

/** Checks a range's offsets, and gives the text up to its end. @internal */
export function textUpToEnd(css: string, { start = 0, end }: Range): string {
  checkString(css);
  if (start !== start >>> 0 || start > css.length) throw new RangeError("start must be a text offset");
  if (end === undefined) return css;
  if (end !== end >>> 0 || end < start || end > css.length)
    throw new RangeError("end must be a text offset that is not before start");
  return css.slice(0, end);
}
