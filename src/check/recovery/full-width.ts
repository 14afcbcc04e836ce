// Finds words that an input method has typed in full-width letters and digits. Fonts have such names, so a word is a
// mistake only where it cannot be a name: as a number, as a hex colour, or at the start of a statement.
import * as Type from "../../core/token-types.ts";
import { firstToken } from "../../shared/fragment.ts";
import { matchEnd } from "../layout.ts";
import type { LexState } from "./recovery.ts";

/** A word of ASCII and its full-width forms. U+2212 and U+30FC are what the minus key types. */
const WORD =
  /[\u2212\u30fc]?[\w#.\-\uff0b\uff0d\uff0e\uff10-\uff19\uff21-\uff3a\uff41-\uff5a]{1,99}[%\uff05]?/y;
const LETTER_OR_DIGIT = /[\uff10-\uff19\uff21-\uff3a\uff41-\uff5a]/;
const BEFORE_LETTER = /\p{L}/uy;
/** A font's name can end in a number of its own. */
const AFTER_JAPANESE = /[\u3040-\u30ff\u4e00-\u9fff\uff21-\uff3a\uff41-\uff5a]\s$/;

/** If the word at `start` is such a mistake, gives its end and the ASCII that was meant. */
export function fullWidthWordAt(state: LexState, start: number): { end: number; meant: string } | undefined {
  const { css } = state;
  const end = matchEnd(css, start, WORD) ?? start;
  const word = css.slice(start, end);
  if (!LETTER_OR_DIGIT.test(word) || matchEnd(css, end, BEFORE_LETTER)) return undefined;
  const meant = word.normalize("NFKC").replace(/^[\u2212\u30fc]/, "-");
  return cannotBeName(state, start, meant) ? { end, meant } : undefined;
}

function cannotBeName(state: LexState, start: number, meant: string): boolean {
  const [type, end] = firstToken(meant, "spec");
  if (end < meant.length) return false;
  const isNumeric = type >= Type.NUMBER && type <= Type.DIMENSION;
  if (state.isBetweenStatements)
    return isNumeric || (type === Type.IDENT && !meant.startsWith("--") && !state.allowsAnything);
  const before = state.css.slice(Math.max(0, start - 2), start);
  if (!state.isInValue) return isNumeric && !before.endsWith(".");
  if (type === Type.NUMBER) return !AFTER_JAPANESE.test(before);
  return isNumeric || /^#[\da-f]{3,8}$/i.test(meant);
}
