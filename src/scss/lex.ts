import { generateTokens, generatorPrototype, type Result } from "../core/generator.ts";
import { EOF } from "../core/token-types.ts";
import { ScssScanner } from "./scanner.ts";
import type { Token } from "./token.ts";

const GENERATOR = /* @__PURE__ */ generatorPrototype(function () {
  const { scanner } = this;
  const type = scanner.next();
  const result = { value: [type, scanner.start, scanner.end] as unknown, done: type === EOF };
  // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
  if (type === EOF && arguments.length > 0) result.value = undefined;
  return result as Result;
});

/** Yields the tokens of `scss` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(scss: string): Generator<Token, void> {
  return generateTokens(GENERATOR, new ScssScanner(scss));
}
