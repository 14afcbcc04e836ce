import * as Type from "../../core/token-types.ts";
import { matchEnd } from "../layout.ts";
import { problem } from "../problem.ts";
import type { Recovery } from "./recovery.ts";

const MESSAGE = "this is a template's tag, so the file is not CSS yet: check what the template produces";

/** With `[$#@]` as a class, V8 takes half as long again to search for the signs. */
const TAG_START = /\{[{%]|\$\{|#\{|@\{|</;

const TAGS = [
  // Not `{{top: 0}}`, whose braces are doubled by mistake, or the old hack `{%zoom: 1; top: 0%}`.
  /\{\{(?:\{[^{};]+\}|(?!\s*(?:\}|[\w-]+\s*:))[^{};]+)\}\}/,
  /\{%(?![\w-]+:)(?:(?!\{%).){0,1000}?%\}/,
  // JavaScript and shells. An expression may have braces of its own.
  /\$\{[^{}]*(?:\{[^{}]*\}[^{}]*){0,20}\}/,
  // Ruby, Sass and Less. Not `#{top: 0}`, which has lost its ID.
  /[#@]\{(?!\s*(?:\}|[\w-]+\s*:))[^{};]+\}/,
  /<%(?:(?!<%).){0,1000}?%>/,
  /<\?(?:php|=)(?:(?!<\?).){0,1000}?\?>/,
];

let tag: RegExp | undefined;

function anyTag(): RegExp {
  return (tag ??= new RegExp(TAGS.map(({ source }) => source).join("|"), "sy"));
}

/** Nothing after a tag can be judged, so lexing ends there. */
export const template: Recovery = {
  sign: TAG_START,
  watch(state) {
    const { css } = state;
    return (type, start, end) => {
      if (type !== Type.LEFT_CURLY && type !== Type.DELIM && type !== Type.BAD_URL) return undefined;
      const tagStart =
        type === Type.BAD_URL
          ? start + css.slice(start, Math.min(end, start + 200)).search(TAG_START)
          : start;
      const tagEnd = tagStart >= start ? matchEnd(css, tagStart, anyTag()) : undefined;
      if (tagEnd === undefined || (type !== Type.BAD_URL && state.allowsAnything)) return undefined;
      // Build tools take `#{…}` in a condition or in a selector's argument, where it leaves the structure as it is.
      if (/[#@]/.test(css[tagStart]) && state.isInPreludeOrArgument) return undefined;
      state.recovered.push(problem("template-syntax", MESSAGE, { start: tagStart, end: tagEnd }));
      return css.length;
    };
  },
};
