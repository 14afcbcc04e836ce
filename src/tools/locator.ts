import { checkString } from "../core/options.ts";
import { indexLines, type Position } from "../shared/lines.ts";
import { bomLength } from "../shared/strings.ts";

export type { Position };

/** Returns a function from an offset to its position. Lines end at LF, CRLF and CR, as in an editor. */
export function locator(css: string): (offset: number) => Position {
  checkString(css);
  return indexLines(css, { line: 1, column: 1 - bomLength(css) });
}
