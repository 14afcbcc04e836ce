import { END } from "../core/kinds.ts";
import { scannerOf } from "../core/lex.ts";
import { consumeToken, type Scanner } from "../core/scanner.ts";
import { decodeName } from "../core/text.ts";
import * as Type from "../core/token-types.ts";

/** The type that closes what a token of `type` opens, or END. */
export function closerOf(type: number): number {
  if (type === Type.FUNCTION || type === Type.LEFT_PAREN) return Type.RIGHT_PAREN;
  if (type === Type.LEFT_SQUARE) return Type.RIGHT_SQUARE;
  return type === Type.LEFT_CURLY ? Type.RIGHT_CURLY : END;
}

/** CSS ignores the case of ASCII letters only. */
export function asciiLowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The decoded name between two offsets, in lower case. */
export function keywordAt(css: string, start: number, end: number): string {
  return asciiLowerCase(decodeName(css, start, end));
}

/** Stands on one token at a time, passing over whitespace and comments. */
export class Reader {
  type: number = END;
  start = 0;
  end = 0;
  /** The end of the token before. */
  previousEnd = 0;
  readonly #scanner: Scanner;

  constructor(css: string) {
    this.#scanner = scannerOf(css, { idents: "browser" });
    this.advance();
  }

  advance(): void {
    const scanner = this.#scanner;
    this.previousEnd = this.end;
    do {
      this.start = scanner.offset;
      this.type = consumeToken(scanner);
    } while (this.type === Type.WHITESPACE || this.type === Type.COMMENT);
    this.end = scanner.offset;
  }

  /** Goes back to the token that follows the one ending at `end`. */
  rewind(end: number): void {
    this.#scanner.offset = this.end = end;
    this.advance();
  }

  /** "Consume a component value": a token, or brackets with all that they hold, to any depth. */
  skipValue(): void {
    const closer = closerOf(this.type);
    this.advance();
    if (closer === END) return;
    for (const closers = [closer]; closers.length > 0 && this.type !== END; this.advance()) {
      if (this.type === closers[closers.length - 1]) closers.pop();
      else if (closerOf(this.type) !== END) closers.push(closerOf(this.type));
    }
  }
}
