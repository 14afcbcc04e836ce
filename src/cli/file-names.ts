// A file's name is bytes, which need not be UTF-8. So that every name can be a string, each non-ASCII byte of such a
// name is written as a lone surrogate from U+DC80 to U+DCFF, as Python does. No valid name decodes to one of those.
import { isUtf8 } from "node:buffer";

const BYTE_BASE = 0xdc00;
/** It tests one character. Searching a whole name would find half of an emoji in older JavaScriptCore. */
const isEscapedByte = (character: string): boolean => /^[\udc80-\udcff]/.test(character);

export function decodeFileName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : BYTE_BASE + byte)));
}

/** The path in the form that the file system knows it by. */
export function encodePath(path: string): string | Buffer {
  const characters = [...path];
  if (process.platform === "win32" || !characters.some(isEscapedByte)) return path;
  return Buffer.concat(
    characters.map((one) =>
      isEscapedByte(one) ? Buffer.of(one.charCodeAt(0) - BYTE_BASE) : Buffer.from(one),
    ),
  );
}
