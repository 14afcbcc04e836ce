// Several visitors in one pass. The oracle is running them in turn.
import assert from "node:assert/strict";
import { test } from "uvu";
import { edits, rewrite, streamRewrite } from "../../src/rewrite/mod.ts";
import { collect, cut } from "../support/chunks.js";
import { scaled } from "../support/effort.js";
import { randomPlugin, validStylesheet } from "../support/plugins.js";
import { seededRandom } from "../support/random.ts";
import { applyEdits, call, remove, set, textMaker } from "../support/rewriting.js";
import { realStylesheets } from "../support/stylesheets.ts";

/** Half of the inputs are valid, and half are mostly broken. */
function* cases(count) {
  for (let seed = 0; seed < scaled(count); seed++) {
    const random = seededRandom(seed + 2e6);
    random();
    const css = seed % 2 ? validStylesheet(random) : textMaker(random).stylesheet();
    const options = { context: seed % 10 === 0 ? "declarations" : "stylesheet", indent: seed % 3 === 0 };
    const length = 1 + Math.floor(random() * 3);
    const make = (pause) => {
      const logs = Array.from({ length }, () => []);
      return { logs, visitors: logs.map((log, i) => randomPlugin(4 * seed + i, log, pause)) };
    };
    yield { css, options, random, make, label: JSON.stringify({ css, ...options, seed }) };
  }
}

test("each visitor of a list sees what it would in a pass of its own, and the result is the same", () => {
  for (const { css, options, make, label } of cases(60_000)) {
    // Renaming `@property` changes where the statements in it end, and the input is parsed only once.
    if (css.includes("@property")) continue;
    const [inTurn, together] = [make(), make()];
    const expected = inTurn.visitors.reduce((text, visitor) => rewrite(text, visitor, options), css);
    assert.equal(rewrite(css, together.visitors, options), expected, label);
    assert.deepEqual(together.logs, inTurn.logs, label);
  }
});

test("the edits, and a stream with async handlers under any chunking, give the same text", async () => {
  for (const { css, options, random, make, label } of cases(20_000)) {
    const expected = rewrite(css, make().visitors, options);
    assert.equal(applyEdits(css, edits(css, make().visitors, options)), expected, label);
    const chunks = cut(css, () => 1 + Math.floor(random() ** 2 * 20));
    const pieces = await collect(streamRewrite(chunks, make(() => Promise.resolve()).visitors, options));
    assert.equal(pieces.join(""), expected, label);
  }
});

test("on a real stylesheet too", () => {
  const css = realStylesheets["bootstrap.css"].slice(0, 40_000);
  const make = () => [1, 2, 3].map((seed) => randomPlugin(seed, []));
  const expected = make().reduce((text, visitor) => rewrite(text, visitor), css);
  assert.equal(rewrite(css, make()), expected);
  assert.equal(applyEdits(css, edits(css, make())), expected);
});

test("a visitor meets what earlier ones added, and not what they removed or what it adds itself", () => {
  const addTop = {
    declaration: (node) => (node.property === "zoom" ? node.remove() : node.before("top: 16px")),
  };
  const toRem = { declaration: (node) => (node.value = node.value.replace("16px", "1rem")) };
  assert.equal(rewrite("a{zoom:16px;left:16px}", [addTop, toRem]), "a{top: 1rem;left:1rem}");
  assert.equal(rewrite("a{zoom:16px;left:16px}", [toRem, addTop]), "a{top: 16px;left:1rem}");
});

test("renaming an at-rule decides whether later visitors meet keyframes", () => {
  const mark = { rule: set({ selector: "rule" }), keyframe: set({ selector: "frame" }) };
  assert.equal(
    rewrite("@a{b{}}c{}", [{ atRule: set({ name: "keyframes" }) }, mark]),
    "@keyframes{frame{}}rule{}",
  );
  assert.equal(rewrite("@keyframes{b{}}", [{ atRule: set({ name: "a" }) }, mark]), "@a{rule{}}");
});

test("a later visitor reads a stray } in a style attribute as a second pass would", () => {
  const visitors = [{ invalid: call("after", "e:f") }, { invalid: call("before", "g:h") }];
  assert.equal(rewrite("a{};b}c", visitors, { context: "declarations" }), "a{};g:h;b}c;e:f;");
});

test("an added node has the offsets and the position of the node that it was added to", () => {
  const seen = [];
  const note = ({ start, valueStart, line, column }) => seen.push([start, valueStart, line, column]);
  rewrite("\n a {\n  b: c }", [
    { rule: call("append", "d:e"), declaration: call("after", "\n\nf:g") },
    { declaration: call("cloneAfter") },
    { declaration: note },
  ]);
  assert.deepEqual(seen, [...Array(4).fill([8, 11, 3, 3]), ...Array(2).fill([2, 2, 2, 2])]);
});

test("the edits of a list refer to the input, and cover only what changed", () => {
  const visitors = [
    { declaration: set({ value: "d" }), comment: remove },
    { declaration: set({ property: "e" }) },
  ];
  assert.deepEqual(edits("a { b: c; /**/ }", visitors), [
    { start: 4, end: 5, text: "e" },
    { start: 7, end: 8, text: "d" },
    { start: 9, end: 14, text: "" },
  ]);
  assert.deepEqual(edits("a { b: c; }", [{ declaration: set({ important: true }) }, {}]), [
    { start: 8, end: 8, text: " !important" },
  ]);
});

test("an empty list changes nothing, and each item must be a visitor", () => {
  assert.equal(rewrite("a { b: c", []), "a { b: c");
  assert.deepEqual(edits("a { b: c", []), []);
  for (const list of [[{}, null], [[{}]], [() => {}], Array(1)])
    assert.throws(() => rewrite("", list), /^TypeError: visitor must be an object/);
  assert.throws(() => rewrite("", [{}, { Rule() {} }]), /did you mean "rule"/);
});

test.run();
