// The options that `cursor` and `componentValues` share.

import { checkString } from "../core/options.ts";
import { COMMENT, RIGHT_CURLY } from "../core/token-types.ts";

/** Which part of a string to read, and how. Offsets always count from the start of the whole input. */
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

/** @internal */
export function checkSkip(skip: readonly number[], isType: (type: number) => boolean): void {
  if (!Array.isArray(skip) || !skip.every(isType))
    throw new TypeError("skip must be an array of numbers from types");
}

function isCoreType(type: number): boolean {
  return Number.isInteger(type) && type >= COMMENT && type <= RIGHT_CURLY;
}

/** Checks `skip` against the core's types, and gives a bit for each that it names. @internal */
export function skipMask(skip: readonly number[] = []): number {
  checkSkip(skip, isCoreType);
  return skip.reduce((mask, type) => mask | (1 << type), 0);
}

/** @internal */
export function isSkipped(mask: number, type: number): boolean {
  return (mask & (1 << type)) !== 0;
}
