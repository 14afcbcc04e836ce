import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import * as root from "../../mod.ts";
import { outline } from "../../src/outline/mod.ts";
import { createScanner, lex, roles, types, value } from "../../src/roles/mod.ts";
import { sampled } from "../support/effort.js";
import { holds, statementCss, trickyCss } from "../support/fragments.js";
import { realStylesheets } from "../support/stylesheets.ts";

const BARE = { context: "declarations" };
/** A letter for each role, in the order of their numbers. */
const LETTERS = "_sk@qpv!.x";
const picture = (css, options) =>
  Array.from(lex(css, options), ([, start, end, role]) => LETTERS[role].repeat(end - start)).join("");

// biome-ignore format: each picture stands under its input
for (const [css, expected, options] of [
  ["a:hover , b { top : 0 !important; i :focus{} }",
   "sssssssssss_._ppp_._v_!!!!!!!!!!._ssssssss.._."],
  ["@media /**/ a , b {c{}} @import 'd' ; @e;",
   "@@@@@@______qqqqq_.s..._@@@@@@@_qqq_._@@."],
  ["@keyframes a{ from , 5% {b:c} }",
   "@@@@@@@@@@_q._kkkkkkkkk_.p.v._."],
  ["a{--b: {c;d} e ! /**/ IMPORTANT ;--f: ;g:!important}",
   "s.ppp._vvvvvvv_!!!!!!!!!!!!!!!!_.ppp._.p.!!!!!!!!!!."],
  ["a{b:c!important d;e:(!important)}",
   "s.p.vvvvvvvvvvvvv.p.vvvvvvvvvvvv."],
  ["a{ b : {c:d} !important; e:{f:g} h{} }",
   "s._p_._vvvvv_!!!!!!!!!!._ss.p.v._s.._."],
  ["a{b:{c:{d} ;e:{f}; g{}}}",
   "s.p.vvvvvvvvvvvvvvvvvvv."],
  ["a{ *zoom: 1 ; color red;; top }",
   "s._xxxxxxxx_._xxxxxxxxx.._ppp_."],
  ["<!-- a --> b{} --> ; c{}",
   "_____sssssss.._____sss.."],
  ["--a: b { c:d } e{}",
   "xxxxxxxxxxxxxx_s.."],
  ["--a:b{ c ",
   "xxxxxxxx_"],
  ["a{} b:hover c ",
   "s.._sssssssss_"],
  ["a{b c",
   "s.xxx"],
  ["a{b:{c ",
   "s.p.vv_"],
  ["top: 0; a{b:c} d",
   "ppp._v._s.p.v._p", BARE],
  ["a:b } c ;@d e } f;g:{} };h:i",
   "xxxxxxx_.@@_q_xxx.xxxxxx.p.v", BARE],
]) {
  test(`the roles of ${css}`, () => assert.equal(picture(css, options), expected));
}

/** The letter that `outline` calls for at each offset. Where it says nothing, there is a "?". */
function pictureFromOutline(css, options) {
  const letters = Array(css.length).fill("?");
  const tokens = [...root.lex(css, { idents: "browser" })];
  const significant = tokens.filter(([type]) => type !== types.WHITESPACE && type !== types.COMMENT);
  const indexAt = new Map(significant.map(([, start], index) => [start, index]));
  const indexAfter = new Map(significant.map(([, , end], index) => [end, index + 1]));
  const fill = (letter, start, length) => letters.fill(letter, start, start + length);
  const fillToken = (letter, index) => letters.fill(letter, significant[index][1], significant[index][2]);
  function visit(node) {
    const first = indexAt.get(node.start);
    if (node.kind === "declaration") {
      letters.fill("_", node.start, node.end);
      fillToken("p", first);
      fillToken(".", first + 1);
      fill("v", node.valueStart, node.value.length);
      let next = indexAfter.get(node.valueStart + node.value.length);
      if (node.important) letters.fill("!", significant[next++][1], significant[next++][2]);
      if (significant[next]?.[2] === node.end) fillToken(".", next);
    } else if (node.kind === "at-rule") {
      fillToken("@", first);
      fill("q", node.preludeStart, node.prelude.length);
    } else fill(node.kind === "rule" ? "s" : "k", node.start, node.selector.length);
    node.children?.forEach(visit);
  }
  outline(css, options).nodes.forEach(visit);
  return letters;
}

