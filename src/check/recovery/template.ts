import * as Type from "../../core/token-types.ts";
import { matchEnd } from "../layout.ts";
import { problem } from "../problem.ts";
import type { Recovery } from "./recovery.ts";

const MESSAGE = "this is a template's tag, so the file is not CSS yet: check what the template produces";

const TAG_START = /\{[{%]/;

/** A template's tag. It does not match `{{top: 0}}`, whose braces are doubled by mistake, or the old hack `{%zoom: 1; top: 0%}`. */
const TAG =
  /\{\{(?:\{[^{};]+\}|(?!\s*(?:\}|[\w-]+\s*:))[^{};]+)\}\}|\{%(?![\w-]+:)(?:(?!\{%).){0,1000}?%\}/sy;

/** Nothing after a tag can be judged, so lexing ends there. */
export const template: Recovery = {
  sign: TAG_START,
  watch(state) {
    const { css } = state;
    return (type, start, end) => {
      if (type !== Type.LEFT_CURLY && type !== Type.BAD_URL) return undefined;
      const tagStart =
        type === Type.BAD_URL
          ? start + css.slice(start, Math.min(end, start + 200)).search(TAG_START)
          : start;
      const tagEnd = tagStart >= start ? matchEnd(css, tagStart, TAG) : undefined;
      if (tagEnd === undefined || (type === Type.LEFT_CURLY && state.allowsAnything)) return undefined;
      state.recovered.push(problem("template-syntax", MESSAGE, { start: tagStart, end: tagEnd }));
      return css.length;
    };
  },
};
