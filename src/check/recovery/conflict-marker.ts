import * as Type from "../../core/token-types.ts";
import { lineEndAfter, matchEnd, startsLine } from "../layout.ts";
import { problem } from "../problem.ts";
import type { Recovery } from "./recovery.ts";

const MESSAGE =
  "this marks a merge conflict, so browsers drop the declaration or rule after each of its markers";

const MARKER = /(<{7}|\|{7}|={7}|>{7})(?!\S)/y;
const LAST_MARKER = /^[ \t]*>{7}(?!\S).*/gm;

/** The two sides of a conflict make no sense together, so only the first is checked, and the second is skipped. */
export const conflictMarker: Recovery = {
  sign: /[<|=>]{7}/,
  watch({ css, recovered }) {
    let isInConflict = false;
    /** False once a search for `>>>>>>>` has failed. Searching again would fail too, and would take quadratic time. */
    let hasLastMarker = true;
    return (type, start) => {
      if (type !== Type.DELIM || !matchEnd(css, start, MARKER) || !startsLine(css, start)) return undefined;
      const end = lineEndAfter(css, start);
      if (!isInConflict || css[start] === "<")
        recovered.push(problem("conflict-marker", MESSAGE, { start, end }));
      isInConflict = css[start] !== ">";
      if ("<>".includes(css[start]) || !hasLastMarker) return end;
      const conflictEnd = matchEnd(css, end, LAST_MARKER);
      hasLastMarker = conflictEnd !== undefined;
      isInConflict = !hasLastMarker;
      return conflictEnd ?? end;
    };
  },
};
