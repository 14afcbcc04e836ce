/**
 * The smallest lexer: the root entry point's `lex`, `value` and `types`, on the tokenizer alone.
 *
 * @module
 */

import type { Input } from "../core/input.ts";
import { firstOffset, identsOf, type LexOptions, optionsOf } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { consumeToken } from "../core/tokenizer.ts";

export type { DimensionValue, NumericValue } from "../core/decode-number.ts";
export type { LexOptions } from "../core/options.ts";
export { type AnyToken, type Token, type TokenType, types } from "../core/token.ts";
export { type HashValue, type TokenValue, value } from "../core/value.ts";

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  // The arguments are checked here, because a generator's body does not run until its first token is asked for.
  const { start, idents } = optionsOf(options);
  const end = firstOffset(css, start);
  return tokensOf({ css, idents: identsOf(idents), start: end, end });
}

function* tokensOf(input: Input): Generator<Token, void> {
  while (input.end < input.css.length) yield [consumeToken(input), input.start, input.end] as Token;
}
