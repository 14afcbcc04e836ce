import { CssLexer } from "../core/generator.ts";
import type { Idents } from "../core/input.ts";
import type { LexOptions } from "../core/options.ts";
import { CssScanner, openScanner, type Scanner } from "../core/scanner.ts";
import { openSource } from "../core/text-source.ts";
import type { Token } from "../core/token.ts";
import { defaultFinder } from "./finder.ts";

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return new CssLexer(openSource(css, options, defaultFinder));
}

/** Returns a scanner that stands before the first token of `css`. Any string is valid input. */
export function createScanner(css: string, options?: LexOptions): Scanner {
  return openScanner(css, options, defaultFinder);
}

/** A scanner for callers that have checked their arguments. @internal */
export function scannerAt(css: string, start: number, idents: Idents): CssScanner {
  return new CssScanner(css, start, idents, defaultFinder(css.length - start));
}
