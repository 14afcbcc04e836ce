// Imported first, this gives a test the built files of the `node` condition wherever it imports an entry's source.
import { register } from "node:module";

register("./node-build-hooks.js", import.meta.url);
// Once the kernel is compiled, it takes short texts too.
if (!(await import("lexcade/simd")).accelerated()) throw new Error("the kernel does not run here");
