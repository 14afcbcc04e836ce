import assert from "node:assert/strict";
import { test } from "uvu";
import { edits, rewrite } from "../../src/rewrite/mod.ts";
import { applyEdits, atMark, both, call, forAll, remove, set } from "../support/rewriting.js";
import { thrownBy } from "../support/thrown.js";

const BLOCK = { context: "declarations" };

// biome-ignore format: a table
for (const [marked, change, expected, options] of [
  // Fields.
  ["a { «b : c ! important ; }", set({ value: "d" }), "a { b : d ! important ; }"],
  ["a{«b:c}", set({ property: "1;x", important: true }), "a{\\31 \\;x:c !important}"],
  ["a{«b:c /*d*/ !important;}", set({ important: false }), "a{b:c /*d*/;}"],
  ["a{«--b: ;}", set({ value: "{c;d}" }), "a{--b:{c;d} ;}"],
  ["a{«b:c !important}", set({ value: "\\31" }), "a{b:\\31/**/ !important}"],
  ['a{«b:"c\n!important}', set({ important: false }), 'a{b:"c\n}'],
  ["a{«b:f(c", set({ important: true }), "a{b:f(c) !important"],
  ["a{«b:c !important !important}", (node) => (node.value = `d ${node.value}`), "a{b:d c !important !important}"],
  ["@property --a{@media x{«initial-value:b}}", set({ value: "c{d}" }), "@property --a{@media x{initial-value:c{d}}}"],
  ["«@MEDIA(a){}", set({ name: "supports", prelude: "not (b)" }), "@supports not (b){}"],
  ['«@import"a";', set({ prelude: '"b"' }), '@import"b";'],
  ["«@font-face{}", set({ prelude: "(a)" }), "@font-face (a){}"],
  ["«@a\\61{}", set({ prelude: "b" }), "@a\\61/**/ b{}"],
  ["«@a b;", set({ prelude: "" }), "@a ;"],
  ["«a /*b*/,\n c:is(d,e) {}", (node) => (node.selectors = node.selectors.map((text) => `x ${text}`)), "x a /*b*/,\n x c:is(d,e) {}"],
  ["«a,\nb,\nc{}", set({ selectors: ["a", "c"] }), "a,\nc{}"],
  ["«a{}", set({ selectors: ["a", "c"] }), "a, c{}"],
  ["«a,b,\n c /*d*/ , e{}", set({ selectors: [..."wxyz"] }), "w,x,\n y /*d*/ , z{}"],
  ["a{«b:c }", set({ value: "\\A" }), "a{b:\\A/**/ }"],
  ["a{«b:c }", set({ value: "\\a" }), "a{b:\\a/**/ }"],
  ["«a{}", both((node) => node.selectors, set({ selector: "b,c" }), (node) => (node.selectors = node.selectors.reverse())), "c,b{}"],
  ["«a{}", both(set({ selector: " /*b*/c " }), (node) => (node.selectors = [`x>${node.selectors[0]}`])), "x>c{}"],
  ["a{«b:(( ", set({ value: "\\" }), "a{b:\\\n "],
  ["«@a b;", set({ prelude: "c" }), "@a c;"],
  ["a{«b:c!important;d:e}", set({ important: false }), "a{b:c;d:e}"],
  ['«"a\n,b{}', (node) => (node.selectors = [node.selectors[0]]), '"a\n{}'],
  ['«"a\n,b,c{}', (node) => (node.selectors = node.selectors.reverse().slice(1).concat("d")), 'b\n,"a\n,d{}'],
  ["«a {}", both(set({ selector: "\\31" }), set({ selectors: ["x \\31"] })), "x \\31/**/ {}"],
  ["x{} «a{b:c}", set({ selectors: [] }), "x{}"],
  ["«a;}b{}", (node) => (node.selector = `x ${node.selector}`), "x a;}b{}"],
  ["a{«b:c}", both(set({ value: "d", property: "e", important: true }), set({ value: "c", property: "b", important: false })), "a{b:c}"],
  // Removing.
  ["a {\n  b: c;\n  «d: e;\n}", remove, "a {\n  b: c;\n}"],
  ["a{ «*zoom:1 ;b:c}", remove, "a{b:c}"],
  ["a{b:c «/*d*/}", remove, "a{b:c}"],
  ['a{b:"c" «/* d */}', remove, 'a{b:"c"}'],
  ["a{b:c\\:d «/*e*/ /*f*/}", remove, "a{b:c\\:d /*f*/}"],
  ["a{b:\\\n«/*d*/}", remove, "a{b:\\\n;}"],
  ['"a\n«/*b*//*c*/', remove, '"a\n/*c*/'],
  ['a{b:"c\n«/*d*/}', remove, 'a{b:"c\n;}'],
  ["a{b:{} «/*c*/ }", remove, "a{b:{} }"],
  ["«--a:{} b{}", remove, " b{}"],
  ["«a:b}c;d:e", remove, "d:e", BLOCK],
  ["@a b«}c;d:e", remove, "@a b;d:e", BLOCK],
  ["a{b:{} «c{}}", remove, "a{b:{}0;}"],
  ["a{b:{} «c{};}", remove, "a{b:{}0;;}"],
  ["a{b:{} «c{} d{}}", remove, "a{b:{} d{}}"],
  ["a{b:{} «c:d; !important}", remove, "a{b:{} 0;!important}"],
  ["b:{} «c:d", remove, "b:{}0;", BLOCK],
  ["x{} «a{b{", both(call("before", "y{}"), call("after", "z{}"), call("append", "c:d"), remove), "x{}y{}z{}"],
  // The `;` that ends a misplaced rule stays.
  ["@font-face{a{}«top:0;font-family:x}", remove, "@font-face{a{};font-family:x}"],
  ["@font-face{a{}«top:0;font-family:x}", call("replaceWith", "/**/"), "@font-face{a{}/**/;font-family:x}"],
  ["@font-face{a{}«top:0;font-family:x}", call("replaceWith", "left:0"), "@font-face{a{}left:0;font-family:x}"],
  ["@keyframes k{to{a{}/**/@b{c:d;}«@e;top:0}}", remove, "@keyframes k{to{a{}/**/@b{c:d;};top:0}}"],
  ["p{a(b){}c{d:e;} «*f:g;top:0}", both(remove, call("after", "h:i")), "p{a(b){}c{d:e;};h:i;top:0}"],
  ["a{}«b:c;top:0", remove, "a{};top:0", BLOCK],
  ["@font-face{a{}@b;«d:e;f:g}", remove, "@font-face{a{}@b;f:g}"],
  ["@font-face{a{}b:c;«d:e;f:g}", remove, "@font-face{a{}b:c;f:g}"],
  ["p{a{}«b:c;d:e}", remove, "p{a{}d:e}"],
  // Adding.
  ["«a{}", call("before", "b{}"), "b{}a{}"],
  ["«a{}", call("after", "\uFEFFb{}"), "a{}\uFEFFb{}"],
  ["«--a:{} b{}", call("after", "c{}"), "--a:{}c{} b{}"],
  ["«a{b:c }", both(call("append", "d:e"), call("append", "f{}"), call("prepend", "@g")), "a{@g;b:c; d:e;f{}}"],
  ["a{«b:c}", both(call("before", "d:e /*f*/"), call("after", "*g:h")), "a{d:e /*f*/;b:c;*g:h;}"],
  ["a{«b:c}", (node) => node.parent.append("d:e") ?? node.parent.after("f{}"), "a{b:c;d:e;}f{}"],
  ['«@import "a"', call("after", "b{}"), '@import "a";b{}'],
  ['«@a{b{c:f([ "d\\', call("after", "e{}"), '@a{b{c:f([ "d\\\n"]);}}e{}'],
  ["«a{b:url(c\\", call("append", "d:e"), "a{b:url(c\\fffd );d:e;"],
  ["«a{b:\\\n}", call("append", "d:e"), "a{b:\\\n;\nd:e;}"],
  ["«a{/*b", call("append", "d:e"), "a{/*b*/d:e;"],
  ["«a{b:{/*c", call("after", "d{}"), "a{b:{/*c*/};}d{}"],
  ["x{} «a b", call("after", "c{}"), "x{} c{}a b"],
  ["a{«b:{} c{}}", call("after", ";"), "a{b:{}0;; c{}}"],
  // Empty blocks.
  ["x{}\n«a{ /*b*/ }", both(call("removeIfEmpty"), call("before", "y{}"), call("append", "/*c*/")), "x{}y{}"],
  ["«a{}", both(call("removeIfEmpty"), call("prepend", "b:c")), "a{b:c;}"],
  ["«a{*b:c}", call("removeIfEmpty"), "a{*b:c}"],
  ["«a{;}", call("removeIfEmpty"), "a{;}"],
  ["«@import 'a';", call("removeIfEmpty"), "@import 'a';"],
  ["«a{b:c}", both(remove, call("removeIfEmpty")), ""],
  // Text that browsers do not read, and that costs them nothing.
  ["@media x{«b:c;d{}}", both(call("before", "b:e"), call("after", "b:f")), "@media x{b:e;b:c;b:f;d{}}"],
  ["@media x{«--b:{c}}", set({ value: "{d}" }), "@media x{--b:{d}}"],
  ["«@media x{a{}}", call("append", "b:c"), "@media x{a{}b:c;}"],
  ["@font-face{«a{}b:c}", call("after", "d{}"), "@font-face{a{}d{}b:c}"],
  ["«@font-face{b:c}", call("prepend", "a{};"), "@font-face{a{};b:c}"],
  ["@theme{«--a:b;c:d}", both(set({ value: "{} e{}" }), call("after", "f{};.g")), "@theme{--a:{} e{};f{};.g;c:d}"],
  ["@utility a{@media x{«b{}c{}}}", call("after", "d:e"), "@utility a{@media x{b{}d:e;c{}}}"],
  ["a{@media x{«b{}c{}}}", call("after", "d:e"), "a{@media x{b{}d:e;c{}}}"],
  // The start.
  ['«@charset "utf-8";p{}', both(call("after", "a{}"), call("before", "/*! b */")), '@charset "utf-8";/*! b */a{}p{}'],
  ['«@charset "utf-8";p{}', both(call("before", "/*! b */"), remove), "/*! b */p{}"],
  ['«@charset "a";', call("before", '@charset "b";'), '@charset "b";@charset "a";'],
  ['«a{}@charset "koi8-r";', remove, '/**/@charset "koi8-r";'],
  ['«/**/@charset "koi8-r";', remove, '/**/@charset "koi8-r";'],
  ["«a{}\ufeffb{}", call("removeIfEmpty"), "/**/\ufeffb{}"],
  ["«a{}", set({ selector: "\ufeffb" }), "/**/\ufeffb{}"],
  ["«a{}", call("before", "\ufeffb{}"), "/**/\ufeffb{}a{}"],
  ["«a", call("after", "\ufeffb{}"), "/**/\ufeffb{}a"],
  ["\ufeff«a{}b{}", remove, "\ufeffb{}"],
  ['«@charset "a";', set({ prelude: '"utf-8"' }), '@charset "utf-8";'],
]) {
  test(`${JSON.stringify(marked)} becomes ${JSON.stringify(expected)}`, () => {
    const [css, visitor] = atMark(marked, change);
    assert.equal(rewrite(css, visitor, options), expected);
    assert.equal(applyEdits(css, edits(css, visitor, options)), expected);
  });
}

