// The spec's "input stream".
import * as Code from "./char-codes.ts";

/** Which non-ASCII characters a name may hold: those the spec lists, or all. */
export type Idents = "spec" | "browser";

/** The current token runs from `start` to `end`, and the next starts there. @internal */
export interface Input {
  readonly css: string;
  readonly idents: Idents;
  start: number;
  end: number;
}

/**
 * The code unit at `offset`, which is inside the text. This form of the read looks nothing up. V8 has a dozen
 * inner forms of string, and `css.charCodeAt` turns several times slower once it has met five of them.
 * @internal
 */
export function unitAt(css: string, offset: number): number {
  return "".charCodeAt.call(css, offset);
}

/** The code unit at `offset`, or EOF. It never reads past the end, because one such read slows all reads. @internal */
export function codeAt(css: string, offset: number): number {
  return offset < css.length ? unitAt(css, offset) : Code.EOF;
}

/** Ends the current token at `end`. @internal */
export function finish<T extends number>(input: Input, type: T, end: number): T {
  input.end = end;
  return type;
}
