import type { Problem } from "./mistakes.ts";

/** A string or a URL that is not closed takes in the text after it. This follows the braces that are lost so. */
export class BrokenTokens {
  /** Whether a `}` may be lost in one, so that an open block at the end is no further mistake. */
  readonly hideClosers: boolean;
  readonly #css: string;
  readonly #problems: Problem[];
  #passed = 0;

  constructor(css: string, problems: Problem[]) {
    this.#css = css;
    this.#problems = problems;
    this.hideClosers = problems.some((found) => found.end === css.length || this.#surplus(found) < 0);
  }

  /** Passes the broken tokens before `offset`. If there are any, gives how many blocks they would have opened. */
  openersBefore(offset: number): number | undefined {
    const problems = this.#problems;
    let openers: number | undefined;
    while (this.#passed < problems.length && problems[this.#passed].start < offset)
      openers = (openers ?? 0) + Math.max(0, this.#surplus(problems[this.#passed++]));
    return openers;
  }

  /** How many more `{` than `}` a token holds. */
  #surplus({ start, end }: Problem): number {
    let surplus = 0;
    for (let offset = start; offset < end; offset++) {
      if (this.#css[offset] === "{") surplus++;
      else if (this.#css[offset] === "}") surplus--;
    }
    return surplus;
  }
}
