import { outline } from "lexcade/outline";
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
