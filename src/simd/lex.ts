import { generateTokens, generatorPrototype, type Result } from "../core/generator.ts";
import type { LexOptions } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { EOF } from "../core/token-types.ts";
import { createScanner } from "./scanner.ts";

const GENERATOR = /* @__PURE__ */ generatorPrototype(function () {
  const { scanner } = this;
  const type = scanner.next();
  const result = { value: [type, scanner.start, scanner.end] as unknown, done: type === EOF };
  // biome-ignore lint/complexity/noArguments: a rest parameter would allocate an array for each token.
  if (type === EOF && arguments.length > 0) result.value = undefined;
  return result as Result;
});

/** The core's `lex`, faster. It is as lazy: it scans one window at a time. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return generateTokens(GENERATOR, createScanner(css, options), css.length);
}
