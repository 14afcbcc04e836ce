import { spells } from "../../core/lookahead.ts";
import * as Type from "../../core/token-types.ts";
import { type Problem, problem } from "../problem.ts";
import type { Scene } from "../scene.ts";
import type { Statement } from "../statements.ts";

/** `and(` is a function, and not the word `and` before a condition. */
export function missingSpace(
  { kind, first, stop }: Statement,
  { css, tokens }: Scene,
): Problem[] | undefined {
  const found: Problem[] = [];
  for (let index = first + 1; index < stop; index++) {
    // After a colon it is `:not(`, or part of a value.
    if (tokens.type(index) !== Type.FUNCTION || tokens.type(index - 1) === Type.COLON) continue;
    const range = tokens.range(index);
    const word = kind?.joiners?.find((joiner) => spells(css, range.start, range.end - 1, joiner));
    if (!word) continue;
    const message = `a space is missing between "${word}" and "(", so browsers read a function and ignore the rule`;
    found.push(problem("missing-space", message, range));
  }
  return found.length > 0 ? found : undefined;
}
