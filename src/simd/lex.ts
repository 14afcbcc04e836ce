import { generatorPrototype } from "../core/generator.ts";
import { END, SPEC_IDENTS } from "../core/kinds.ts";
import { checkString, type LexOptions, scannerOf } from "../core/lex.ts";
import { consumeToken, type Scanner } from "../core/scanner.ts";
import type { Token } from "../core/types.ts";
import { SHORTEST } from "./layout.ts";
import { loadKernel } from "./load.ts";
import { Windows } from "./windows.ts";

/** Without `windows` it is the core's scanner. It stays one kind of object, so that callers' loops stay fast. */
interface Lexer extends Scanner {
  windows: Windows | null;
}

const LEXER = /* @__PURE__ */ generatorPrototype<Lexer, Token>(function (...sent) {
  if (sent.length) return this.next();
  const { offset: start, windows } = this;
  let type: number = END;
  if (windows === null) type = consumeToken(this);
  else if (start < this.css.length) {
    if (windows.index === windows.length) windows.scan(this.css, start);
    type = windows.types[windows.index];
    this.offset = windows.offsets[++windows.index];
  }
  return { value: [type, start, this.offset] as Token, done: type === END };
});

/** The core's `lex`, faster. It is as lazy: it scans one window at a time. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  checkString(css);
  // Making the core's lexer just to read the options is a tenth of the time for a short text.
  const scanner = options !== undefined || css[0] === "\ufeff" ? scannerOf(css, options) : null;
  const offset = scanner ? scanner.offset : 0;
  const kernel = css.length - offset >= SHORTEST && loadKernel();
  const lexer: Lexer & Generator<Token, void> = Object.create(LEXER);
  lexer.css = css;
  lexer.offset = offset;
  lexer.idents = scanner ? scanner.idents : SPEC_IDENTS;
  lexer.windows = kernel ? new Windows(kernel, options?.idents) : null;
  return lexer;
}
