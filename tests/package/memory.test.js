// What a result keeps alive must be in proportion to its own text. Each case runs in a process of its own.
import assert from "node:assert/strict";
import { test } from "uvu";
import { IS_EXHAUSTIVE } from "../support/effort.js";
import { run } from "../support/project.js";

/** The megabytes that stay in use when `count` results of the expression are kept, with other work between them. */
function megabytesKept(expression, count) {
  const program = `
    import * as root from "lexcade";
    import * as outline from "lexcade/outline";
    import * as rewrite from "lexcade/rewrite";
    import * as roles from "lexcade/roles";
    import * as scss from "lexcade/scss";
    import * as simd from "lexcade/simd";
    import * as stream from "lexcade/stream";
    import * as tools from "lexcade/tools";
    import * as urls from "lexcade/urls";
    const OTHER = "a{b:c}".repeat(8000);
    const long = () => "a{b:" + "c ".repeat(2e6) + "}d{}";
    const after = async (thing, use) => (await use(thing), thing);
    const drain = (scanner) => { while (scanner.next()); };
    async function* stalled(...chunks) {
      while (chunks.length > 0) yield chunks.shift();
      await new Promise(() => {});
    }
    async function inUse() {
      /^/.test("");
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 5, gc()));
      return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    }
    const make = async () => ${expression};
    const kept = [];
    const before = await inUse();
    while (kept.length < ${count}) {
      kept.push(await make());
      new stream.ChunkLexer().push(OTHER);
      // Scanners that are abandoned fill the pool, so that a new one is made.
      for (let i = 0; i < 4; i++) tools.cursor(OTHER).peek(4000);
    }
    console.log((await inUse() - before) / 1e6, kept.length);`;
  return Number.parseFloat(run("node", ["--expose-gc", "--input-type=module", "-e", program]));
}

const SHORT = [
  'new stream.ChunkLexer().push("a{b:c}")',
  'new stream.ChunkLexer().push("")[Symbol.iterator]()',
  'after(new stream.ChunkLexer().push("a{b:c}")[Symbol.iterator](), (tokens) => tokens.next())',
  'after(stream.lexStream(stalled("a{b:c} d")), (batches) => batches.next())',
  'after(roles.lexStream(stalled("a{b:c} d")), (batches) => batches.next())',
  'after(urls.streamUrls(stalled("a{b:url(c);d")), (references) => references.next())',
  'after(rewrite.streamRewrite(stalled("a{b:c} d"), {}), (pieces) => pieces.next())',
  'roles.lexStream("a{b:c}").next()',
  'Promise.all([root, simd, scss, roles].map((entry) => after(entry.createScanner("a{b:c}"), drain)))',
  '[root, simd, scss, roles].map((entry) => entry.lex("a{b:c}"))',
  '[simd.scan("a"), outline.outline("a{}"), outline.check("a{"), urls.urls("url(a)"), tools.componentValues("a")]',
];

test("results for short inputs hold no pool", () => {
  // One pool for each would be 26 MB. The quick run measures them together.
  for (const expression of IS_EXHAUSTIVE ? SHORT : [`Promise.all([${SHORT}])`])
    assert.ok(megabytesKept(expression, 200) < 8, expression);
});

test("a short batch does not keep the unfinished token or statement of its chunk", () => {
  const chunk = '".some-long-class{b:c}" + "d".repeat(65_000 + kept.length)';
  // The chunks would be 13 MB.
  for (const expression of [
    `new stream.ChunkLexer().push(${chunk})`,
    `new stream.ChunkLexer().push(Buffer.from(${chunk}))`,
    `roles.lexStream(stalled(${chunk}.replaceAll("dd", "d "))).next().then(({ value }) => value.css)`,
    `rewrite.streamRewrite(stalled(${chunk}), {}).next()`,
  ])
    assert.ok(megabytesKept(expression, 200) < 4, expression);
});

for (const expression of [
  "after(roles.createScanner(long()), drain)",
  "after(roles.lex(long()), (tokens) => [tokens.next(), tokens.next(), tokens.next(), tokens.return()])",
  "after(roles.lex(long()), (tokens) => { try { tokens.throw(tokens.next()); } catch {} })",
  'after(scss.createScanner("#{".repeat(2e6) + "{".repeat(2e6)), drain)',
  'after(new stream.ChunkLexer(), (lexer) => lexer.push(long() + "/*" + "e".repeat(100)))',
]) {
  test(`a long input is freed: ${expression}`, () => assert.ok(megabytesKept(expression, 4) < 8));
}

test("lexcade/tiny frees its input, also from the engine's last match", () => {
  const program = `
    import { lex, value } from "lexcade/tiny";
    const uses = [
      (css, tokens = lex(css)) => ([...tokens], tokens),
      (css, tokens = lex(css)) => (tokens.next(), tokens.return(), tokens),
      (css) => value(css, [11, 0, 20]),
    ];
    const kept = [];
    for (const use of uses) {
      (() => kept.push(use("1".repeat(20) + " ".repeat(2e7))))();
      gc();
      console.log(process.memoryUsage().heapUsed < 1.5e7);
    }`;
  assert.equal(run("node", ["--expose-gc", "--input-type=module", "-e", program]), "true\n".repeat(3));
});

test("nor does the last match of value keep an input", () => {
  const program = `
    import { value } from "lexcade";
    (() => value("a-long-name-with-an-escape\\\\:" + " ".repeat(2e7), [2, 0, 28]))();
    gc();
    console.log(process.memoryUsage().heapUsed < 1.5e7);`;
  assert.equal(run("node", ["--expose-gc", "--input-type=module", "-e", program]), "true\n");
});

test("a stream with roles keeps nothing for the `{…}` values that it has passed", () => {
  const readAll = `after(roles.lexStream(stalled("a{", ...Array(200).fill("b:{};".repeat(5000)))), async (batches) => {
    for (let i = 0; i < 200; i++) await batches.next();
  })`;
  // Two numbers for each value would be 8 MB.
  assert.ok(megabytesKept(readAll, 1) < 4);
});

test("a node that is kept does not keep the stream's chunks", () => {
  const chunks =
    'stalled(...Array.from({ length: 100 }, () => ".a-long-selector{b:c}/*" + "d".repeat(2e5) + "*/"))';
  const keepNodes = `after([], async (nodes) => {
    for await (const _ of rewrite.streamRewrite(${chunks}, { declaration: (node) => nodes.push(node, node.parent.selector) }))
      if (nodes.length === 200) break;
  })`;
  assert.ok(megabytesKept(keepNodes, 1) < 8);
});

test("nor does it keep the stream's source", () => {
  const keepOne = `after([], async (nodes) => {
    for await (const _ of rewrite.streamRewrite(["a{b:c}", " ".repeat(2e7)], { declaration: (node) => nodes.push(node) }));
  })`;
  assert.ok(megabytesKept(keepOne, 1) < 8);
});

test("a node that is kept keeps no chain of earlier ones", () => {
  const keepLast = `after([], (nodes) => {
    const keep = (node) => (nodes[0] = [node, node.previous]);
    rewrite.rewrite("a{b:c}".repeat(2e5), { rule: (rule) => rule.onEnd(keep), declaration: keep });
  })`;
  assert.ok(megabytesKept(keepLast, 1) < 4);
});

test("the measure sees what is kept", () => {
  assert.ok(megabytesKept("after(roles.createScanner(long()), (scanner) => scanner.next())", 4) > 12);
});

test.run();
