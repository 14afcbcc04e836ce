import type { Idents } from "../core/input.ts";
import { identsOf } from "../core/options.ts";
import { isInBlock, type OutlineOptions } from "../structure/options.ts";
import { pairBrackets } from "./brackets/pairing.ts";
import { Ignored } from "./ignored.ts";
import { CODES, type Problem } from "./problem.ts";
import { readDraft } from "./slips/read.ts";
import { Walk } from "./walk.ts";

/** Options for `check`. */
export interface CheckOptions extends OutlineOptions {
  /** Which non-ASCII characters a name may hold: all (the default), or those that the spec lists. */
  idents?: Idents;
  /** The codes not to report. */
  allow?: readonly Problem["code"][];
}

/** Lists the mistakes in a stylesheet's tokens and structure, in source order, with one problem for each. */
export function check(css: string, options?: CheckOptions): Problem[] {
  const idents = identsOf(options?.idents === undefined ? "browser" : options.idents);
  const inBlock = isInBlock(options?.context);
  const allowed = allowedCodes(options?.allow);

  const draft = readDraft(css, idents, inBlock);
  pairBrackets(draft.tokens);
  const ignored = new Ignored(draft.ignores);
  const inStructure = new Walk(draft, inBlock, ignored).run();
  const all = inStructure.concat(draft.slips, draft.broken).sort((a, b) => a.start - b.start);
  return ignored.filter(all).filter(({ code }) => !allowed.includes(code));
}

function allowedCodes(allow: CheckOptions["allow"] = []): readonly string[] {
  if (!Array.isArray(allow)) throw new TypeError("allow must be an array of codes");
  for (const code of allow) {
    if (!CODES.includes(code))
      throw new RangeError(`${JSON.stringify(code)} is not a code to allow: choose from ${CODES.join(", ")}`);
  }
  return allow;
}
