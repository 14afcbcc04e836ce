import { replaceEach } from "./strings.ts";

/** The characters that a terminal takes as commands, or that change the direction of a line. */
export const CONTROLS: RegExp = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Most text is printable ASCII, and this quick test spares it the slower one above. */
export const UNUSUAL: RegExp = /[^ -~]/;

/** The text on one line and safe for a terminal, with CSS escapes such as `\1b ` for those characters. */
export function printable(text: string): string {
  return UNUSUAL.test(text)
    ? replaceEach(text, CONTROLS, (unit) => `\\${unit.charCodeAt(0).toString(16)} `)
    : text;
}
