import { generateTokens } from "../core/generator.ts";
import { createScanner } from "./scanner.ts";
import type { Token } from "./token.ts";

/** Yields the tokens of `scss` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(scss: string): Generator<Token, void> {
  return generateTokens(createScanner(scss), scss.length);
}
