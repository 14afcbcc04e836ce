import { surplusOfOpeners } from "../layout.ts";
import type { Problem } from "../problem.ts";

/**
 * A string or a URL that is not closed swallows the text after it, as in `a { content: "x }`. This keeps count of the
 * braces in that text, so that their partners are not reported as further mistakes.
 */
export class BrokenTokens {
  /** Whether one of them may have swallowed a `}`. If so, blocks that are open at the end are not reported. */
  readonly hideClosers: boolean;
  readonly #css: string;
  readonly #problems: Problem[];
  #passed = 0;

  constructor(css: string, problems: Problem[]) {
    this.#css = css;
    this.#problems = problems;
    this.hideClosers = problems.some((found) => found.end === css.length || this.#surplus(found) < 0);
  }

  /** Moves past the broken tokens before `offset`. Returns how many `{` they swallowed, or undefined if there are none. */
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
