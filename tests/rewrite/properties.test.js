// The rewriter's promises, on seeded random input that is mostly broken.
import assert from "node:assert/strict";
import { test } from "uvu";
import { lex, types } from "../../mod.ts";
import { edits, rewrite, streamRewrite } from "../../src/rewrite/mod.ts";
import { lex as lexWithRoles, roles } from "../../src/roles/mod.ts";
import { collect, cut } from "../support/chunks.js";
import { scaled } from "../support/effort.js";
import { seededRandom } from "../support/random.ts";
import { applyEdits, forAll, outlineOf, randomVisitor, shapeOf, textMaker } from "../support/rewriting.js";
import { realStylesheets } from "../support/stylesheets.ts";

function* cases(count) {
  for (let seed = 0; seed < scaled(count); seed++) {
    const random = seededRandom(seed + 1e6);
    random();
    const css = textMaker(random).stylesheet();
    const context = seed % 3 === 0 ? "declarations" : "stylesheet";
    yield { css, context, seed, random, label: JSON.stringify({ css, context, seed }) };
  }
}

const REAL = Object.entries(realStylesheets).map(([label, css], seed) => ({
  css,
  label,
  seed,
  random: seededRandom(1),
}));
const KEYS = "kind start selector name prelude preludeStart property value valueStart important".split(" ");

