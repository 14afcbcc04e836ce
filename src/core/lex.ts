import { generatorPrototype } from "./generator.ts";
import { BROWSER_IDENTS, END, SPEC_IDENTS } from "./kinds.ts";
import { consumeToken, type Scanner } from "./scanner.ts";
import type { Token } from "./types.ts";

/** Options for `lex`. */
export interface LexOptions {
  /** A token boundary to resume at. Offsets stay absolute. */
  start?: number;
  /** Which non-ASCII characters a name may hold: those the spec lists (the default), or all. */
  idents?: "spec" | "browser";
}

const LEXER = /* @__PURE__ */ generatorPrototype<Scanner, Token>(function (...sent) {
  if (sent.length) return this.next();
  const start = this.offset;
  const type = consumeToken(this);
  return { value: [type, start, this.offset] as Token, done: type === END };
});

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(css: string, { start = 0, idents = "spec" }: LexOptions = {}): Generator<Token, void> {
  checkString(css);
  if (start !== start >>> 0 || start > css.length) throw new RangeError("start must be a text offset");
  if (idents !== "spec" && idents !== "browser") throw new TypeError('idents must be "spec" or "browser"');
  const lexer: Scanner & Generator<Token, void> = Object.create(LEXER);
  lexer.css = css;
  lexer.offset = start || +(css[0] === "\ufeff");
  lexer.idents = idents === "spec" ? SPEC_IDENTS : BROWSER_IDENTS;
  return lexer;
}

export function checkString(text: unknown): asserts text is string {
  if (typeof text !== "string") throw new TypeError("text must be a string");
}

/** A scanner at the first token of `css`, for the entries that drive one. The arguments are checked. */
export function scannerOf(css: string, options?: LexOptions): Scanner {
  return lex(css, options) as Scanner & Generator<Token, void>;
}