// biome-ignore format: a table
for (const [marked, change, texts, options] of [
  ["a{«b:c\n}d{}", (text) => set({ value: text }), ["0; top: 1px", '"open', "it's", "a[", "a)]}", "a !important", "0 !important", "0}", "f(", "f(]", "/*", "a\\", "a{}", "url(a", "url(a b", "a /*/"]],
  ["a{«b:c !important}", (text) => set({ value: text }), ["0 !important", "0 ! /**/ \\69mportant"]],
  ["«b:c", (text) => set({ value: text }), ["0}", "0;", "("], BLOCK],
  ['a{«b:"c\n/*d*/}', (text) => set({ value: text }), ["/*", "f(", "url("]],
  ["a{«--b:c{d}}", (text) => set({ property: text }), ["b"]],
  ["a{«b:c !important !important}", (flag) => set({ important: flag }), [false]],
  ["«a{}", (text) => set({ selector: text }), ["a{}b", "@media x", "--a:b", "<!-- a", "--> a", "[a", "a{"]],
  ["p{«a{}}", (text) => set({ selector: text }), ["a;b", "a}b", "a:", "a: ", "--a:b", "\\--a:b"]],
  ["@property --a{«b{}}", (text) => set({ selector: text }), ["initial-value:a"]],
  ["«a{}", (text) => set({ selectors: ["b", text] }), ["c{}d", '"']],
  ["«a,b{}", (selectors) => set({ selectors }), [["a\\", "b"], ["a(", "b)"], ["a[", "b]", "c"], ['"a', 'b"'], ["a/*", "*/b"], ["url(", ")"]]],
  ['«"a\n,b{}', (selectors) => set({ selectors }), [["a(", "b)"]]],
  ["p{«(a){}c:d}", (text) => set({ selectors: [text] }), ["b(a)", "b{} (a)"]],
  ["a{«--:{} b{};}", (fields) => call("cloneAfter", fields), [{}]],
  ["«@a b;", (text) => set({ prelude: text }), ["c;@d", "c{}", "("]],
  ["«@a\\", (text) => set({ prelude: text }), ["b"]],
  ["«a{}", (text) => call("before", text), ["a {", "b:c", "b:c;", ";", "}", "b{};", "/*", '@import "a']],
  ["«a{}", (text) => call("append", text), ["}", "}b{", "b:c}", "b:(", "b:c\\"]],
  ["«a:b", (text) => call("after", text), ["}", "c{}"], BLOCK],
  ["«a{top:0}", (text) => set({ selector: text }), ["", " ", "/**/"]],
  ["@media all{«--x:1}", (text) => set({ value: text }), ["{} body{display:none}", "{}"]],
  ["@media all{«--x:{};a{}}", (text) => set({ value: text }), ["{} @import 'b'", "1"]],
  ["@media all{«--x:{};a{}}", (flag) => set({ important: flag }), [true]],
  ["@media all{«--x:1}", (text) => call("before", text), ["--y:{} body{display:none}"]],
  ["@media all{«b:c;d{}}", (text) => call("after", text), ["e{}"]],
  ["@media all{a{};«d{}}", (text) => call("before", text), ["e{}", "f:g"]],
  ["@media print{«a{top:0}b{top:0}}", (text) => call("after", text), ["c{top:1px};", ".c", "// note\n", "d:e", "<!--"]],
  ["«@keyframes a{to{}}", (text) => call("prepend", text), ["b:c", ";"]],
  ["«@font-face{font-family:a}", (text) => call("prepend", text), [".a{}", "b{}/**/", "b{}@c{}"]],
  ["@keyframes a{to{«b:c}}", (text) => call("before", text), ["d{}"]],
  ["a{«b{}c:d}", (text) => set({ selector: text }), ["e(f)", "e(f) g"]],
  ["a{«--:b}", (text) => set({ value: text }), ["{} c{}"]],
]) {
  test(`text that would leave its place in ${JSON.stringify(marked)} throws at once, and changes nothing`, () => {
    for (const text of texts) {
      let error;
      const [css, visitor] = atMark(marked, (node) => (error = thrownBy(() => change(text)(node))));
      assert.equal(rewrite(css, visitor, options), css);
      assert.equal(error.name, "SyntaxError", text);
    }
  });
}

