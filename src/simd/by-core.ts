// What the core scans for this entry: everything where there is no kernel, and else only a name, a
// number or a run of whitespace that is longer than a window.
import { REPLACEMENT_CHARACTER } from "../core/char-codes.ts";
import type { Idents } from "../core/options.ts";
import { CssScanner } from "../core/scanner.ts";
import { appendToken, type Columns } from "../shared/columns.ts";
import { WINDOW } from "./layout.ts";

/** A token is sure once this many offsets follow it: the grammar looks three ahead, and UTF-8 may be cut. */
export const MARGIN = 8;

/** A scanner on the text of `source` from `start` to `end`, whose offsets count code units from there. */
function scannerOn(source: string | Uint8Array, start: number, end: number, idents: Idents): CssScanner {
  const text =
    typeof source === "string"
      ? source.slice(start, end)
      : new TextDecoder("utf-8", { ignoreBOM: true }).decode(source.subarray(start, end));
  return new CssScanner(text, 0, idents);
}

/** Fills empty columns with the tokens from `start` on. */
export function scanByCore(
  columns: Columns,
  source: string | Uint8Array,
  start: number,
  idents: Idents,
): void {
  const scanner = scannerOn(source, start, source.length, idents);
  columns.offsets[0] = start;
  while (scanner.next()) appendToken(columns, scanner.type, start + scanner.end);
  if (typeof source === "string") return;
  const { offsets } = columns;
  for (let i = 1, from = 0; i <= columns.length; i++) {
    const to = offsets[i] - start;
    offsets[i] = skipBytes(source, offsets[i - 1], scanner.css.slice(from, to));
    from = to;
  }
}

/** The type and the end of the one token at `start`. Doubling the reach keeps it linear. */
export function tokenByCore(
  source: string | Uint8Array,
  start: number,
  idents: Idents,
): [type: number, end: number] {
  for (let reach = WINDOW; ; reach *= 2) {
    const scanner = scannerOn(source, start, start + reach, idents);
    const type = scanner.next();
    const { css, end: offset } = scanner;
    if (start + reach < source.length && offset > css.length - MARGIN) continue;
    return [
      type,
      typeof source === "string" ? start + offset : skipBytes(source, start, css.slice(0, offset)),
    ];
  }
}

/** Returns the offset past the bytes at `offset` that were decoded to `text`. */
function skipBytes(bytes: Uint8Array, offset: number, text: string): number {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === REPLACEMENT_CHARACTER) offset = skipReplaced(bytes, offset);
    // Each half of a surrogate pair stands for two bytes.
    else offset += unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 2 : 3;
  }
  return offset;
}

/** Returns the offset past the bytes of one U+FFFD: the longest start of a well-formed sequence, or one byte. */
function skipReplaced(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(lead >= 0xe0 && lead <= 0xf4 && bytes[offset + 1] >= lowest && bytes[offset + 1] <= highest))
    return offset + 1;
  return offset + (bytes[offset + 2] >> 6 === 0b10 ? 3 : 2);
}
