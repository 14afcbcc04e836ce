// Input can hold characters that steer a terminal or reorder a line. Output that is piped may still end on
// a terminal, so they are always escaped.

import { escapeControls, printable, UNUSUAL } from "../shared/printable.ts";
import { replaceEach } from "../shared/strings.ts";

export { printable };

const NEEDS_ESCAPE_IN_JSON = /[^ -~]|["\\]/;

/** `printable`, but it keeps tabs, and line ends as LF. */
export function printableLines(text: string): string {
  return UNUSUAL.test(text) ? replaceEach(withLineFeeds(text), /[^\t\n -~]+/g, printable) : text;
}

/** JSON, with `\u` escapes for those of the characters that `JSON.stringify` leaves raw. */
export function toJson(data: unknown): string {
  if (typeof data === "string" && !NEEDS_ESCAPE_IN_JSON.test(data)) return `"${data}"`;
  return escapeControls(JSON.stringify(data), (hex) => `\\u${hex.padStart(4, "0")}`);
}

/** The text with LF for each CRLF and CR, so that a result does not depend on how a file was saved. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? replaceEach(text, /\r\n?/g, () => "\n") : text;
}

/** A longer string is escaped piece by piece, since escapes can make it many times longer. */
export const PIECE_LENGTH = 16_384;

/** Cuts a string, but not inside a CRLF or a surrogate pair. */
export function* piecesOf(text: string): Generator<string, void> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    if (/^(\r\n|[^\0-\uffff])$/u.test(text.slice(end - 1, end + 1))) end++;
    yield text.slice(start, end);
  }
}

/** The line that sets a file's output apart, where there are several files. */
export function heading(file?: string): string {
  return file === undefined ? "" : `==> ${printable(file)} <==\n`;
}
