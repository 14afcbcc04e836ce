/** As much of Node's `Buffer` as the kernel uses. */
interface BufferClass {
  from(text: string, encoding: "base64"): Uint8Array<ArrayBuffer>;
  from(
    buffer: ArrayBufferLike,
    offset: number,
    length: number,
  ): { write(text: string, offset: number, encoding: "utf16le"): number };
}

interface Host {
  process?: { versions?: { node?: string; deno?: string } };
  Buffer?: BufferClass;
}

/** `Buffer`, where it is the fastest way into the kernel: in Node and Bun. Deno's is far slower than the web's APIs. */
export function nodeBuffer(): BufferClass | undefined {
  const { process, Buffer } = globalThis as Host;
  return process?.versions?.node && !process.versions.deno ? Buffer : undefined;
}