test("text that was added to a block is judged again when the at-rule is renamed", () => {
  const change = both(call("prepend", "initial-value:a{}"), set({ name: "property" }));
  assert.equal(rewrite(...atMark("«@a{b:c}", change)), "@property{initial-value:a{};b:c}");
  const appendTwice = both(
    call("append", "initial-value:a{}"),
    call("append", "d:e"),
    set({ name: "property" }),
  );
  assert.equal(rewrite(...atMark("«@a{}", appendTwice)), "@property{initial-value:a{};d:e;}");

  for (const [method, css] of [
    ["prepend", "b:c"],
    ["append", "--b:{} c{}"],
  ]) {
    let error;
    const rename = (node) => (error = thrownBy(() => set({ name: "media" })(node)));
    assert.equal(rewrite(...atMark("«@a{}", both(call(method, css), rename))), `@a{${css};}`);
    assert.equal(error.name, "SyntaxError");
  }
});

test("the error for a block in a selector names the cause", () => {
  const { message } = thrownBy(() => rewrite("a{}", { rule: set({ selector: "{}" }) }));
  assert.equal(message, 'the selector "{}" would change where the rule ends, for "a" at 1:1');
});

test("an error quotes the text briefly, and safely for a terminal", () => {
  const { message } = thrownBy(() =>
    rewrite("a{b:c}", { declaration: set({ value: `\x1b;${"x".repeat(99)}` }) }),
  );
  assert.equal(
    message,
    `the value "\\1b ;${"x".repeat(38)}..." would change where the declaration ends, for "b" at 1:3`,
  );
});

