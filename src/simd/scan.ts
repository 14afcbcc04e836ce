import type { Idents } from "../core/input.ts";
import { firstOffset, identsOf, type LexOptions, optionsOf } from "../core/options.ts";
import { CssScanner } from "../core/scanner.ts";
import { findByMachine } from "../core/states.ts";
import { consumeToken } from "../core/tokenizer.ts";
import { byteOrderMark, isBytes } from "../shared/bytes.ts";
import { inputAt } from "../shared/fragment.ts";
import { scanBytes } from "./bytes.ts";
import { WINDOW } from "./layout.ts";
import { loadKernel } from "./load.ts";
import { buildTable, type TableBuilder, type TokenTable } from "./token-table.ts";
import { kernelFinder, scanWindow, WORTH_CALLING } from "./window.ts";

/** Scans a whole source into typed arrays. Bytes are read as UTF-8, and their offsets count bytes. */
export const scan: (source: string | Uint8Array, options?: LexOptions) => TokenTable =
  /* @__PURE__ */ Object.assign(
    function scan(source: string | Uint8Array, options?: LexOptions): TokenTable {
      const { start, idents } = optionsOf(options);
      return typeof source === "string"
        ? buildTable(firstOffset(source, start), (table) => scanString(table, source, identsOf(idents)))
        : buildTable(firstByte(source, start), (table) =>
            scanBytes(table, source, identsOf(idents), loadKernel()),
          );
    },
    // A stream that is given `scan` takes the kernel's runs through this, and needs no table.
    { finderFor: kernelFinder },
  );

function scanString(table: TableBuilder, css: string, idents: Idents): void {
  const kernel = css.length - table.end >= WORTH_CALLING && loadKernel();
  if (!kernel) {
    for (const scanner = new CssScanner(css, table.end | 0, idents, findByMachine); scanner.next(); )
      table.add(scanner.type, scanner.end);
    return;
  }
  while (table.end < css.length) {
    const count = scanWindow(kernel, css, table.end, WINDOW, idents);
    if (count > 0) table.addWindow(kernel, count);
    else {
      // The token fills the window.
      const input = inputAt(css, table.end | 0, idents);
      table.add(consumeToken(input), input.end);
    }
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
