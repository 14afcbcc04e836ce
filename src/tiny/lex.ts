import { firstOffset, identsOf, type LexOptions, optionsOf } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { BROWSER_NAMES, type Names, SPEC_NAMES } from "./patterns.ts";
import { consumeToken, forgetInput, moveTo, offset } from "./tokenizer.ts";

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  // The arguments are checked here, because a generator's body does not run until its first token is asked for.
  const { start, idents } = optionsOf(options);
  return tokensOf([css], firstOffset(css, start), identsOf(idents) === "spec" ? SPEC_NAMES : BROWSER_NAMES);
}

/** The input comes in an array, and is taken out of it, because a finished generator still holds its arguments. */
function* tokensOf(input: string[], start: number, names: Names): Generator<Token, void> {
  try {
    for (const css = input.pop() as string; start < css.length; ) {
      moveTo(css, start);
      yield [consumeToken(names), start, (start = offset)] as Token;
    }
  } finally {
    forgetInput();
  }
}
