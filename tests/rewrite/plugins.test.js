// What plugins need beyond changing a field: holding a block, replacing, cloning, layout and positions.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import postcss from "postcss";
import { test } from "uvu";
import { edits, rewrite, streamRewrite } from "../../src/rewrite/mod.ts";
import { collect, cut } from "../support/chunks.js";
import { scaled } from "../support/effort.js";
import { knownText, validStylesheet } from "../support/plugins.js";
import { seededRandom } from "../support/random.ts";
import {
  applyEdits,
  atMark,
  both,
  call,
  forAll,
  outlineOf,
  remove,
  set,
  shapeOf,
  textMaker,
} from "../support/rewriting.js";
import { realStylesheets } from "../support/stylesheets.ts";
import { thrownBy } from "../support/thrown.js";

const atEnd = (change) => call("onEnd", change);
const wrap = (node) => node.replaceWith(`@layer x{${node.text}}`);
const keepText = (node) => node.replaceWith(node.text);
const INDENT = { indent: true };
const textOf = async (...args) => (await collect(streamRewrite(...args))).join("");

// biome-ignore format: a table
for (const [marked, change, expected, options] of [
  // Replacing.
  ["a {\n  color: red;\n  «inset: 0;\n}", call("replaceWith", "top: 0", "left: 0"), "a {\n  color: red;\n  top: 0;\n  left: 0;\n}"],
  ["a{«b:c}", call("replaceWith", "d:e", "f:g"), "a{d:e;f:g}"],
  ["a{«b:c}", both(call("replaceWith", "d:e"), call("after", "f:g"), call("before", "h:i")), "a{h:i;d:e;f:g;}"],
  ["a{b:c «/*d*/}", call("replaceWith", "/*e*/"), "a{b:c /*e*/}"],
  ["a{b:c «/*d*/}", call("replaceWith", "e:f"), "a{b:c; e:f;}"],
  ["x{} «a{b:c}", call("replaceWith"), "x{}"],
  ["x{} «a{b:c}", both(call("replaceWith", "d{}"), call("replaceWith", "e{}")), "x{} e{}"],
  ["x{} «a{b:c}", both(call("replaceWith", "d{}"), remove), "x{}"],
  ["a{ «b:c }", both(remove, (node) => node.replaceWith(node.text)), "a{ b:c }"],
  ["«a { b: c }", atEnd((rule) => rule.replaceWith(`@layer base { ${rule.text} }`)), "@layer base { a { b: c } }"],
  ["«a{b:c", atEnd(wrap), "@layer x{a{b:c}}"],
  ['«a{b{c:f("d', atEnd(wrap), '@layer x{a{b{c:f("d")}}}'],
  ["«a{/*b", atEnd(wrap), "@layer x{a{/*b*/}}"],
  ["a{«b:f(c", wrap, "a{@layer x{b:f(c)}"],
  ["«@a [b", wrap, "@layer x{@a [b]}"],
  ["a{ «b:c }", both(keepText, set({ value: "d" })), "a{ b:c }"],
  ["a{ «b:c; }", both(set({ value: "d" }), keepText, set({ property: "e" }), call("after", "f:g")), "a{ b:d;f:g; }"],
  ["x{} «a{b:c", atEnd(both(keepText, set({ selector: "d" }), call("append", "e:f"), (rule) => rule.children[0].remove())), "x{} a{b:c"],
  ["«a{*b}", both(call("after", "c{}"), atEnd(keepText)), "a{*b}c{}"],
  ['«@charset "a";', keepText, '@charset "a";'],
  ["«a{b:c}", atEnd((rule) => rule.replaceWith(`@layer x{${rule}}`)), "@layer x{a{b:c}}"],
  ["a{«b:c}", (node) => node.after(`${node}d`), "a{b:c;b:cd;}"],
  ["«/*a", wrap, "@layer x{/*a*/}"],
  ['a{«*b:f("c', wrap, 'a{@layer x{*b:f("c")}'],
  ["a{«*b:c /*d*/ ;}", wrap, "a{@layer x{*b:c}}"],
  // Cloning.
  ["a{«b:c!important}", call("cloneBefore", { value: "d", important: undefined, property: undefined }), "a{b:d!important;b:c!important}"],
  ["«a{}", atEnd(call("cloneAfter", { selectors: undefined })), "a{}a{}"],
  ["a{«--x:{a} b}", call("cloneAfter", { property: "top", value: "0" }), "a{--x:{a} b;top:0;}"],
  ["a{«--x:{a} b}", call("cloneAfter", { value: "{c}", property: "top" }), "a{--x:{a} b;top:{c};}"],
  ["a{«top:0;}", call("cloneAfter", { value: "{a} b", property: "--x" }), "a{top:0;--x:{a} b;}"],
  ["a{«b:c !important !important}", call("cloneBefore", { important: false, value: "d" }), "a{b:d;b:c !important !important}"],
  ["a {\r\n\t«b : c /*d*/ !important;\r\n}", call("cloneBefore", { property: "e" }), "a {\r\n\te : c /*d*/ !important;\r\n\tb : c /*d*/ !important;\r\n}"],
  ["a { «b: c }", both(call("cloneAfter", { value: "d", important: true }), call("cloneAfter")), "a { b: c; b: d !important; b: c; }"],
  ["a {\n  «b: c;\n}", both(call("cloneBefore", { value: "d" }), remove), "a {\n  b: d;\n}"],
  ["a{«b:c}", both(set({ value: "d" }), call("cloneBefore"), set({ value: "e" })), "a{b:d;b:e}"],
  ['a{«b:f("c', call("cloneBefore"), 'a{b:f("c");b:f("c'],
  ["x{}\n«/*a*/", call("cloneAfter"), "x{}\n/*a*/\n/*a*/"],
  ['«@import "a";', call("cloneAfter", { prelude: '"b"' }), '@import "a";@import "b";'],
  ["x{}\n«a,b{c:d}", both(call("append", "e:f"), call("after", "g{}"), atEnd(call("cloneBefore", { selectors: ["b"] }))), "x{}\nb{c:d;e:f;}\na,b{c:d;e:f;}g{}"],
  ["«a{}", atEnd(call("cloneAfter", { selectors: [] })), "a{}"],
  ["«@a{b{c:d", atEnd(call("cloneBefore", { name: "e" })), "@e{b{c:d}}@a{b{c:d"],
  // Holding.
  ["«a{b:c;d:e}", atEnd(({ children }) => children[0].remove() ?? set({ value: "f" })(children[1])), "a{d:f}"],
  ["«a{b{c:d}}", atEnd((rule) => both(set({ selector: "e" }), call("prepend", "f:g"))(rule.children[0])), "a{e{f:g;c:d}}"],
  ["«a{b:c}x{}", both(call("removeIfEmpty"), atEnd(({ children }) => children[0].remove())), "x{}"],
  ["«a{b{}}", atEnd(({ children }) => both(call("removeIfEmpty"), call("append", "c:d"))(children[0])), "a{b{c:d;}}"],
  ["«a{}", both(atEnd(call("append", "b:c")), atEnd(call("append", "d:e"))), "a{b:c;d:e;}"],
  ["«a{}", both(atEnd(call("after", "b{}")), remove), ""],
  // Layout.
  ["«a{}\nz{}", call("replaceWith", "b{}", "c{}"), "b{}\nc{}\nz{}", INDENT],
  ["«a{\n}", call("replaceWith", "b{}", "c{}"), "b{}\nc{}", INDENT],
  ["«a{}\nz{}", both(call("before", "b{}"), call("after", "c{}"), remove), "b{}\nc{}\nz{}", INDENT],
  ["«a{}\nz{}", both(call("after", "b{}"), call("after", "c{}"), remove), "b{}\nc{}\nz{}", INDENT],
  ["«@a;\nz{}", both(call("cloneBefore"), call("cloneAfter")), "@a;\n@a;\n@a;\nz{}", INDENT],
  ["@a{«b{\n\t}}", call("append", "c:d"), "@a{b{\n\t\tc:d;\n\t}}", INDENT],
  ["«a {\n  top: 0;\n}", call("append", "left: 0"), "a {\n  top: 0;\n  left: 0;\n}", INDENT],
  ["«a {\r\n\ttop: 0 /*b*/\r\n}", both(call("append", "c: d"), call("prepend", "e: f")), "a {\r\n\te: f;\r\n\ttop: 0; /*b*/\r\n\tc: d;\r\n}", INDENT],
  ["a {\n  «top: 0;\n}", both(call("before", "b: c"), call("after", "d: e;f: g")), "a {\n  b: c;\n  top: 0;\n  d: e;f: g;\n}", INDENT],
  ["a {\n  «top: 0;\n}", both(call("before", "b: c"), call("after", "d: e"), remove), "a {\n  b: c;\n  d: e;\n}", INDENT],
  ["«a{b:c}d{}", both(...["before", "after", "prepend", "append"].map((name) => call(name, "e{}"))), "e{}a{e{}b:c;e{}}e{}d{}", INDENT],
  ["«a {\n  b: c;\n}\n\nd {}", both(call("before", "e {}"), call("after", "f {}")), "e {}\na {\n  b: c;\n}\n\nf {}\n\nd {}", INDENT],
  ["x {\n\ty: z;\n}\n«a {\n}", both(call("append", "b: c"), call("prepend", "d: e")), "x {\n\ty: z;\n}\na {\n\td: e;\n\tb: c;\n}", INDENT],
  ["«a {\n}", call("append", "b: c"), "a {\n  b: c;\n}", INDENT],
  ["«a { }", call("append", "b: c"), "a { b: c; }", INDENT],
  ['«@charset "a";\nb {}', call("before", "/*c*/"), '@charset "a";\n/*c*/\nb {}', INDENT],
]) {
  test(`${JSON.stringify(marked)} becomes ${JSON.stringify(expected)}`, async () => {
    const [css, visitor] = atMark(marked, change);
    assert.equal(rewrite(css, visitor, options), expected);
    assert.equal(applyEdits(css, edits(css, visitor, options)), expected);
    assert.equal(await textOf([...css], visitor, options), expected);
  });
}

