import * as Type from "../../core/token-types.ts";
import { surplusOfOpeners } from "../layout.ts";
import { problem } from "../problem.ts";
import type { Recovery } from "./recovery.ts";

const ENDED_EARLY =
  'this "*/" closes nothing: its comment ended at an earlier "*/", so browsers read the rest as CSS, and drop what follows';
const NEVER_OPENED =
  'this "*/" closes no comment, so browsers drop the declaration or rule that it runs into';

export const strayCommentEnd: Recovery = {
  sign: /\*\//,
  watch(state) {
    const { css, tokens } = state;
    /** The start of the latest comment with a `/*` inside. Its author may have thought that comments can nest. */
    let suspect: number | undefined;

    function strayIn(type: number, start: number, end: number): number | undefined {
      // In `*/* a */`, the `*` is a selector, and a real comment follows it.
      if (type === Type.DELIM)
        return css.startsWith("*/", start) && css[start + 2] !== "*" ? start : undefined;
      // The rest of the comment is prose, where an apostrophe starts a bad string. So the `*/` may be inside one.
      const isProse = suspect !== undefined && (type === Type.BAD_STRING || type === Type.BAD_URL);
      const index = isProse ? css.slice(start, end).indexOf("*/") : -1;
      return index < 0 ? undefined : start + index;
    }

    return (type, start, end) => {
      if (type === Type.COMMENT && css.slice(start + "/*".length, end).includes("/*")) suspect = start;
      const stray = strayIn(type, start, end);
      if (stray === undefined) return undefined;
      const opener =
        suspect !== undefined && surplusOfOpeners(css, suspect, stray) === 0 ? suspect : undefined;
      suspect = undefined;
      if (opener !== undefined) state.dropFrom(opener);
      else if (type !== Type.DELIM || state.isInFreeValue) return undefined;
      else while (!state.isBetweenStatements) state.dropFrom(tokens.start(tokens.length - 1));
      const range = { start: stray, end: stray + "*/".length };
      state.recovered.push(
        problem("stray-comment-end", opener === undefined ? NEVER_OPENED : ENDED_EARLY, range),
      );
      return range.end;
    };
  },
};
