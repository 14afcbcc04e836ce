import * as Type from "../core/token-types.ts";
import { closerOf } from "./syntax.ts";

/** Follows which brackets are open, as the spec does: a closer that does not match the innermost one closes nothing. */
export class OpenBrackets {
  readonly #closers: number[] = [];

  get depth(): number {
    return this.#closers.length;
  }

  /** Takes the next token. Returns whether it opens or closes a bracket. */
  take(type: number): boolean {
    const closers = this.#closers;
    if (closerOf(type) !== Type.EOF) closers.push(closerOf(type));
    else if (closers.length > 0 && type === closers[closers.length - 1]) closers.pop();
    else return false;
    return true;
  }

  /** The text that closes them all. */
  closingText(): string {
    const symbolOf = (type: number): string =>
      type === Type.RIGHT_PAREN ? ")" : type === Type.RIGHT_SQUARE ? "]" : "}";
    return this.#closers.map(symbolOf).reverse().join("");
  }
}