test("handlers run in source order, and not for added text or inside a removed block", () => {
  const seen = [];
  const css = "/*a*/@keyframes b{to{c:d /*e*/;f:g /*h*/}}i /*j*/{k:l;m{n:o}}p{*q:r;s:{t:u}}";
  const visitor = forAll((node) => {
    seen.push(
      `${node.kind} ${node.selector ?? node.name ?? node.property ?? node.text} in ${node.parent?.kind}`,
    );
    if (node.selector === "i") node.remove();
    node.after("/*z*/");
  });
  rewrite(css, visitor);
  assert.deepEqual(seen, [
    "comment /*a*/ in undefined",
    "at-rule keyframes in undefined",
    "keyframe to in at-rule",
    "declaration c in keyframe",
    "declaration f in keyframe",
    "comment /*h*/ in keyframe",
    "rule i in undefined",
    "rule p in undefined",
    "invalid *q:r in rule",
    "declaration s in rule",
  ]);
});

test("a field reads as it was assigned", () => {
  const read = [];
  rewrite("@a{b{c:d}}", {
    atRule: (node) => read.push(set({ name: "X" })(node).name),
    rule: (node) => read.push(set({ selector: " e /**/, " })(node).selectors),
    declaration(node) {
      const { property, value, important, parent } = set({ property: "A b", value: "f", important: true })(
        node,
      );
      read.push(property, value, important, parent.selector, parent.parent.hasBlock);
    },
  });
  assert.deepEqual(read, ["x", ["e", ""], "A b", "f", true, " e /**/, ", true]);
});

