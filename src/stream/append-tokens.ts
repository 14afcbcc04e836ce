import { tabulateAscii } from "../core/characters.ts";
import type { CssScanner } from "../core/scanner.ts";
import { ByteShortcut, likelyType } from "../shared/byte-shortcut.ts";
import { appendToken, type Columns } from "../shared/columns.ts";

const LIKELY_TYPES = /* @__PURE__ */ tabulateAscii(likelyType);

/** Adds all the tokens that the scanner has left, with `base` added to their offsets. */
export function appendTokens(columns: Columns, scanner: CssScanner, base: number): void {
  const shortcut = new ByteShortcut(scanner.css, LIKELY_TYPES);
  columns.offsets[columns.length] = base + scanner.end;
  for (;;) {
    scanner.end = shortcut.takeRun(scanner.end, columns, base);
    if (!scanner.next()) return;
    appendToken(columns, scanner.type, base + scanner.end);
  }
}
