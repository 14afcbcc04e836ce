import { tokensOf } from "../core/lex.ts";
import type { LexOptions } from "../core/options.ts";
import { openScanner, type Scanner } from "../core/scanner.ts";
import type { Token } from "../core/token.ts";
import { kernelFinder } from "./default-finder.ts";

/** The root entry's `createScanner`, on the kernel in every build. */
export function createScanner(css: string, options?: LexOptions): Scanner {
  return openScanner(css, options, kernelFinder);
}

/** The root entry's `lex`, on the kernel in every build. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return tokensOf(openScanner(css, options, kernelFinder));
}
