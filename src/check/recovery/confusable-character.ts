// Finds characters that look like CSS but are not, such as a no-break space or a curly quote. Browsers let a name hold any
// non-ASCII character, so such a character becomes part of the name beside it, with no error.
import * as Type from "../../core/token-types.ts";
import { firstToken } from "../../shared/fragment.ts";
import { startsWithDashes } from "../../shared/syntax.ts";
import { matchEnd } from "../layout.ts";
import { problem } from "../problem.ts";
import { fullWidthWordAt } from "./full-width.ts";
import type { LexState, Recovery } from "./recovery.ts";

interface Confusable {
  /** Matches the character, and any more text that belongs to the same mistake. */
  pattern: RegExp;
  /** What was meant in its place, if that is not the character's NFKC form, as it is for a full-width `;`. */
  meant?: string;
  /** The message after the code point, if it is not "looks like". */
  advice?: string;
  /** Whether it is right after an ASCII letter too, as in a font's name: always, or if that name has a non-ASCII letter. */
  isRightInName?: "always" | "if not ASCII";
  /**
   * Where it is not a mistake. A letter here is a non-ASCII one or an emoji. A name of the author's own is a class, an ID
   * or a custom property.
   */
  isRight?: "between letters" | "after a letter" | typeof IN_OWN_NAME;
}

const AS_NAME = "but CSS reads it as part of a name";
const INVISIBLE = `is invisible, ${AS_NAME}: delete it`;
const IN_OWN_NAME = "after a letter, or in a name of the author's own";

const CONFUSABLES: Confusable[] = [
  {
    pattern: /(?![\0-\x7f\ufeff])[\s\x85][ \t\x85\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]*/y,
    meant: "",
    advice: `looks like a space, ${AS_NAME}: type an ordinary space`,
    isRight: "between letters",
  },
  { pattern: /\ufeff+/y, meant: "", advice: `is a byte-order mark, ${AS_NAME} here: delete it` },
  { pattern: /[\u200c\u200d]+/y, meant: "", advice: INVISIBLE, isRight: "after a letter" },
  {
    pattern: /[\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]+/y,
    meant: "",
    advice: INVISIBLE,
    isRight: "between letters",
  },
  // Curly quotes, with their string.
  {
    pattern: /[\u201c-\u201e\uff02](?:[^\n\r\f"\u201c-\u201e\uff02]*["\u201c-\u201e\uff02])?/y,
    meant: '"',
    isRight: IN_OWN_NAME,
  },
  {
    pattern: /[\u2018-\u201a\uff07](?:[^\n\r\f'\u2018-\u201a\uff07]*['\u2018-\u201a\uff07])?/y,
    meant: "'",
    isRightInName: "always",
    isRight: IN_OWN_NAME,
  },
  // The corner and angle brackets that Chinese and Japanese quote with, and their string.
  {
    pattern:
      /[\u3008\u300a\u300c\u300e\u3010\uff62](?:[^\n\r\f"\u3008-\u3011\uff62\uff63]*["\u3009\u300b\u300d\u300f\u3011\uff63])?/y,
    meant: '"',
    isRightInName: "always",
    isRight: IN_OWN_NAME,
  },
  // Dashes and minus signs.
  {
    pattern: /[\u2010-\u2015\u2212\uff0d]+/y,
    meant: "-",
    isRightInName: "if not ASCII",
    isRight: IN_OWN_NAME,
  },
  // The full-width comma, colon and semicolon, and the Greek question mark.
  { pattern: /[\uff0c\uff1a\uff1b\u037e]/y },
  // The ideographic comma and full stop.
  { pattern: /[\u3001\uff64]/y, meant: "," },
  { pattern: /[\u3002\uff61]/y, meant: ".", isRight: IN_OWN_NAME },
  // The rest of the full-width punctuation.
  {
    pattern: /[\uff01\uff03-\uff06\uff08-\uff0b\uff0e\uff0f\uff1c-\uff20\uff3b\uff3d\uff5b\uff5d]/y,
    isRight: IN_OWN_NAME,
  },
];

