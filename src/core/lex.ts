import { defaultFinder } from "./default-finder.ts";
import { generateTokens, generatorPrototype, type Result } from "./generator.ts";
import type { LexOptions } from "./options.ts";
import { type CssScanner, openScanner } from "./scanner.ts";
import type { Token } from "./token.ts";
import { EOF } from "./token-types.ts";

const GENERATOR = /* @__PURE__ */ generatorPrototype(function () {
  const { scanner } = this;
  const type = scanner.next();
  const result = { value: [type, scanner.start, scanner.end] as unknown, done: type === EOF };
  // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
  if (type === EOF && arguments.length > 0) result.value = undefined;
  return result as Result;
});

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return tokensOf(openScanner(css, options, defaultFinder));
}

/** @internal */
export function tokensOf(scanner: CssScanner): Generator<Token, void> {
  return generateTokens(GENERATOR, scanner);
}
