import { type Kernel, nodeBuffer } from "./load.ts";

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
  const Buffer = nodeBuffer();
  // Node's Buffer copies UTF-16 up to 15 times as fast as TextEncoder encodes.
  if (Buffer) {
    const buffer = Buffer.from(window.buffer, window.byteOffset, window.length);
    return (text, anyName) => {
      buffer.write(text, 0, "utf16le");
      foldUtf16(text.length, anyName);
    };
  }
  const encoder = typeof TextEncoder === "function" ? new TextEncoder() : undefined;
  if (encoder?.encodeInto) {
    return (text, anyName) => {
      const { written } = encoder.encodeInto(text, window);
      if (written > text.length) foldUtf8(written, anyName, true);
    };
  }
  // Some test environments have no TextEncoder, and some polyfills have no `encodeInto`.
  const units = new Uint16Array(window.buffer, window.byteOffset);
  return (text, anyName) => {
    for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
    foldUtf16(text.length, anyName);
  };
}
