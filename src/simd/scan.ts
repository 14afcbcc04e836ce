import { identsOf, type LexOptions } from "../core/options.ts";
import { openScanner } from "../core/scanner.ts";
import type { Token } from "../core/token.ts";
import { appendTokens } from "../shared/append-tokens.ts";
import { byteOrderMark, isBytes } from "../shared/bytes.ts";
import { buildColumns, type Columns } from "../shared/columns.ts";
import { readColumns } from "../shared/columns-reader.ts";
import { scanBytes } from "./bytes.ts";
import { kernelFinder } from "./default-finder.ts";
import { loadKernel } from "./load.ts";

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
  const fill = (columns: Columns): void =>
    typeof source === "string"
      ? appendTokens(columns, openScanner(source, options, kernelFinder), 0)
      : scanBytes(columns, source, firstByte(source, options.start), identsOf(options.idents), loadKernel());
  return new Table(buildColumns(fill));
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