test("each edit covers only the part that was changed", () => {
  assert.deepEqual(
    edits("a { b: c }", { declaration: set({ property: "d", value: "e", important: true }) }),
    [
      { start: 4, end: 5, text: "d" },
      { start: 7, end: 8, text: "e" },
      { start: 8, end: 8, text: " !important" },
    ],
  );
});

test("removeIfEmpty passes outwards, at the greatest depth", () => {
  const visitor = {
    rule: call("removeIfEmpty"),
    atRule: call("removeIfEmpty"),
    declaration: (node) => node.value || node.remove(),
  };
  assert.equal(rewrite("@a{ b{c:} } @d{ e{f:g} h{} }", visitor), " @d{ e{f:g} }");
  assert.equal(rewrite(`${"a{".repeat(10_000)}b:${"}".repeat(10_000)}`, visitor), "");
});

test("a node cannot be changed once its time has passed", () => {
  const nodes = [];
  const lateChanges = [
    set({ selector: "x" }),
    set({ selectors: [] }),
    remove,
    call("removeIfEmpty"),
    call("before", ""),
    call("prepend", ""),
  ];
  rewrite("a{b:c;d:e}", {
    declaration(node) {
      for (const change of lateChanges)
        assert.throws(() => change(node.parent), /^TypeError: .* its handler has ended/);
      for (const earlier of nodes) assert.throws(() => earlier.after(""), TypeError);
      nodes.push(node);
    },
  });
  assert.throws(() => nodes[0].parent.append(""), /^TypeError: .* its block has ended/);
  assert.throws(() => set({ value: "c" })(nodes[1]), TypeError);
  assert.equal(nodes[1].value, "e");
});

