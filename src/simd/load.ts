import { BINARY } from "./binary.ts";
import { FIRST_TOKEN, TEXT, WINDOW } from "./layout.ts";

interface Exports {
  memory: WebAssembly.Memory;
  foldUtf16(length: number, anyName: boolean): void;
  foldUtf8(length: number, anyName: boolean, toUnits: boolean): void;
  scan(length: number): number;
  unpack(count: number, origin: number): void;
}

/** The kernel's functions, and views of its memory. @internal */
export interface Kernel extends Exports {
  text: Uint8Array;
  tokens: Int32Array;
  /** The same memory as `tokens`, for after `unpack`. */
  ends: Uint32Array;
}

let kernel: Kernel | null | undefined;

/** The one kernel, compiled on first use, or null where that cannot be done. @internal */
export function loadKernel(): Kernel | null {
  if (kernel === undefined) kernel = compile();
  return kernel;
}

/** The kernel, if it has been compiled. @internal */
export function loadedKernel(): Kernel | null | undefined {
  return kernel;
}

function compile(): Kernel | null {
  try {
    const exports = new WebAssembly.Instance(new WebAssembly.Module(fromBase64(BINARY)))
      .exports as unknown as Exports;
    const { buffer } = exports.memory;
    return {
      ...exports,
      text: new Uint8Array(buffer, TEXT, 3 * WINDOW),
      tokens: new Int32Array(buffer, FIRST_TOKEN, WINDOW),
      ends: new Uint32Array(buffer, FIRST_TOKEN, WINDOW),
    };
  } catch {
    // WebAssembly or SIMD is missing, or a content security policy forbids it.
    return null;
  }
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return nodeBuffer()?.from(text, "base64") ?? Uint8Array.from(atob(text), (unit) => unit.charCodeAt(0));
}

/** Whether the WebAssembly kernel runs here. Where it does not, the core gives the same results. */
export function accelerated(): boolean {
  return loadKernel() !== null;
}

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

/** `Buffer`, where it is the fastest way into the kernel: in Node and Bun. Deno's is far slower than the web's APIs. @internal */
export function nodeBuffer(): BufferClass | undefined {
  const { process, Buffer } = globalThis as Host;
  return process?.versions?.node && !process.versions.deno ? Buffer : undefined;
}