function* inputs(count) {
  for (let seed = 0; seed < scaled(count); seed++) {
    const random = seededRandom(seed + 3e6);
    random();
    yield seed % 2 ? validStylesheet(random) : textMaker(random).stylesheet();
  }
}

/** A visitor that calls `change` for each node once all of it is known. */
const whenWhole = (change) =>
  forAll((node) => (knownText(node) === undefined ? node.onEnd(change) : change(node)));

test("text is the source text with any closers that it lacks, and replacing a node with it changes nothing", () => {
  let count = 0;
  for (const css of [...inputs(20_000), realStylesheets["bootstrap.css"]]) {
    const visitor = whenWhole((node) => {
      const rest = css.slice(node.start);
      let same = 0;
      while (same < rest.length && rest[same] === node.text[same]) same++;
      const added = node.text.slice(same);
      // A bad string gets its newline. Other closers are for where the input ends.
      assert.ok(/^\n*$/.test(added) || /^(\s|\/\*.*)*$/s.test(rest.slice(same)), css);
      assert.match(added, /^(\*\/|\n*["']?|fffd )[)\]}]*$/, css);
      node.replaceWith(node.text);
      count++;
    });
    assert.deepEqual(edits(css, visitor), [], css);
  }
  assert.ok(count > 10_000);
});

test("a clone of each declaration or rule is read as its original is", () => {
  const doubled = (shapes, kind) =>
    shapes.flatMap((shape) =>
      Array(shape.kind === kind ? 2 : 1).fill({
        ...shape,
        children: shape.children && doubled(shape.children, kind),
      }),
    );
  const random = seededRandom(7);
  for (let i = 0; i < scaled(5000); i++) {
    const css = validStylesheet(random);
    const kind = i % 2 ? "declaration" : "rule";
    const clone = (node) =>
      node.kind.replace("keyframe", "rule") === kind && node[i % 3 ? "cloneAfter" : "cloneBefore"]();
    assert.deepEqual(
      shapeOf(outlineOf(rewrite(css, whenWhole(clone)))),
      doubled(shapeOf(outlineOf(css)), kind),
      css,
    );
  }
});

test("cloning declarations gives the bytes that PostCSS does, apart from a block's last semicolon", () => {
  const { "bootstrap.css": bootstrap, "bootstrap.min.css": minified } = realStylesheets;
  const withoutLastSemicolons = (css) => css.replace(/;(\s*})/g, "$1");
  for (const css of [minified, bootstrap, bootstrap.replaceAll("\n", "\r\n").replaceAll("  ", "\t")]) {
    const root = postcss.parse(css, { map: false });
    root.walkDecls("width", (node) => void node.cloneBefore({ prop: "inline-size" }));
    root.walkDecls("color", (node) => void node.cloneAfter({ prop: "fill", value: "red" }));
    const ours = rewrite(css, {
      declaration(node) {
        if (node.property === "width") node.cloneBefore({ property: "inline-size" });
        if (node.property === "color") node.cloneAfter({ property: "fill", value: "red" });
      },
    });
    assert.ok(ours.length > css.length + 5000);
    assert.ok(withoutLastSemicolons(ours) === withoutLastSemicolons(root.toString()));
  }
});

test("the edit of a replacement starts where the node does", () => {
  const declaration = (node) => (node.property === "b" ? node.remove() : node.replaceWith("f:g", "h:i"));
  assert.deepEqual(edits("a{b:c; d:e;}", { declaration }), [
    { start: 2, end: 6, text: "" },
    { start: 7, end: 11, text: "f:g; h:i;" },
  ]);
});

test("the edits of a wrapped rule leave its statements alone, whoever has changed one", () => {
  const css = "x{}\na {\n  b: c;\n  d { e: f }\n  g: h\n}\n";
  const wrapA = { rule: (rule) => rule.selector === "a" && rule.onEnd(wrap) };
  const setG = { declaration: (node) => node.property === "g" && (node.value = "i") };
  const insertion = (start, text) => ({ start, end: start, text });
  const [opening, closing] = [insertion(4, "@layer x{"), insertion(css.length - 1, "}")];
  assert.deepEqual(edits(css, wrapA), [opening, closing]);
  const newValue = { start: css.indexOf("h"), end: css.indexOf("h") + 1, text: "i" };
  for (const visitors of [[setG, wrapA], [wrapA, setG], { ...setG, ...wrapA }])
    assert.deepEqual(edits(css, visitors), [opening, newValue, closing]);

  const split = ({ text }) => ["y{b:c}", `@z{w${text.slice(1)}}`];
  assert.deepEqual(edits("a{b:c;d:e}", { rule: atEnd((rule) => rule.replaceWith(...split(rule))) }), [
    insertion(0, "y{b:c}@z{"),
    { start: 0, end: 1, text: "w" },
    insertion(10, "}"),
  ]);
});

test("an edit holds whole characters", () => {
  for (const value of ["😁 ", "\u{1f200} ", "\u{1fa00}😁 "]) {
    const [{ start, end, text }] = edits("a{b:😀}", [{ declaration: set({ value }) }, {}]);
    assert.deepEqual([start, end, text], [4, 6, value.trim()]);
  }
});

test("reading text does not change the output", () => {
  const outputs = [() => {}, (node) => node.text].map((read) =>
    rewrite(
      "@a{b{\n}\n    c{}}",
      { atRule: atEnd(read), rule: (rule) => rule.start === 3 && rule.append("d:e") },
      INDENT,
    ),
  );
  assert.deepEqual(outputs, Array(2).fill("@a{b{\n  d:e;\n}\n    c{}}"));
});

test("children and text agree on which blocks are empty, after any change", () => {
  const seen = [];
  const atRule = atEnd((block) => {
    const note = () => seen.push([block.children.length, block.text]);
    const [rule] = block.children;
    const [inner] = rule.children;
    const [declaration] = inner.children;
    for (const change of [
      () => declaration.remove(),
      () => rule.removeIfEmpty(),
      () => inner.removeIfEmpty(),
    ])
      change();
    note();
    inner.append("/*f*/");
    note();
    declaration.after("g:h");
    note();
  });
  assert.equal(rewrite("@a{b{c{d:e}}}", { atRule }), "@a{b{c{g:h;/*f*/}}}");
  assert.deepEqual(seen, [
    [0, "@a{}"],
    [0, "@a{}"],
    [1, "@a{b{c{g:h;/*f*/}}}"],
  ]);
});

test("onEnd runs after the contents and before later visitors, and sees the children that are left", () => {
  const seen = [];
  const label = (node) => node.selector ?? node.text;
  const first = {
    rule(rule) {
      rule.removeIfEmpty();
      rule.onEnd(({ children, text }) => seen.push([children.map(label), text]));
    },
    declaration: (node) => (node.property === "x" ? node.remove() : node.after("y:z")),
  };
  rewrite("a{/*b*/x:0;;*c:d;e{x:0}f:g}", [first, { rule: (rule) => seen.push(rule.selector) }]);
  assert.deepEqual(seen, [[[], "e{}"], [["/*b*/", "*c:d", "f:g"], "a{/*b*/;*c:d;f:g;y:z;}"], "a"]);
});

test("a handler can change or remove a held block that it is in", () => {
  const seen = [];
  const visitor = {
    atRule: atEnd(() => seen.push("end")),
    declaration(node) {
      seen.push(node.property);
      if (node.property === "c") node.parent.selector = "x";
      else node.parent.parent.remove();
    },
  };
  assert.equal(rewrite("@a{b{c:0}} @a{b{d:0;e:0}f{g:0}}", visitor), "@a{x{c:0}}");
  assert.deepEqual(seen, ["c", "end", "d"]);
});

test("renaming a held at-rule judges the changes inside it again", () => {
  let error;
  const visitor = {
    atRule: atEnd((rule) => (error = thrownBy(() => (rule.name = "media")))),
    declaration: set({ value: "{} body{top:0}" }),
  };
  assert.equal(rewrite("@a{--b:c}", visitor), "@a{--b:{} body{top:0}}");
  assert.equal(error.name, "SyntaxError");
  const toProperty = { atRule: atEnd(set({ name: "property" })), rule: set({ selector: "initial-value:a" }) };
  assert.throws(() => rewrite("@font-face{b{}}", toProperty), SyntaxError);
});

test("added statements count towards the limit only while they are held", () => {
  const many = ";".repeat(270_000);
  assert.throws(
    () => rewrite("a{}", { rule: atEnd(call("append", many)) }),
    /^RangeError: .*added ones included/,
  );
  const rule = (node) => (node.selector === "a" ? node.onEnd(() => {}) : node.append(many));
  assert.equal(rewrite("a{}b{}", { rule }), `a{}b{${many}}`);
  const declaration = ({ parent }) => Array.from(many, () => parent.append(" "));
  assert.throws(() => rewrite("a{b:c}", { declaration }), RangeError);
});

test("once a held at-rule is renamed, later statements in it are judged by the new name", () => {
  const outcomes = [];
  const attempt = (node) => outcomes.push(thrownBy(() => node.after("x:y")).name);
  const rename = (node) => (node.parent.name = "media");
  for (const [css, visitor] of [
    ["@a{b{}c{}}", { rule: (node) => (node.selector === "b" ? node.onEnd(rename) : attempt(node)) }],
    ["@a{b{}c{}}", { rule: (node) => (node.selector === "b" ? rename(node) : attempt(node)) }],
    ["@a{/**/c{}}", { comment: rename, rule: attempt }],
    ["@a{@layer{b:c}@layer{d{}}}", { declaration: (node) => rename(node.parent), rule: attempt }],
  ])
    rewrite(css, { ...visitor, atRule: atEnd(() => {}) });
  assert.deepEqual(outcomes, Array(4).fill("SyntaxError"));
});

test("a refused rename leaves the block to be judged by its old name", () => {
  const atRule = atEnd((rule) => {
    rule.children[1].value = "{} e{}";
    assert.throws(() => (rule.name = "media"), SyntaxError);
    rule.children[0].after("f:g");
  });
  assert.equal(rewrite("@a{b{}--c:d}", { atRule }), "@a{b{}f:g;--c:{} e{}}");
});

test("a very large output is joined in full", () => {
  assert.equal(rewrite("a{}".repeat(140_000), { rule: set({ selector: "b" }) }), "b{}".repeat(140_000));
});

test("added whitespace that is too long to wait changes nothing around it", () => {
  const space = " ".repeat(70_000);
  const toSpace = { comment: call("replaceWith", space) };
  const emptyGoes = {
    rule: call("removeIfEmpty"),
    comment: () => assert.fail("whitespace is not a comment"),
  };
  assert.equal(rewrite("a{/**/}b{c:d/**/}", [toSpace, emptyGoes]), `b{c:d${space}}`);
  assert.equal(
    rewrite("a{b:{}/**/c{}}", { ...toSpace, rule: (rule) => rule.selector === "c" && rule.remove() }),
    `a{b:{}${space}0;}`,
  );
  assert.equal(applyEdits("a{/**/}", edits("a{/**/}", [toSpace, {}])), `a{${space}}`);
});

test("a visitor with no handler for declarations still finds them, however late it asks", () => {
  const css = `${"a{b:c;d:e;}".repeat(4000)}f{g:h; i:j; k{}}l{m:n;o:p;}@media x{q:r;s:t;u{}}`;
  const seen = [];
  const rule = (node) => {
    if (node.selector === "k") seen.push(node.previous.text, node.previous.start);
    if (node.selector === "l") node.onEnd(({ children }) => seen.push(...children.map(({ text }) => text)));
    if (node.selector === "u") seen.push(thrownBy(() => node.before("v{}")).name);
  };
  assert.equal(rewrite(css, { rule }), css);
  assert.deepEqual(seen, ["i:j", css.indexOf("i:j"), "m:n", "o:p", "SyntaxError"]);

  const changedLast = (last, changes, options) => {
    const rules = "a{b:c}".repeat(400);
    const visitors = changes.map((change) => ({ rule: (node) => node.selector === "z" && change(node) }));
    return rewrite(rules + last, visitors, options).slice(rules.length);
  };
  assert.equal(changedLast("z{b:c;d:e;}", [call("prepend", "x:y;\n"), atEnd(() => {})]), "z{x:y;\nb:c;d:e;}");
  assert.equal(changedLast("z{b:c; d:e;}", [call("append", "x:y")], { indent: true }), "z{b:c; d:e; x:y;}");
});

test("a block's text throws until the block has ended, but showing the node does not", () => {
  const inHeld = (read) => ({ atRule: atEnd(() => {}), rule: atEnd(({ parent }) => read(parent)) });
  for (const read of [(node) => node.text, String]) {
    for (const visitor of [{ rule: read }, { declaration: ({ parent }) => read(parent) }, inHeld(read)])
      assert.throws(() => rewrite("@x{a{b:c}}", visitor), /^TypeError: .* only during onEnd/);
  }
  const seen = [];
  rewrite("/*a*/b{}c{d:e}", {
    rule: ({ previous }) => seen.push(previous.text),
    declaration: (node) => seen.push(inspect(node)),
  });
  assert.deepEqual(seen.slice(0, 2), ["/*a*/", undefined]);
  assert.match(seen[2], /text: 'd:e'.*selector: 'c'/s);
  assert.throws(() => rewrite("a{}b{}", { rule: ({ previous }) => `${previous}` }), /only during onEnd/);
});

test("the children of a long block are right however often they are read, and whatever was done to the last array", () => {
  const starts = ({ children }) => children.map(({ start }) => start / 3);
  const expected = Array.from({ length: 300 }, (_, i) => i + 1);
  const check = (block) => {
    for (let i = 0; i < 300; i++) assert.deepEqual(starts(block), expected);
    for (const change of [
      call("reverse"),
      call("splice", 9, 1),
      call("fill", null, -1),
      call("fill", null, 0, 1),
    ]) {
      change(block.children);
      assert.deepEqual(starts(block), expected);
    }
    const [first, second] = block.children;
    first.replaceWith("b{}");
    second.removeIfEmpty();
    assert.deepEqual(starts(block), expected.slice(2));
    second.append("c:d");
    assert.deepEqual(starts(block), expected.slice(1));
  };
  assert.match(rewrite(`@x{${"a{}".repeat(300)}}`, { atRule: atEnd(check) }), /^@x{b{}a{c:d;}a{}/);
});

test("held blocks can nest deeply", () => {
  const css = `${"a{".repeat(10_000)}b:c${"}".repeat(10_000)}`;
  assert.equal(
    rewrite(css, { rule: atEnd(({ children }) => set({ selector: "d" })(children[0].parent)) }),
    css.replaceAll("a", "d"),
  );
});

test("past its limits, the rewriter throws a RangeError", async () => {
  const hold = { rule: atEnd(() => {}) };
  assert.throws(() => rewrite("a{".repeat(10_001), {}), /^RangeError: blocks are nested deeper than 10000 /);
  assert.throws(
    () => rewrite(`a{b:c${"/**/".repeat(530_000)}`, {}),
    /^RangeError: the statement at offset 2 is unfinished/,
  );
  assert.throws(
    () => rewrite(`a{${";".repeat(270_000)}`, hold),
    /^RangeError: onEnd or removeIfEmpty holds over/,
  );
  for (const size of [1, 99]) {
    const chunks = (count) => cut(` a{${"b:c;".repeat(count)}}`, () => size);
    assert.equal(await textOf(chunks(4), hold, { maxTokenLength: 19 }), chunks(4).join(""));
    await assert.rejects(
      textOf(chunks(4), hold, { maxTokenLength: 18 }),
      /^RangeError: the block that onEnd holds at offset 1/,
    );
  }
});

test("previous is the node before, even a comment or one that was removed", () => {
  const nodes = [];
  const previous = [];
  const visitor = forAll((node) => {
    previous.push(node.previous && nodes.indexOf(node.previous));
    nodes.push(node);
    if (node.kind === "declaration") node.remove();
  });
  rewrite("/*a*/<!-- b{c:d;;e:f}g{}", visitor);
  assert.deepEqual(previous, [null, 0, null, 2, 1]);
  assert.throws(() => nodes[1].previous, /^TypeError: previous can be read only while/);
});

test("line and column are those of outline, on a stream too", async () => {
  const flatten = (nodes) =>
    nodes.flatMap(({ line, column, children }) => [[line, column], ...flatten(children ?? [])]);
  for (const css of [...inputs(3000), "\ufeffa{\r\n b:c}"]) {
    const [whole, streamed] = [[], []];
    const noting = (list) =>
      forAll(
        ({ kind, line, column }) => kind === "comment" || kind === "invalid" || list.push([line, column]),
      );
    rewrite(css, noting(whole));
    await textOf(
      cut(css, () => 3),
      noting(streamed),
      { positions: true },
    );
    assert.deepEqual([whole, streamed], Array(2).fill(flatten(outlineOf(css))), css);
  }
  await assert.rejects(textOf("a{}", { rule: (rule) => rule.line }), /^TypeError: .*positions: true/);
});

test("the guard's error has the node's place, also for a clone or a replacement", async () => {
  const css = "a {\n  top: 0;\n}";
  for (const change of [
    set({ value: "0}" }),
    call("cloneAfter", { value: "0}" }),
    call("replaceWith", "a:b", "}"),
  ]) {
    const error = thrownBy(() => rewrite(css, { declaration: change }));
    assert.deepEqual([error.name, error.offset], ["SyntaxError", 6]);
    assert.match(error.message, /, for "top" at 2:3$/);
    await assert.rejects(textOf(css, { declaration: change }), { message: /, for "top"$/, offset: 6 });
  }
  assert.throws(() => rewrite("@a{}", { atRule: call("after", "}") }), /for "@a" at 1:1$/);
});

test("a replacement cannot pass a stray declaration on to the next rule", () => {
  const replace = (css) => rewrite(...atMark("@media all{a:b;«c{}d{}}", call("replaceWith", css)));
  assert.throws(() => replace("/*e*/"), /^SyntaxError: .*which rule browsers drop/);
  assert.equal(replace("e{}"), "@media all{a:b;e{}d{}}");
});

test("a node shows the fields of its kind", () => {
  const shown = [];
  rewrite(
    "a{b:c}",
    forAll((node) => shown.push(JSON.parse(JSON.stringify(node)), inspect(node))),
  );
  const rule = { kind: "rule", selector: "a", selectors: ["a"], start: 0, line: 1, column: 1, parent: null };
  const fields = { property: "b", value: "c", important: false, text: "b:c" };
  assert.deepEqual(
    [shown[0], shown[2]],
    [rule, { kind: "declaration", ...fields, start: 2, valueStart: 4, line: 1, column: 3, parent: rule }],
  );
  assert.match(shown[3], /property: 'b'.*selector: 'a'/s);
});

test("a wrong argument, or a call at the wrong time, says what to do instead", () => {
  // biome-ignore format: a table
  for (const [visitor, message, options] of [
    [{ declaration: set({ prop: "left" }) }, /use "property"/],
    [{ declaration: (node) => node.prop }, /use "property"/],
    [{ rule: set({ params: "a" }) }, /use "prelude"/],
    [{ rule: set({ nodes: [] }) }, /use "children"/],
    [{ rule: (rule) => rule.children }, /only during onEnd/],
    [{ rule: call("cloneBefore") }, /can be cloned only during onEnd/],
    [{ rule: (rule) => rule.after(rule.text) }, /has its text only during onEnd/],
    [{ rule: call("onEnd", "a") }, /needs a function/],
    [{ rule: atEnd(atEnd(() => {})) }, /call onEnd while that runs/],
    [{ rule: atEnd(async () => {}) }, /only streamRewrite/],
    [{ declaration: (node) => node.parent.onEnd(() => {}) }, /call onEnd while that runs/],
    [{ declaration: (node) => node.parent.remove() }, /hold its block with onEnd/],
    [{ declaration: atEnd(() => {}) }, /has no block/],
    [{ declaration: call("cloneAfter", { prop: "a" }) }, /cannot set "prop": its fields are property, value, important/],
    [{ comment: call("cloneAfter", { text: "a" }) }, /its fields are read-only/],
    [{ declaration: call("cloneAfter", "a:b") }, /fields must be an object/],
    [{ declaration: call("replaceWith", ["a:b"]) }, /css must be a string/],
    [{}, /indent must be true or false/, { indent: 2 }],
  ])
    assert.throws(() => rewrite("a{b:c}/**/", visitor, options), { name: "TypeError", message });
});

test("`previous` is the very node that the earlier handler got", () => {
  const nodes = [];
  const previous = [];
  const note = (node) => nodes.push(node) && previous.push(node.previous);
  rewrite("a{b:c;d:e;f:g}", { declaration: note });
  assert.deepEqual(
    previous.map((node) => nodes.indexOf(node)),
    [-1, 0, 1],
  );
  // A declaration that its handler only reads takes a shorter path.
  const kept = [];
  rewrite("a{b:c;d:e}", { declaration: (node) => kept.push(node.property === "b" ? node : node.previous) });
  assert.equal(kept[1], kept[0]);
});

test("a node that is kept still shows its changes once the rewrite has ended", () => {
  const kept = [];
  rewrite("a{b:c}", {
    rule: (rule) => kept.push(Object.assign(rule, { selector: "d" })),
    declaration: (node) => kept.push(Object.assign(node, { value: "e" })),
  });
  assert.deepEqual([kept[0].selector, kept[1].text, kept[1].parent === kept[0]], ["d", "b:e", true]);
});

test.run();
