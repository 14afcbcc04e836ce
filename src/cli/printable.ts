// Input can hold characters that steer a terminal or reorder a line. Output that is piped may still end on
// a terminal, so they are always escaped.

const STEERING = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Most text is printable ASCII, and this finds that out faster than Unicode properties do. */
const UNUSUAL = /[^ -~]/;
const NEEDS_ESCAPE_IN_JSON = /[^ -~]|["\\]/;

const hex = (unit: string): string => unit.charCodeAt(0).toString(16);

/** The text on one line, with CSS escapes such as `\1b ` for those characters. */
export function printable(text: string): string {
  return UNUSUAL.test(text) ? replaceInPieces(text, STEERING, (unit) => `\\${hex(unit)} `) : text;
}

/** The same, but it keeps tabs, and line ends as LF. */
export function printableLines(text: string): string {
  return UNUSUAL.test(text) ? replaceInPieces(withLineFeeds(text), /[^\t\n -~]+/g, printable) : text;
}

/** JSON, with `\u` escapes for those of the characters that `JSON.stringify` leaves raw. */
export function toJson(data: unknown): string {
  if (typeof data === "string" && !NEEDS_ESCAPE_IN_JSON.test(data)) return `"${data}"`;
  const json = JSON.stringify(data);
  return UNUSUAL.test(json)
    ? replaceInPieces(json, STEERING, (unit) => `\\u${hex(unit).padStart(4, "0")}`)
    : json;
}

/** The text with LF for each CRLF and CR, so that a result does not depend on how a file was saved. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? replaceInPieces(text, /\r\n?/g, () => "\n") : text;
}

/** A longer text is escaped piece by piece, since escapes can make it many times longer. */
export const PIECE_LENGTH = 16_384;

/** Cuts a text, but not inside a CRLF or a surrogate pair. */
export function* piecesOf(text: string): Generator<string, void> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    if (/^(\r\n|[^\0-\uffff])$/u.test(text.slice(end - 1, end + 1))) end++;
    yield text.slice(start, end);
  }
}

/** One `replace` with millions of matches would abort the process. */
function replaceInPieces(text: string, pattern: RegExp, replacement: (match: string) => string): string {
  if (text.length <= PIECE_LENGTH) return text.replace(pattern, replacement);
  return Array.from(piecesOf(text), (piece) => piece.replace(pattern, replacement)).join("");
}

/** The line that sets a file's output apart, where there are several files. */
export function heading(file?: string): string {
  return file === undefined ? "" : `==> ${printable(file)} <==\n`;
}
