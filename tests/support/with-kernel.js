// Imported first, this compiles the WebAssembly kernel, which from then on takes short inputs too.
import { accelerated } from "../../src/simd/load.ts";

if (!accelerated()) throw new Error("the kernel does not run here");
