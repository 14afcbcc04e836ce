// The spec's "input stream".
import * as Code from "./char-codes.ts";
import type { Idents } from "./options.ts";

/** The current token runs from `start` to `end`, and the next starts there. */
export interface Input {
  readonly css: string;
  readonly length: number;
  readonly idents: Idents;
  start: number;
  end: number;
  /** The end of the last token whose name is known to need no decoding. */
  plainEnd: number;
}

/**
 * The code unit at `offset`, or EOF. It never reads past the end, because one such read slows all reads.
 * shortcut.ts gives the reason for the form of the read.
 */
export function codeAt(css: string, offset: number): number {
  return offset < css.length ? "".charCodeAt.call(css, offset) : Code.EOF;
}

/** Ends the current token at `end`. */
export function finish<T extends number>(input: Input, type: T, end: number): T {
  input.end = end;
  return type;
}
