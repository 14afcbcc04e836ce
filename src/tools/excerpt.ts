import { character } from "../core/characters.ts";
import { printable } from "../shared/printable.ts";
import { bomLength } from "../shared/strings.ts";

export const ELLIPSIS: string = /* @__PURE__ */ character(0x2026);

/** The most code units that are shown on each side of the caret. */
const REACH = 40;

/** A tab becomes a space, so that the caret lines up. */
export function displayed(text: string): string {
  return printable(text.replaceAll("\t", " "));
}

/** About how many cells of a terminal the text takes. */
function widthOf(text: string): number {
  const wide = /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/gu;
  return [...text.replace(/[\p{M}\p{Cf}]/gu, "").replace(wide, "  ")].length;
}

/** Two lines: the source line of `offset`, cut down to a window around it, and a caret under it. */
export function excerpt(css: string, offset: number): string {
  const head = css.slice(Math.max(bomLength(css), offset - REACH - 1), offset).split(/[\r\n]/);
  let before = head[head.length - 1];
  let after = css.slice(offset, offset + REACH + 1).split(/[\r\n]/)[0];
  // A cut may have split a surrogate pair.
  if (before.length > REACH) before = `${ELLIPSIS}${before.slice(1).replace(/^[\udc00-\udfff]/, "")}`;
  if (after.length > REACH) after = `${after.slice(0, -1).replace(/[\ud800-\udbff]$/, "")}${ELLIPSIS}`;
  before = displayed(before);
  return `${before}${displayed(after)}\n${" ".repeat(widthOf(before))}^`;
}
