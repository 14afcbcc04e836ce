// For code that meets a text at its end, and must look back for an escape.

/** A backslash, six hex digits and CRLF. */
export const LONGEST_ESCAPE = 9;

/** Whether an odd number of backslashes stand before `offset`. */
export function isEscaped(css: string, offset: number): boolean {
  let first = offset;
  while (css[first - 1] === "\\") first--;
  return (offset - first) % 2 === 1;
}
