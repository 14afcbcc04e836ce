import type { CssScanner } from "../core/scanner.ts";
import { appendPacked, appendToken, type Columns } from "./columns.ts";

/** Adds all the tokens that the scanner has left, a run at a time, with `base` added to their offsets. */
export function appendTokens(columns: Columns, scanner: CssScanner, base: number): void {
  columns.offsets[columns.length] = base + scanner.end;
  while (scanner.next()) {
    appendToken(columns, scanner.type, base + scanner.end);
    appendPacked(columns, scanner.tokens, scanner.index, scanner.limit, base + scanner.origin);
    scanner.index = scanner.limit;
    scanner.end = (columns.offsets[columns.length] - base) | 0;
  }
}
