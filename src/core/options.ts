import { BYTE_ORDER_MARK } from "./char-codes.ts";
import type { Idents } from "./input.ts";

/** Options for `lex` and `createScanner`. */
export interface LexOptions {
  /** A token boundary to resume at. Offsets stay absolute. */
  start?: number;
  /** Which non-ASCII characters a name may hold: those the spec lists (the default), or all. */
  idents?: "spec" | "browser";
}

/** @internal */
export function checkString(text: unknown): asserts text is string {
  if (typeof text !== "string") throw new TypeError("text must be a string");
}

/** Checks an `options` argument, and gives an object to read it from. @internal */
export function optionsOf<T extends object>(options: T = {} as T): T {
  if (options === null) throw new TypeError("options must be an object");
  return options;
}

/** Checks the `idents` option, and fills in its default. @internal */
export function identsOf(idents: Idents = "spec"): Idents {
  if (idents !== "spec" && idents !== "browser") throw new TypeError('idents must be "spec" or "browser"');
  return idents;
}

/** Checks the text and the `start` option, and gives the offset of the first token. @internal */
export function firstOffset(css: string, start = 0): number {
  checkString(css);
  if (start !== start >>> 0 || start > css.length) throw new RangeError("start must be a text offset");
  if (start > 0) return start;
  return css.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
}
