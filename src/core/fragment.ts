// Scanning a piece of a larger text, where a leading U+FEFF is no byte-order mark.
import { type LexOptions, scannerOf } from "./lex.ts";
import { consumeToken, type Scanner } from "./scanner.ts";

/** A scanner at the very start of `text`. */
export function fragmentScanner(text: string, options: LexOptions): Scanner {
  const scanner = scannerOf(text, options);
  scanner.offset = 0;
  return scanner;
}

/** The type and the end of the token that `text` starts with. */
export function firstToken(text: string, options: LexOptions): [type: number, end: number] {
  const scanner = fragmentScanner(text, options);
  return [consumeToken(scanner), scanner.offset];
}
