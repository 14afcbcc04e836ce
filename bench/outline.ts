import { check, outline } from "lexcade/outline";
import postcss from "postcss";
import type { Contestant } from "./measure.ts";

/** Visits every declaration. */
export const listDeclarations: Record<string, Contestant> = {
  outline({ css }) {
    let sum = 0;
    for (const { property } of outline(css).declarations()) sum += property.length;
    return sum;
  },
  postcss({ css }) {
    let sum = 0;
    postcss.parse(css).walkDecls(({ prop }) => {
      sum += prop.length;
    });
    return sum;
  },
};

/** Reads the whole stylesheet for mistakes. */
export const findMistakes: Record<string, Contestant> = {
  check: ({ css }) => check(css).length,
  postcss: ({ css }) => postcss.parse(css, { map: false }).nodes.length,
};
