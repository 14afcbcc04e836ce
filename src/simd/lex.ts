import { generateTokens } from "../core/generator.ts";
import type { LexOptions } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { createScanner } from "./scanner.ts";

/** The core's `lex`, faster. It is as lazy: it scans one window at a time. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return generateTokens(createScanner(css, options), css.length);
}
