import type { Idents } from "../core/input.ts";
import { firstOffset } from "../core/options.ts";
import { type CssScanner, scannerAt } from "../core/scanner.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { closerOf } from "../shared/syntax.ts";

/** Stands on one token at a time, passing over whitespace and comments. */
export class Reader {
  type: number = Type.EOF;
  start = 0;
  end = 0;
  /** The end of the token before. */
  previousEnd = 0;
  readonly #css: string;
  #scanner: CssScanner;
  readonly #closers = new Stack();

  constructor(css: string, idents: Idents = "browser") {
    this.#css = css;
    this.#scanner = scannerAt(css, firstOffset(css), idents);
    this.advance();
  }

  advance(): void {
    const scanner = this.#scanner;
    this.previousEnd = this.end;
    do this.type = scanner.next();
    while (this.type === Type.WHITESPACE || this.type === Type.COMMENT);
    this.start = scanner.start;
    this.end = scanner.end;
  }

  /** Goes back to the token that follows the one ending at `end`. */
  rewind(end: number): void {
    this.#scanner = scannerAt(this.#css, end, this.#scanner.idents);
    this.end = end;
    this.advance();
  }

  /** "Consume a component value": a token, or brackets with all that they hold, to any depth. */
  skipValue(): void {
    const closer = closerOf(this.type);
    this.advance();
    if (closer === Type.EOF) return;
    const closers = this.#closers;
    for (closers.push(closer); closers.length > 0 && this.type !== Type.EOF; this.advance()) {
      if (this.type === closers.top) closers.pop();
      else if (closerOf(this.type) !== Type.EOF) closers.push(closerOf(this.type));
    }
    closers.length = 0;
  }
}
