// Finds the characters that show as nothing, or as an ordinary space, and that are likely to be there by mistake.

/** An emoji with the joiner or the tags after it, which make it one picture with what follows. */
const IN_EMOJI =
  /\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\ufe0f)?(?:\u200d(?=\p{Extended_Pictographic})|[\u{e0020}-\u{e007f}]+)/u;
/** Persian and the Indic scripts use joiners in ordinary words. */
const IN_WORD = /(?!\p{Script=Latin}|\ufe0f)[\p{L}\p{M}][\u200c\u200d]/u;
const INVISIBLE = /(?![ \t\n])[\p{Z}\p{Cf}\p{Cc}]/u;

/** The first two are matched only to skip them. */
const PATTERN = new RegExp(`${IN_EMOJI.source}|${IN_WORD.source}|(${INVISIBLE.source})`, "gu");

/** The range of each stray invisible character. */
export function strayInvisibles(text: string): [start: number, end: number][] {
  const matches = [...text.matchAll(PATTERN)].filter(([, stray]) => stray !== undefined);
  return matches.map((match) => [match.index, match.index + match[0].length]);
}

/** The text, with an escape such as `\u00a0` for each stray invisible character. */
export function withInvisiblesEscaped(text: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(PATTERN, (match, stray?: string) => stray?.replace(/./gs, escapeUnit) ?? match);
}
