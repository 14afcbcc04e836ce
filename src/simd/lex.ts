import { CssLexer } from "../core/generator.ts";
import type { LexOptions } from "../core/options.ts";
import { openScanner, type Scanner } from "../core/scanner.ts";
import { openSource } from "../core/text-source.ts";
import type { Token } from "../core/token.ts";
import { kernelFinder } from "./window.ts";

/** The root entry point's `createScanner`, on the kernel in every build. */
export function createScanner(css: string, options?: LexOptions): Scanner {
  return openScanner(css, options, kernelFinder);
}

/** The root entry point's `lex`, on the kernel in every build. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return new CssLexer(openSource(css, options, kernelFinder));
}