const NON_ASCII = /[\x80-\uffff]/;
const LETTER_OR_MARK = /(?=[^\0-\x7f])[\p{L}\p{M}\p{Emoji}]/u;
const BEFORE_LETTER = /(?=[^\0-\x7f])[\p{L}\p{Emoji}]/uy;
/** The start of a name, up to a non-ASCII letter. */
const NON_ASCII_NAME = /[\w\-\u2010-\u2015\u2212\uff0d]{0,99}(?=[^\0-\x7f])\p{L}/uy;
const NAMED = [Type.IDENT, Type.FUNCTION, Type.AT_KEYWORD, Type.HASH, Type.DIMENSION, Type.DELIM];

export const confusableCharacter: Recovery = {
  sign: NON_ASCII,
  watch(state) {
    const { css, idents, tokens, recovered } = state;
    const typeOf = (text: string): number => firstToken(text, idents)[0];
    return (type, start, end) => {
      // A name with an escape was written on purpose, often by a program, so its other characters are meant too.
      if (!NAMED.includes(type) || css.slice(start, end).includes("\\")) return undefined;
      if (state.isInSymbols && !/[\0-\x7f]/.test(css.slice(start, end))) return undefined;
      const isOwnName = type === Type.HASH || css[start - 1] === "." || startsWithDashes(css, start);
      let resume = start;
      for (let offset = start; offset < end; offset = Math.max(offset + 1, resume)) {
        const found =
          (offset === resume ? fullWidthAt(state, offset) : undefined) ??
          confusableAt(css, offset, resume, isOwnName);
        if (!found) continue;
        const { meant = css[offset].normalize("NFKC"), advice = lookAlike(meant) } = found;
        if (offset > resume) tokens.push(typeOf(css.slice(resume, offset)), resume, offset);
        resume = found.end;
        if (meant) tokens.push(typeOf(meant), offset, resume);
        const range = { start: offset + css.slice(offset, resume).search(NON_ASCII), end: resume };
        recovered.push(problem("confusable-character", `${codePoint(css, range.start)} ${advice}`, range));
      }
      return resume > start ? resume : undefined;
    };
  },
};

type Found = Pick<Confusable, "meant" | "advice"> & { end: number };

function fullWidthAt(state: LexState, start: number): Found | undefined {
  const word = fullWidthWordAt(state, start);
  return word && { ...word, advice: `is a full-width character, ${AS_NAME}: type "${word.meant}"` };
}

function confusableAt(css: string, start: number, nameStart: number, isOwnName: boolean): Found | undefined {
  if (css[start] <= "\x7f") return undefined;
  for (const confusable of CONFUSABLES) {
    const { pattern, isRight, isRightInName } = confusable;
    const end = isRight === IN_OWN_NAME && isOwnName ? undefined : matchEnd(css, start, pattern);
    if (end === undefined) continue;
    // Two code units, since the character before may be a surrogate pair. In Node 26, a pattern that ends in `$` misses a pair.
    const before = [...css.slice(Math.max(0, start - 2), start)].at(-1) ?? "";
    if (isRightInName === "always" && /[a-z]/i.test(before)) return undefined;
    if (isRightInName === "if not ASCII" && /\w/.test(before) && matchEnd(css, nameStart, NON_ASCII_NAME))
      return undefined;
    const isAfterLetter = isRight !== undefined && LETTER_OR_MARK.test(before);
    const isInWord =
      isAfterLetter && (isRight !== "between letters" || matchEnd(css, start + 1, BEFORE_LETTER));
    return isInWord ? undefined : { ...confusable, end };
  }
  return undefined;
}

function lookAlike(meant: string): string {
  const quoted = meant === '"' ? `'"'` : `"${meant}"`;
  return `looks like ${quoted}, ${AS_NAME}: type ${quoted}`;
}

function codePoint(css: string, offset: number): string {
  return `U+${css.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0")}`;
}
