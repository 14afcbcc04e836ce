import type { Idents } from "../core/input.ts";
import { identsOf } from "../core/options.ts";
import { meansBlockContents, type OutlineOptions } from "../structure/options.ts";
import { pairBrackets } from "./brackets/pairing.ts";
import { Ignored } from "./ignored.ts";
import { CODES, type Problem } from "./problem.ts";
import { lexWithRecovery } from "./recovery/read.ts";
import { Walk } from "./walk.ts";

/** Options for `check`. */
export interface CheckOptions extends OutlineOptions {
  /** Which non-ASCII characters a name may hold: all (the default), or those that the spec lists. */
  idents?: "spec" | "browser";
  /** The codes not to report. */
  allow?: readonly Problem["code"][];
}

/** Lists the mistakes in a stylesheet's tokens and structure, in source order, with one problem for each. */
export function check(css: string, options?: CheckOptions): Problem[] {
  const idents = identsOf(options?.idents === undefined ? "browser" : options.idents);
  const isBlockContents = meansBlockContents(options?.context);
  const allowed = allowedCodes(options?.allow);

  try {
    return findProblems(css, idents, isBlockContents).filter(({ code }) => !allowed.includes(code));
  } finally {
    // JavaScript keeps the last string that a pattern matched, as `RegExp.input`. That must not be the stylesheet.
    /^/.test("");
  }
}

function findProblems(css: string, idents: Idents, isBlockContents: boolean): Problem[] {
  const state = lexWithRecovery(css, idents, isBlockContents);
  pairBrackets(state.tokens);
  const ignored = new Ignored(state.ignores);
  const inStructure = new Walk(state, isBlockContents, ignored).run();
  const template = state.recovered.filter(({ code }) => code === "template-syntax");
  const all =
    template.length > 0
      ? template
      : inStructure.concat(state.recovered, state.broken).sort((a, b) => a.start - b.start);
  return ignored.filter(all);
}

function allowedCodes(allow: CheckOptions["allow"] = []): readonly string[] {
  if (!Array.isArray(allow)) throw new TypeError("allow must be an array of codes");
  for (const code of allow) {
    if (!CODES.includes(code))
      throw new RangeError(`${JSON.stringify(code)} is not a code to allow: choose from ${CODES.join(", ")}`);
  }
  return allow;
}
