/** Whether `value` is a Uint8Array or a Buffer, also one from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** The byte-order mark that `bytes` start with, if any. */
export function byteOrderMark(bytes: Uint8Array): { encoding: string; length: number } | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: "utf-8", length: 3 };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be", length: 2 };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf-16le", length: 2 };
  return undefined;
}

/** The same bytes, in a buffer that is neither shared nor resizable. A browser's `TextDecoder` takes no other. */
export function inFixedBuffer(bytes: Uint8Array): Uint8Array {
  const buffer: ArrayBufferLike & { resizable?: boolean } = bytes.buffer;
  return buffer[Symbol.toStringTag] === "ArrayBuffer" && !buffer.resizable ? bytes : new Uint8Array(bytes);
}