function assertAgreesWithOutline(css, options) {
  const tokens = [...lex(css, options)];
  assert.equal(
    String(tokens.map((token) => token.slice(0, 3))),
    String([...root.lex(css, { idents: "browser" })]),
  );
  const expected = pictureFromOutline(css, options);
  const lastBrace = tokens.findLastIndex(
    ([type, , , role]) => role === roles.PUNCTUATION && type !== types.COLON,
  );
  for (const [index, [type, start, , role]] of tokens.entries()) {
    const allowed = {
      [roles.NONE]: [types.WHITESPACE, types.COMMENT, types.CDO, types.CDC].includes(type),
      [roles.PUNCTUATION]: [types.SEMICOLON, types.LEFT_CURLY, types.RIGHT_CURLY].includes(type),
      [roles.INVALID]: true,
      [roles.PROPERTY]: type === types.IDENT,
      [roles.SELECTOR]: index > lastBrace && options?.context !== "declarations",
    };
    if (expected[start] === "?" ? !allowed[role] : expected[start] !== LETTERS[role])
      assert.fail(`${JSON.stringify(css.slice(0, 200))} has the role ${role} at ${start}`);
  }
}

test("the roles are the ranges of outline, on random input", () => {
  const context = fc.constantFrom(undefined, BARE);
  holds([statementCss, context], assertAgreesWithOutline, 40_000);
  holds([trickyCss, context], assertAgreesWithOutline, 10_000);
});

test("and on real stylesheets", () => {
  for (const css of sampled(Object.values(realStylesheets))) assertAgreesWithOutline(css);
});

test("a role does not depend on where reading ahead stops", () => {
  const css = "a{b:{c:{d}} !important;e:{f} g{} h i}--j:{k}";
  for (let count = 230; count < 260; count++)
    assert.equal(picture("/**/ ".repeat(count) + css).slice(5 * count), picture(css));
});

test("deep and long statements are read", () => {
  const count = 200_000;
  assert.equal(picture(`a{${"b:{".repeat(count)}`), `s.p.${"v".repeat(3 * count - 2)}`);
  assert.equal(picture("a{".repeat(count)), "s.".repeat(count));
  assert.equal(picture("(".repeat(count)), "s".repeat(count));
  assert.throws(
    () => picture("@a{".repeat(count)),
    /^RangeError: at-rules are open to a depth of over 100000/,
  );
});

test("the scanner gives the same tokens and values, and then stays at the end", () => {
  const css = "\ufeff.é×{b:1\\70x}";
  const scanner = createScanner(css);
  const state = () => [scanner.type, scanner.start, scanner.end, scanner.role];
  assert.deepEqual(state(), [0, 1, 1, roles.NONE]);
  for (const token of lex(css)) {
    assert.equal(scanner.next(), token[0]);
    assert.deepEqual([state(), scanner.value()], [token, value(css, token)]);
  }
  assert.deepEqual(
    [scanner.next(), scanner.next(), ...state()],
    [0, 0, 0, css.length, css.length, roles.NONE],
  );
  assert.throws(() => scanner.value(), /on no token/);
});

test("lex is a generator", () => {
  const tokens = lex("a{}");
  assert.deepEqual(tokens.next(), { value: [types.IDENT, 0, 1, roles.SELECTOR], done: false });
  assert.deepEqual(tokens.return(), { value: undefined, done: true });
  assert.deepEqual([tokens.next(), ...tokens, ...lex("")], [{ value: undefined, done: true }]);
  function* delegate() {
    yield yield* lex("a");
  }
  assert.deepEqual([...delegate()], [[types.IDENT, 0, 1, roles.SELECTOR], undefined]);
});

test("a wrong argument throws at the call", () => {
  for (const read of [lex, createScanner]) {
    assert.throws(() => read(1), /^TypeError: text must be a string/);
    assert.throws(() => read("", { context: "x" }), /^TypeError: context must be/);
  }
});

test.run();
