import { generateTokens } from "./generator.ts";
import type { LexOptions } from "./options.ts";
import { createScanner } from "./scanner.ts";
import type { Token } from "./token.ts";

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return generateTokens(createScanner(css, options), css.length);
}
