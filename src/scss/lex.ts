import { generatorPrototype } from "../core/generator.ts";
import { END } from "../core/kinds.ts";
import { scannerOf } from "../core/lex.ts";
import { LEFT_CURLY, RIGHT_CURLY } from "../core/token-types.ts";
import { consumeText, type NestingScanner } from "./nesting.ts";
import { consumeFlat, OPENING } from "./scanner.ts";
import { INTERPOLATION_END, INTERPOLATION_START } from "./token-types.ts";
import type { Token } from "./types.ts";

interface Lexer extends NestingScanner {
  /** For each open brace, the type of the `}` that will close it. */
  closers: number[];
  /** How many are open. Popping would make V8 shrink the array and grow it again. */
  depth: number;
}

const LEXER = /* @__PURE__ */ generatorPrototype<Lexer, Token>(function (...sent) {
  if (sent.length) return this.next();
  const start = this.offset;
  let type = consumeFlat(this);
  if (type === OPENING) type = consumeText(this);
  else if (type === LEFT_CURLY) this.closers[this.depth++] = RIGHT_CURLY;
  else if (type === INTERPOLATION_START) this.closers[this.depth++] = INTERPOLATION_END;
  else if (type === RIGHT_CURLY && this.depth > 0) type = this.closers[--this.depth];
  return { value: [type, start, this.offset] as Token, done: type === END };
});

/** Yields the tokens of `scss` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(scss: string): Generator<Token, void> {
  const { offset, idents } = scannerOf(scss, { idents: "browser" });
  const lexer: Lexer & Generator<Token, void> = Object.create(LEXER);
  lexer.css = scss;
  lexer.offset = offset;
  lexer.idents = idents;
  lexer.closers = [];
  lexer.depth = 0;
  lexer.knownEnds = undefined;
  return lexer;
}
