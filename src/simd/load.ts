import { BINARY } from "./binary.ts";
import { OFFSETS, TEXT, TYPES, WINDOW } from "./layout.ts";

interface Exports {
  memory: WebAssembly.Memory;
  foldUtf16(length: number, anyName: boolean): void;
  foldUtf8(length: number, anyName: boolean, toUnits: boolean): void;
  scan(length: number, origin: number): number;
}

/** The kernel's functions, and views of its memory. @internal */
export interface Kernel extends Exports {
  text: Uint8Array;
  types: Uint8Array;
  offsets: Uint32Array;
}

let kernel: Kernel | null | undefined;

/** The one kernel, compiled on first use, or null where that cannot be done. @internal */
export function loadKernel(): Kernel | null {
  if (kernel === undefined) kernel = compile();
  return kernel;
}

function compile(): Kernel | null {
  try {
    const binary = atob(BINARY);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
    const exports = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Exports;
    const { buffer } = exports.memory;
    return {
      ...exports,
      text: new Uint8Array(buffer, TEXT, 3 * WINDOW),
      types: new Uint8Array(buffer, TYPES, WINDOW),
      offsets: new Uint32Array(buffer, OFFSETS, WINDOW + 1),
    };
  } catch {
    // WebAssembly or SIMD is missing, or a content security policy forbids it.
    return null;
  }
}

/** Whether the WebAssembly kernel runs here. Where it does not, the core gives the same results. */
export function accelerated(): boolean {
  return loadKernel() !== null;
}
