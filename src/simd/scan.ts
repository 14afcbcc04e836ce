import { firstOffset, identsOf, type LexOptions } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { byteOrderMark, isBytes } from "../shared/bytes.ts";
import { appendColumns, buildColumns, type Columns } from "../shared/columns.ts";
import { readColumns } from "../shared/columns-reader.ts";
import { scanByCore } from "./by-core.ts";
import { loadKernel } from "./load.ts";
import { Windows } from "./windows.ts";

/** All the tokens of a source: token `i` is `[types[i], offsets[i], offsets[i + 1]]`. The arrays are yours. */
export interface TokenTable extends Iterable<Token> {
  length: number;
  types: Uint8Array;
  offsets: Uint32Array;
}

class Table implements TokenTable {
  length: number;
  types: Uint8Array;
  offsets: Uint32Array;

  constructor({ length, types, offsets }: Columns) {
    this.length = length;
    this.types = types;
    this.offsets = offsets;
  }

  [Symbol.iterator](): Iterator<Token> {
    return readColumns(this);
  }
}

/** Scans a whole source into typed arrays. Bytes are read as UTF-8, and their offsets count bytes. */
export function scan(source: string | Uint8Array, options: LexOptions = {}): TokenTable {
  const start =
    typeof source === "string" ? firstOffset(source, options.start) : firstByte(source, options.start);
  const idents = identsOf(options.idents);
  const kernel = loadKernel();
  const fill = (columns: Columns): void =>
    kernel
      ? scanByWindows(columns, source, start, new Windows(kernel, idents))
      : scanByCore(columns, source, start, idents);
  return new Table(buildColumns(fill));
}

/** Fills empty columns with the tokens from `start` on. @internal */
export function scanByWindows(
  columns: Columns,
  source: string | Uint8Array,
  start: number,
  windows: Windows,
): void {
  columns.offsets[0] = start;
  while (columns.offsets[columns.length] < source.length) {
    windows.scan(source, columns.offsets[columns.length]);
    appendColumns(columns, windows, 0);
    windows.index = windows.length;
  }
}

/** Checks the arguments, and returns the offset of the first token. */
function firstByte(bytes: Uint8Array, start = 0): number {
  if (!isBytes(bytes)) throw new TypeError("source must be a string or a Uint8Array");
  if (bytes.length >= 2 ** 32) throw new RangeError("source must be under 4 GiB: use lexcade/stream");
  if (start !== start >>> 0 || start > bytes.length)
    throw new RangeError("start must be an offset in the bytes");
  const mark = byteOrderMark(bytes);
  if (mark && mark.encoding !== "utf-8") {
    throw new TypeError(
      `the bytes are ${mark.encoding}, not UTF-8: make text of them with decode from lexcade/stream`,
    );
  }
  return start || (mark?.length ?? 0);
}
