import { BROWSER_LETTER, END, type Idents, LETTER } from "./kinds.ts";
import { consumeToken, type Scanner } from "./scanner.ts";
import type { Token } from "./types.ts";

/** Options for `lex`. */
export interface LexOptions {
  /** A token boundary to resume at. Offsets stay absolute. */
  start?: number;
  /** Which non-ASCII characters a name may hold: those the spec lists (the default), or all. */
  idents?: "spec" | "browser";
}

/** Yields the tokens of `css` lazily, each a fresh `[type, start, end]`. Any string is valid input. */
export function lex(css: string, options?: LexOptions): Generator<Token, void> {
  return new Lexer(css, options);
}

export function checkString(text: unknown): asserts text is string {
  if (typeof text !== "string") throw new TypeError("text must be a string");
}

/** A base class with the prototype of native generators, and so with their iterator helpers. */
export const GeneratorBase = /* @__PURE__ */ (() => {
  function Base(): void {}
  Base.prototype = function* (): Generator {}.prototype;
  return Base;
})() as unknown as new <T>() => Omit<Generator<T, void>, "next" | "return" | "throw">;

/** A scanner that is its own generator, written by hand because V8 cannot inline a `function*`. */
export class Lexer extends GeneratorBase<Token> implements Scanner {
  declare css: string;
  declare offset: number;
  declare idents: Idents;

  constructor(css: string, { start = 0, idents = "spec" }: LexOptions = {}) {
    checkString(css);
    if (start !== start >>> 0 || start > css.length)
      throw new RangeError("start must be an offset in the text");
    if (idents !== "spec" && idents !== "browser") throw new TypeError('idents must be "spec" or "browser"');
    super();
    this.css = css;
    this.offset = start || (css[0] === "\ufeff" ? 1 : 0);
    this.idents = idents === "spec" ? LETTER : BROWSER_LETTER;
  }

  next(): IteratorResult<Token, void> {
    const start = this.offset;
    const type = consumeToken(this);
    const done = type === END;
    // A result that is built at one place is never allocated in a `for…of` loop.
    return { value: done ? undefined : [type, start, this.offset], done } as IteratorResult<Token, void>;
  }

  return(value?: undefined): IteratorResult<Token, void> {
    this.css = "";
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.return();
    throw error;
  }
}
