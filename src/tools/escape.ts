// Each result lexes as one token with the given value, and holds no `</`, so it cannot end an HTML <style>.
import { BYTE_ORDER_MARK, FIRST_NON_ASCII } from "../core/char-codes.ts";
import { isIdentStart, REPLACEMENT } from "../core/characters.ts";
import { checkString } from "../core/options.ts";
import { replaceEach, replaceUnits } from "../shared/strings.ts";

/**
 * Escapes the last character of each match of `pattern`, unless `keep` holds for it: a printable ASCII character as
 * itself, and any other in hex. The rest of a match is only context, since older engines have no lookbehind.
 */
function escapeMatches(
  text: string,
  pattern: RegExp,
  keep: (character: string) => boolean = () => false,
): string {
  checkString(text);
  const valid = replaceUnits(text, /[\0\p{Cs}\u{10000}-\u{10ffff}]/gu, () => REPLACEMENT);
  return replaceEach(valid, pattern, (match) => {
    const character = match.slice(-1);
    if (keep(character)) return match;
    const isPrintable = /^[ -~]/.test(character) && !/\d/.test(character);
    return `${match.slice(0, -1)}\\${isPrintable ? character : `${character.charCodeAt(0).toString(16)} `}`;
  });
}

/** An identifier whose value is `text`. For ASCII text it is what `CSS.escape` gives. */
export function escapeIdent(text: string): string {
  if (text === "") throw new RangeError("an identifier cannot be empty");
  if (typeof text === "string" && /^[a-zA-Z_][\w-]*$/.test(text)) return text;
  // U+FEFF is a name character, but at the start of a file it would be read as a byte-order mark.
  const isPlain = (character: string): boolean => {
    const code = character.charCodeAt(0);
    return code >= FIRST_NON_ASCII && code !== BYTE_ORDER_MARK && isIdentStart(code, "spec");
  };
  return escapeMatches(text, /^-?\d|^-$|[^\w-]/g, isPlain);
}

/** A string in double quotes whose value is `text`. */
export function escapeString(text: string): string {
  return quoted(text, '"');
}

/** The same, in either kind of quotes. @internal */
export function quoted(text: string, quote: string): string {
  return (
    quote +
    escapeMatches(text, /["'\\\p{Cc}]|<\//gu, (character) => character === (quote === '"' ? "'" : '"')) +
    quote
  );
}

/** A whole `url(…)` token whose value is `text`. */
export function escapeUrl(text: string): string {
  return `url(${escapeMatches(text, /["'() \\\p{Cc}]|<\//gu)})`;
}
