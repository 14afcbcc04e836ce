// Compiles the kernel into src/simd/binary.ts. With --check, fails if that file differs instead.
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { MEMORY_SIZE } from "../src/simd/layout.ts";

const TARGET = "src/simd/binary.ts";
const pages = String(Math.ceil(MEMORY_SIZE / 65_536));

let binary: Uint8Array = new Uint8Array(0);
const { error, stderr } = await asc.main(
  [
    ...["src/simd/kernel/mod.ts", "--outFile", "kernel.wasm", "--enable", "simd", "--runtime", "stub"],
    ...["-O3", "--noAssert", "--initialMemory", pages, "--maximumMemory", pages],
  ],
  {
    writeFile(_name, contents): void {
      if (typeof contents !== "string") binary = contents;
    },
  },
);
if (error) throw new Error(`the kernel does not compile:\n${stderr}`);

const lines = Buffer.from(binary)
  .toString("base64")
  .replace(/.{100}/g, "$&\\\n");
const source = `// Generated from kernel/ by \`npm run kernel\`. Do not edit.

/** The kernel's WebAssembly, in base64. */
export const BINARY: string = \`\\
${lines}\`;
`;

if (!process.argv.includes("--check")) {
  writeFileSync(TARGET, source);
  console.log(`${TARGET}: ${binary.length} bytes of WebAssembly`);
} else if (readFileSync(TARGET, "utf8") !== source) {
  console.error(`${TARGET} is not what the kernel's source builds: run \`npm run kernel\``);
  process.exitCode = 1;
}
