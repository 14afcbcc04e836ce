// Scans UTF-8, with offsets that count bytes.
import { REPLACEMENT_CHARACTER } from "../core/char-codes.ts";
import type { Idents } from "../core/input.ts";
import { CssScanner } from "../core/scanner.ts";
import { findByMachine } from "../core/states.ts";
import { inFixedBuffer } from "../shared/bytes.ts";
import { WINDOW } from "./layout.ts";
import type { Kernel } from "./load.ts";
import type { TableBuilder } from "./token-table.ts";
import { MARGIN, scanWindow } from "./window.ts";

/** Adds the tokens that follow the table's end, in windows of the given size. */
export function scanBytes(
  table: TableBuilder,
  bytes: Uint8Array,
  idents: Idents,
  kernel: Kernel | null,
  size: number = WINDOW,
): void {
  while (table.end < bytes.length) {
    const count = kernel ? scanWindow(kernel, bytes, table.end, size, idents) : 0;
    if (kernel && count > 0) table.addWindow(kernel, count);
    else scanDecoded(table, bytes, size, idents);
  }
}

/** Adds one token or more, where there is no kernel or a token fills its window. Doubling the reach keeps it linear. */
function scanDecoded(table: TableBuilder, bytes: Uint8Array, size: number, idents: Idents): void {
  const start = table.end;
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  for (let reach = 2 * size, offset = start; offset === start; reach *= 2) {
    const piece = bytes.subarray(start, start + reach);
    const text = decoder.decode(inFixedBuffer(piece));
    const lastSure = start + reach < bytes.length ? text.length - MARGIN : text.length;
    const scanner = new CssScanner(text, 0, idents, findByMachine);
    while (scanner.next() && scanner.end <= lastSure) {
      // Only where each byte gave a code unit of its own are the lengths equal.
      if (text.length === piece.length) offset = start + scanner.end;
      else offset = skipBytes(bytes, offset, text.slice(scanner.start, scanner.end));
      table.add(scanner.type, offset);
    }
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
