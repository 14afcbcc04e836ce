import type { Kernel } from "./load.ts";

interface NodeBuffer {
  write(text: string, offset: number, encoding: "utf16le"): number;
}

interface Host {
  process?: { versions?: { node?: string; deno?: string } };
  Buffer?: { from(buffer: ArrayBufferLike, offset: number, length: number): NodeBuffer };
}

let copyText: ((text: string, anyName: boolean) => void) | undefined;

/** Puts part of the source into the kernel's window, folded to one byte for each offset. */
export function copyIn(
  kernel: Kernel,
  source: string | Uint8Array,
  start: number,
  end: number,
  anyName: boolean,
): void {
  if (typeof source === "string") {
    copyText ??= textCopier(kernel);
    copyText(source.slice(start, end), anyName);
  } else {
    kernel.text.set(source.subarray(start, end));
    kernel.foldUtf8(end - start, anyName, false);
  }
}

function textCopier({ text: window, foldUtf8, foldUtf16 }: Kernel): (text: string, anyName: boolean) => void {
  const { process, Buffer } = globalThis as Host;
  // Node's Buffer copies UTF-16 up to 15 times as fast as TextEncoder encodes. Deno's is far slower.
  if (Buffer && process?.versions?.node && !process.versions.deno) {
    const buffer = Buffer.from(window.buffer, window.byteOffset, window.length);
    return (text, anyName) => {
      buffer.write(text, 0, "utf16le");
      foldUtf16(text.length, anyName);
    };
  }
  const encoder = new TextEncoder();
  return (text, anyName) => {
    const { written } = encoder.encodeInto(text, window);
    if (written > text.length) foldUtf8(written, anyName, true);
  };
}
