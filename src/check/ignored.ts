import * as Type from "../core/token-types.ts";
import { matchEnd } from "./layout.ts";
import type { Problem, TextRange } from "./problem.ts";
import type { MeantStatement } from "./statements.ts";

const IGNORE_COMMENT = /\/\*!?\s*lexcade-ignore(?![\w-])/y;

export function isIgnoreComment(css: string, start: number): boolean {
  return matchEnd(css, start, IGNORE_COMMENT) !== undefined;
}

/** Finds how far each `lexcade-ignore` comment reaches: to the end of the next statement, and of its block. */
export class Ignored {
  readonly #comments: number[];
  readonly #ranges: TextRange[] = [];
  #passed = 0;
  /** The range that has not ended yet, and how many blocks were open at its start. */
  #open: { range: TextRange; depth: number } | undefined = undefined;

  constructor(comments: number[]) {
    this.#comments = comments;
  }

  /** Must be given each statement in turn. A comment's range ends once the depth is back to what it was there. */
  follow({ depth, stopType, stopRange: stop }: MeantStatement): void {
    for (
      ;
      this.#passed < this.#comments.length && this.#comments[this.#passed] < stop.start;
      this.#passed++
    ) {
      if (this.#open) continue;
      this.#open = { range: { start: this.#comments[this.#passed], end: Infinity }, depth };
      this.#ranges.push(this.#open.range);
    }
    const depthAfter = depth + (stopType === Type.LEFT_CURLY ? 1 : stopType === Type.RIGHT_CURLY ? -1 : 0);
    if (!this.#open || depthAfter > this.#open.depth) return;
    this.#open.range.end = stop.end;
    this.#open = undefined;
  }

  /** The problems that start outside every range. They must be in source order. */
  filter(problems: Problem[]): Problem[] {
    const ranges = this.#ranges;
    let next = 0;
    return problems.filter(({ start }) => {
      while (next < ranges.length && ranges[next].end <= start) next++;
      return next === ranges.length || start < ranges[next].start;
    });
  }
}
