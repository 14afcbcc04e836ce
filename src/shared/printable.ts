import { replaceUnits } from "./strings.ts";

/** The characters that a terminal takes as commands, or that change the direction of a line, and all surrogates. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}\u{10000}-\u{10ffff}]/gu;

/** Most text is printable ASCII, and this quick test spares it the slower one above. */
export const UNUSUAL: RegExp = /[^ -~]/;

/** Replaces each of those characters, given its code in hex. */
export function escapeControls(text: string, escaped: (hex: string) => string): string {
  return UNUSUAL.test(text)
    ? replaceUnits(text, CONTROLS, (unit) => escaped(unit.charCodeAt(0).toString(16)))
    : text;
}

/** The text on one line and safe for a terminal, with CSS escapes such as `\1b ` for those characters. */
export function printable(text: string): string {
  return escapeControls(text, (hex) => `\\${hex} `);
}
