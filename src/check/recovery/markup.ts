import * as Type from "../../core/token-types.ts";
import { matchEnd } from "../layout.ts";
import { problem } from "../problem.ts";
import type { Recovery } from "./recovery.ts";

const TAG_MESSAGE =
  "this is an HTML tag, so browsers take it as part of the next selector, and drop that rule";
const COMMENT_MESSAGE =
  'this is an HTML comment, so browsers take its text as part of the next selector: write "/* */"';

const TAG = /<[/!?]?[a-z][^<>{};]*>/iy;
/** `<!--` and `-->` may stand around rules, so only those around other text are wrong. */
const HTML_COMMENT = /<!--(?!\s*(-->|\/\*))[^<{};]*?-->/y;

export const markup: Recovery = {
  sign: /</,
  watch(state) {
    const { css } = state;
    let hasOpeningTag = false;
    return (type, start) => {
      if (css[start] !== "<" || !state.isBetweenStatements) return undefined;
      const isComment = type === Type.CDO;
      const end = matchEnd(css, start, isComment ? HTML_COMMENT : TAG);
      if (end === undefined || state.allowsAnything) return undefined;
      const range = { start, end };
      // A closing tag is part of the same mistake as its opening one.
      if (isComment) state.recovered.push(problem("invalid-selector", COMMENT_MESSAGE, range));
      else if (css[start + 1] !== "/" || !hasOpeningTag)
        state.recovered.push(problem("invalid-selector", TAG_MESSAGE, range));
      hasOpeningTag ||= !isComment && css[start + 1] !== "/";
      return end;
    };
  },
};
