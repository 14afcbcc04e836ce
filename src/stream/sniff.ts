// "Decode" and "determine the fallback encoding": which encoding a stylesheet's bytes are in.
// https://drafts.csswg.org/css-syntax-3/#input-byte-stream
import { COMMERCIAL_AT } from "../core/char-codes.ts";
import { byteOrderMark } from "../shared/bytes.ts";
import { CHARSET_OPENING } from "../shared/syntax.ts";
import type { DecodeOptions } from "./decode-options.ts";
import { encodingOf } from "./labels.ts";

/** `@charset` counts only when it ends within this many bytes. */
export const SNIFF_LIMIT = 1024;
const LONGEST_BOM = 3;
const UNFINISHED_BOM = /^(\xef\xbb?|\xfe|\xff)?$/;

/** The `@charset` rule that declares an encoding, with its label. It matches bytes, and the text that they decode to. */
export const CHARSET: RegExp = /^@charset "([^"\x80-\uffff]*)";/;

/** Whether more text could make `text` an `@charset` rule. */
export function isUnfinishedCharset(text: string): boolean {
  return CHARSET_OPENING.startsWith(text) || /^@charset "[^"\x80-\uffff]*"?$/.test(text);
}

/** The encoding of a stylesheet that starts with `head`, or nothing while more bytes could change it. */
export function sniff(head: Uint8Array, options: DecodeOptions, isWhole: boolean): string | undefined {
  const needed = head[0] === COMMERCIAL_AT ? SNIFF_LIMIT : LONGEST_BOM;
  const text: string = Reflect.apply(String.fromCharCode, null, head.subarray(0, needed));
  const mayGrow = !isWhole && text.length < SNIFF_LIMIT;
  if (mayGrow && UNFINISHED_BOM.test(text)) return undefined;
  const given = byteOrderMark(head)?.encoding ?? encodingOf(options.protocolEncoding);
  if (given) return given;

  if (mayGrow && isUnfinishedCharset(text)) return undefined;
  const declared = encodingOf(text.match(CHARSET)?.[1]);
  // The rule was just read as ASCII, so a claim of UTF-16 is false.
  if (declared?.startsWith("utf-16")) return "utf-8";
  return declared ?? encodingOf(options.environmentEncoding) ?? "utf-8";
}
