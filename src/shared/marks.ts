import { BYTE_ORDER_MARK } from "../core/char-codes.ts";

/** 1 where `text` starts with U+FEFF, which is then a byte-order mark, and else 0. */
export function markLength(text: string): number {
  return text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
}