test("wrong arguments throw", () => {
  for (const [args, message] of [
    [[1, {}], /must be a string/],
    [["", null], /visitor must be an object/],
    [["", () => {}], /visitor must be an object/],
    ...[Promise.resolve({}), new Set([{}]), new Map(), [{}].values(), "rule"].map((visitor) => [
      ["", visitor],
      /visitor must be an object/,
    ]),
    [
      [
        "",
        new (class {
          decl = () => {};
        })(),
      ],
      /did you mean "declaration"/,
    ],
    [["", { rule() {}, decl() {} }], /did you mean "declaration"/],
    [["", { Rule() {} }], /"Rule" is not a handler: did you mean "rule"/],
    [["", { Declaration: { color() {} } }], /did you mean "declaration"/],
    [["", { "at-rule"() {} }], /did you mean "atRule"/],
    [["", { decl() {} }], /did you mean "declaration"/],
    [["", { Once() {} }], /choose from rule, keyframe, atRule/],
    [["", { rule: 1 }], /"rule" must be a function/],
    [["", {}, { context: "a" }], /context must be/],
    [["a{}", { rule: () => Promise.reject(1) }], /only streamRewrite/],
    [["a{}", { rule: set({ selector: 1 }) }], /selector must be a string/],
    [["a{}", { rule: set({ selectors: "a" }) }], /array of strings/],
    [["a{}", { rule: set({ selectors: [1] }) }], /must be a string/],
    [["a{}", { rule: set({ value: "a" }) }], /this rule has no value/],
    [["a{}", { rule: call("after") }], /css must be a string/],
    [["@a;", { atRule: call("append", "") }], /has no block/],
    [["a{b:c}", { declaration: set({ important: 1 }) }], /true or false/],
  ]) {
    for (const use of [rewrite, edits]) assert.throws(() => use(...args), { name: "TypeError", message });
  }
  assert.throws(() => rewrite("@a;", { atRule: set({ name: "" }) }), new RangeError("name cannot be empty"));
});

test("comments after a value that is a block are visited in order", () => {
  const texts = [];
  rewrite("a{b:{} /*c*/ /*d*/ /*e*/}", { comment: (node) => texts.push(node.text) });
  assert.deepEqual(texts, ["/*c*/", "/*d*/", "/*e*/"]);
});

test("a module is a visitor, even with no handlers", async () => {
  assert.equal(rewrite("a{}", await import("data:text/javascript,export const b = 1")), "a{}");
});

test("a visitor can be an instance of a class, and a handler can rewrite other text", () => {
  class Counter {
    count = 0;
    onRule = () => this.count++;
    rule(rule) {
      rule.after(rewrite("b{}".repeat(200), { rule: (inner) => inner.start > 0 && inner.remove() }));
      this.onRule();
    }
  }
  const counter = new Counter();
  assert.equal(rewrite("a{}".repeat(100), counter), "a{}b{}".repeat(100));
  assert.equal(counter.count, 100);
});

test.run();
