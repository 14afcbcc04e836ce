// "Decode" and "determine the fallback encoding": which encoding a stylesheet's bytes are in.
import { byteOrderMark } from "../shared/bytes.ts";
import { encodingOf } from "./labels.ts";

/** How bytes become text. A label that the Encoding Standard does not know is passed over. */
export interface DecodeOptions {
  /** The label that came with the bytes, as in `Content-Type`. Only a byte-order mark outranks it. */
  protocolEncoding?: string;
  /** The label to fall back on when there is no `@charset` either. */
  environmentEncoding?: string;
  /** Throw on malformed bytes, where the default is to put U+FFFD. */
  fatal?: boolean;
}

/** `@charset` counts only when it ends within this many bytes. */
const SNIFF_LIMIT = 1024;
const CHARSET_OPENING = '@charset "';
const UNFINISHED_MARK = /^(\xef\xbb?|\xfe|\xff)?$/;

/** The encoding of a stylesheet that starts with `head`, or nothing while more bytes could change it. */
export function sniff(head: Uint8Array, options: DecodeOptions, isWhole: boolean): string | undefined {
  const text: string = Reflect.apply(String.fromCharCode, null, head.subarray(0, SNIFF_LIMIT));
  const mayGrow = !isWhole && text.length < SNIFF_LIMIT;
  if (mayGrow && UNFINISHED_MARK.test(text)) return undefined;
  const given = byteOrderMark(head)?.encoding ?? encodingOf(options.protocolEncoding);
  if (given) return given;

  if (mayGrow && (CHARSET_OPENING.startsWith(text) || /^@charset "[^"\x80-\xff]*"?$/.test(text)))
    return undefined;
  const declared = encodingOf(text.match(/^@charset "([^"\x80-\xff]*)";/)?.[1]);
  // The rule was just read as ASCII, so a claim of UTF-16 is false.
  if (declared?.startsWith("utf-16")) return "utf-8";
  return declared ?? encodingOf(options.environmentEncoding) ?? "utf-8";
}
