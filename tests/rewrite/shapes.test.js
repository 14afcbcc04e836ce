// Shapes of input and of changes that could take quadratic time, or fill the heap. Work is counted, not timed: it is the
// calls that V8 counts in the built package, and the items that arrays copy or search.
import assert from "node:assert/strict";
import { test } from "uvu";
import { slowTest } from "../support/effort.js";
import { run } from "../support/project.js";

/** Each gives the input and a visitor for a size `n`. With options, it runs on a stream. */
// biome-ignore format: a table
const SHAPES = {
  "new selectors that are parsed again, in a held block": (n) =>
    [`@layer x{${"a{}".repeat(n)}}`, { atRule: (node) => node.onEnd(() => {}), rule: (node) => (node.selector = "/**/a") }],
  "a clone for each selector of a list": (n) =>
    [`${"a,".repeat(n)}b{c:d}`, { rule: (node) => node.onEnd(() => node.selectors.map((each) => node.cloneBefore({ selectors: [each] }))) }],
  "renaming nested at-rules": (n) =>
    ["@media{a:b;".repeat(n), { atRule: (node) => node.onEnd(() => (node.name = "x")), declaration: (node) => (node.value = "c") }],
  "renaming nested at-rules to known ones": (n) =>
    ["@x{".repeat(n), { atRule: (node) => node.onEnd(() => (node.name = "media")) }],
  "renaming one large at-rule many times": (n) =>
    [`@media{${"a{}".repeat(n)}}`, { atRule: (node) => node.onEnd(() => node.children.map((_, i) => (node.name = i % 2 ? "layer" : "media"))) }],
  "replacing nested rules": (n) =>
    ["a{".repeat(n), { rule: (node) => node.onEnd(() => node.replaceWith("b{}")) }],
  "the children of nested rules that may be empty": (n) =>
    [`${"a{".repeat(n)}b:c`, { rule: (node) => node.removeIfEmpty() ?? node.onEnd(() => node.children) }],
  "an index over the children": (n) =>
    [`@layer x{${"a{}".repeat(16 * n)}}`, { atRule: (node) => node.onEnd(() => { for (let i = 0; i < node.children.length; i++) node.children[i].selector = "b"; }) }],
  "emptying a held block": (n) =>
    [`a{${"b:c;".repeat(n)}}`, { rule: (node) => node.removeIfEmpty() ?? node.onEnd(() => node.children.map((child) => child.remove())) }],
  "removeIfEmpty past maxTokenLength": (n) =>
    ["a{".repeat(n), { rule: (node) => node.removeIfEmpty() }, { maxTokenLength: n }],
  "replacing every rule by a newline": (n) =>
    ["a{}".repeat(n), { rule: (node) => node.replaceWith("\n") }, {}],
  "a clone of each declaration in a held block": (n) =>
    [`@layer x{${"a{b:c}".repeat(n)}}`, { atRule: (node) => node.onEnd(() => {}), declaration: (node) => node.cloneAfter() }],
  "appending to an open block for each rule": (n) =>
    [`@layer x{${"a{}".repeat(n)}}`, { rule: (node) => node.parent.append("b{}") }, {}],
};

const PRELUDE = `
  import { edits, rewrite, streamRewrite } from "lexcade/rewrite";
  async function attempt([css, visitor, options], isInList) {
    const visitors = isInList ? [visitor, { rule() {} }] : visitor;
    if (!options) return isInList ? edits(css, visitors) : rewrite(css, visitors);
    for await (const _ of streamRewrite(css, visitors, options));
  }`;

const inSmallHeap = (megabytes, program) =>
  run("node", [`--max-old-space-size=${megabytes}`, "--input-type=module", "-e", program]);

test("four times the input takes about four times the work, alone and in a list", () => {
  const program = `
    import { Session } from "node:inspector/promises";
    const session = new Session();
    session.connect();
    await session.post("Profiler.enable");
    await session.post("Profiler.startPreciseCoverage", { callCount: true });
    let items = 0;
    for (const name of ["concat", "slice", "splice", "indexOf", "lastIndexOf", "shift"]) {
      const method = Array.prototype[name];
      Array.prototype[name] = function (...args) {
        items += this.length;
        return method.apply(this, args);
      };
    }
    ${PRELUDE.replace(/import (.*) from (.*);/, "const $1 = await import($2);")}
    async function workOf(shape, isInList) {
      items = 0;
      await attempt(shape, isInList);
      const { result } = await session.post("Profiler.takePreciseCoverage");
      const functions = result.filter(({ url }) => url.includes("/dist/")).flatMap(({ functions }) => functions);
      return functions.reduce((sum, { ranges }) => sum + ranges[0].count, items);
    }
    const ratios = {};
    for (const [name, shape] of [${Object.entries(SHAPES).map(([name, shape]) => `["${name}", ${shape}]`)}])
      for (const isInList of [false, true])
        ratios[name + (isInList ? ", in a list" : "")] = (await workOf(shape(2000), isInList)) / (await workOf(shape(500), isInList));
    console.log(JSON.stringify(ratios));`;
  const ratios = Object.entries(JSON.parse(inSmallHeap(64, program)));
  assert.equal(ratios.length, 2 * Object.keys(SHAPES).length);
  assert.deepEqual(
    ratios.filter(([, ratio]) => !(ratio > 2 && ratio < 5)),
    [],
  );
});

for (const [name, size, megabytes, expected] of [
  ["replacing every rule by a newline", 3e6, 64, "done"],
  ["a clone of each declaration in a held block", 130_000, 256, "RangeError"],
  ["a clone of each declaration in a held block", 60_000, 256, "done"],
  ["appending to an open block for each rule", 1e6, 256, "RangeError"],
  ["new selectors that are parsed again, in a held block", 100_000, 256, "done"],
]) {
  slowTest(`${name}, ${size} times, under ${megabytes} MB`, () => {
    const program = `${PRELUDE}
      for (const isInList of [false, true])
        console.log(await attempt((${SHAPES[name]})(${size}), isInList).then(() => "done", (error) => error.name));`;
    assert.equal(inSmallHeap(megabytes, program), `${expected}\n`.repeat(2));
  });
}

test.run();
