import { surplusOfOpeners } from "../layout.ts";
import type { Problem } from "../problem.ts";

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

  #surplus({ start, end }: Problem): number {
    return surplusOfOpeners(this.#css, start, end);
  }
}