test("the nodes are those of outline, and assigning what a field holds changes nothing", () => {
  const flatten = (nodes, parent) =>
    nodes.flatMap((node) => [
      [parent, ...KEYS.map((key) => node[key])],
      ...flatten(node.children ?? [], node.start),
    ]);
  for (const { css, context, label } of [...cases(30_000), ...REAL]) {
    const seen = [];
    const visitor = forAll((node) => {
      if (node.kind === "comment" || node.kind === "invalid")
        return assert.ok(
          css.startsWith(node.text.replace(/(\*\/|\n*["']?|fffd )[)\]}]*$/, ""), node.start),
          label,
        );
      seen.push([node.parent?.start, ...KEYS.map((key) => node[key])]);
      for (const key of ["selector", "selectors", "name", "prelude", "property", "value", "important"]) {
        const held = node[key];
        if (held !== undefined) node[key] = held;
      }
    });
    assert.deepEqual(edits(css, visitor, { context }), [], label);
    assert.deepEqual(seen, flatten(outlineOf(css, context)), label);
  }
});

test("every token that is not blank is in a node, or is punctuation", () => {
  for (const { css, context, label } of cases(20_000)) {
    const ranges = [];
    rewrite(css, { invalid: ({ start, text }) => ranges.push([start, start + text.length]) }, { context });
    for (const [, start, , role] of lexWithRoles(css, { context })) {
      if (role === roles.INVALID && !/[}\s/]/.test(css[start]))
        assert.ok(
          ranges.some(([from, to]) => from <= start && start < to),
          label,
        );
    }
  }
});

test("a prefix can be added to any selector, prelude or value, however broken", () => {
  for (const { css, context, label } of cases(30_000)) {
    const visitor = forAll((node) => {
      if (node.selector !== undefined) node.selectors = node.selectors.map((selector) => `.x ${selector}`);
      else if (node.prelude) node.prelude = `x ${node.prelude}`;
      else if (node.value && !node.value.startsWith("{")) node.value = `x ${node.value}`;
    });
    assert.doesNotThrow(() => rewrite(css, visitor, { context }), label);
  }
});

/** New text as `outline` shows it: without the whitespace and comments at its ends. */
function trimmed(text) {
  const tokens = [...lex(`;${text}`, { idents: "browser" })].slice(1);
  const kept = tokens.filter(([type]) => type !== types.WHITESPACE && type !== types.COMMENT);
  return kept.length > 0 ? text.slice(kept[0][1] - 1, kept.at(-1)[2] - 1) : "";
}

/** The shape that the logged changes must give to these nodes of the input. `opening` opens the place that they are in. */
function expectedShape(css, nodes, log, opening) {
  const added = (texts, place) =>
    texts.flatMap((text) => shapeOf(place ? outlineOf(place + text)[0].children : outlineOf(` ${text}`)));
  return log.flatMap((entry) => {
    const node = nodes.find(({ start }) => start === entry.start);
    const own = node && !entry.remove ? shapeOf([node]) : [];
    for (const shape of own) {
      for (const [key, text] of Object.entries(entry.fields))
        shape.fields[key] = ["selector", "prelude", "value"].includes(key) ? trimmed(text) : text;
      shape.isLast = trimmed(css.slice(node.end)) === "";
      if (!shape.children) continue;
      const { name } = shape.fields;
      const isFree = name === "property" || (name === "media" && opening === "@property{");
      const inner = isFree ? "@property{" : "a{";
      const children = expectedShape(css, node.children, entry.children, inner);
      shape.children = [...added(entry.prepend, inner), ...children, ...added(entry.append, inner)];
      shape.mayGo = entry.removeIfEmpty && shape.children.every(({ mayGo }) => mayGo);
    }
    const [before, after] = [added(entry.before, opening), added(entry.after, opening)];
    const isCharset = own[0]?.fields.name === "charset" && own[0].fields.prelude.startsWith('"');
    const staysFirst =
      !opening && entry.start === 0 && isCharset && !entry.before[0]?.startsWith('@charset "');
    return staysFirst ? [...own, ...before, ...after] : [...before, ...own, ...after];
  });
}

/** Closers can lengthen a field that the input ends in. A block with no nodes can hold invalid statements, and so stay. */
function matches(expected, actual) {
  if (expected.length === 0) return actual.length === 0;
  const [first, ...rest] = expected;
  if (first.mayGo && matches(rest, actual)) return true;
  const [found, ...others] = actual;
  const isSameField = ([key, text]) =>
    found.fields[key] === text ||
    (first.isLast &&
      typeof text === "string" &&
      found.fields[key].startsWith(text) &&
      /^(\s*\/\*.*|\n?["']|fffd |\s)*[)\]}]*$/s.test(found.fields[key].slice(text.length)));
  return (
    found?.kind === first.kind &&
    Object.entries(first.fields).every(isSameField) &&
    (first.children ? found.children && matches(first.children, found.children) : !found.children) &&
    matches(rest, others)
  );
}

test("any change either throws, or makes exactly that change to the outline", () => {
  for (const { css, context, seed, label } of cases(60_000)) {
    const log = [];
    const output = rewrite(css, randomVisitor(seed, log), { context });
    // Renaming `@property` changes how its own contents are read.
    if (css.includes("@property") && JSON.stringify(log).includes('"name"')) continue;
    const expected = expectedShape(css, outlineOf(css, context), log, context === "declarations" ? "a{" : "");
    assert.ok(
      matches(expected, shapeOf(outlineOf(output, context))),
      `${label} gives ${JSON.stringify(output)}`,
    );
    if (output.startsWith("\ufeff")) assert.ok(css.startsWith("\ufeff"), label);
  }
});

test("the edits, and the stream under any chunking, give the text of rewrite", async () => {
  for (const { css, context, seed, random, label } of [...cases(15_000), REAL[0]]) {
    const expected = rewrite(css, randomVisitor(seed), { context });
    assert.equal(applyEdits(css, edits(css, randomVisitor(seed), { context })), expected, label);
    for (const most of [1, 9]) {
      const chunks = cut(css, () => 1 + Math.floor(random() * most));
      assert.equal(
        (await collect(streamRewrite(chunks, randomVisitor(seed), { context }))).join(""),
        expected,
        label,
      );
    }
  }
});

test("visitors with no handler for declarations see and do what they would with an empty one", async () => {
  // Declarations are joined only after the start of the input.
  const opening = "a{b:c}".repeat(400);
  for (const { css: rest, context, seed, random, label } of cases(6000)) {
    const css = opening + rest.replace(/[{};]/g, (mark) => (random() < 0.6 ? `${mark} e:f;\ng:h;` : mark));
    const outcome = async (declaration, run) => {
      const seen = [];
      const note = (node) => seen.push([node?.kind, node?.value, node?.start, node?.line, node?.column]);
      const visitorOf = (changes) => ({
        ...forAll((node) => {
          if (node.start < opening.length) return;
          note(node.previous);
          changes.rule(node);
          if (node.kind === "rule" && node.start % 4 === 0)
            node.onEnd(({ children }) => children.forEach(note));
        }),
        declaration,
      });
      return [await run([seed, seed + 1].map((each) => visitorOf(randomVisitor(each)))), seen];
    };
    const chunks = [opening, ...cut(css.slice(opening.length), () => 1 + Math.floor(random() * 30))];
    for (const run of [
      (visitors) => rewrite(css, visitors, { context }),
      (visitors) => edits(css, visitors, { context }),
      (visitors) => collect(streamRewrite(chunks, visitors, { context, positions: true })),
    ])
      assert.deepEqual(await outcome(undefined, run), await outcome(() => {}, run), label);
  }
});

test("a small maxTokenLength gives the same text or error under any chunking", async () => {
  for (const { css, context, seed, label } of cases(8000)) {
    const outcome = (chunks) =>
      collect(streamRewrite(chunks, randomVisitor(seed), { context, maxTokenLength: 12 })).then(
        (pieces) => pieces.join(""),
        (error) => error.name,
      );
    assert.equal(await outcome(cut(css, () => 1)), await outcome([css]), label);
  }
});

test.run();
