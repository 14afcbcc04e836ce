import assert from "node:assert/strict";
import { test } from "uvu";
import { scaled } from "../support/effort.js";
import { ALL_WELL } from "../support/portable.js";
import { run } from "../support/project.js";

const importing = (path) => `await import("${import.meta.resolve(path)}")`;
const runModule = (flags, script) => JSON.parse(run("node", [...flags, "--input-type=module", "-e", script]));

test("without WebAssembly the core gives the same results", () => {
  const script = `
    const { testCorpus } = ${importing("@rmenke/css-tokenizer-tests")};
    const { checkSimd } = ${importing("../support/portable.js")};
    console.log(JSON.stringify(checkSimd(${importing("lexcade")}, ${importing("lexcade/simd")}, testCorpus)));`;
  assert.deepEqual(runModule(["--jitless"], script), { ...ALL_WELL.simd, accelerated: false });
});

test("without Node's Buffer, text goes in as UTF-8", () => {
  const script = `
    const { compareOnRandomInput } = ${importing("../support/differential.js")};
    const { seededRandom } = ${importing("../support/random.ts")};
    Object.defineProperty(process.versions, "deno", { value: "2" });
    const { encodeInto } = TextEncoder.prototype;
    let calls = 0;
    TextEncoder.prototype.encodeInto = function (...args) { calls++; return encodeInto.apply(this, args); };
    const random = seededRandom(2);
    for (let i = 0; i < ${scaled(3000)}; i++) compareOnRandomInput(random);
    console.log(calls >= ${scaled(3000)});`;
  assert.equal(runModule(["--import", "tsx"], script), true);
});

test.run();
