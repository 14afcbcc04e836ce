import assert from "node:assert/strict";
import {
  isFunctionNode,
  isSimpleBlockNode,
  parseListOfComponentValues,
} from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import fc from "fast-check";
import { test } from "uvu";
import { types } from "../../mod.ts";
import { componentValues, splitOnCommas } from "../../src/tools/mod.ts";
import { FRAGMENTS, holds } from "../support/fragments.js";
import { realStylesheets } from "../support/stylesheets.ts";

/** Each value as its start and end, and for brackets also whether they are closed, and what they hold. */
const ours = (values) =>
  values.map(({ token, end, closed, children }) =>
    children ? [token[1], end, closed, ours(children)] : [token[1], end],
  );

/** It has one node for a run of whitespace tokens, and the offset of a token's last character. */
function theirs(css, nodes) {
  return nodes.flatMap((node) => {
    if (!isFunctionNode(node) && !isSimpleBlockNode(node))
      return node.tokens().map((token) => [token[2], token[3] + 1]);
    const closed = node.endToken !== undefined && node.endToken[0] !== "EOF-token";
    return [
      [
        (node.name ?? node.startToken)[2],
        closed ? node.endToken[3] + 1 : css.length,
        closed,
        theirs(css, node.value),
      ],
    ];
  });
}

function assertSameAsCsstools(css) {
  const expected = theirs(css, parseListOfComponentValues(tokenize({ css }), { onParseError() {} }));
  assert.equal(JSON.stringify(ours(componentValues(css))), JSON.stringify(expected));
}

test("it equals @csstools/css-parser-algorithms on the real stylesheets", () => {
  for (const css of Object.values(realStylesheets)) assertSameAsCsstools(css);
});

test("it does on random input too", () => {
  const piece = fc.oneof(fc.constantFrom(...FRAGMENTS), fc.constantFrom(..."()[]{}", "f("));
  holds(
    [fc.array(piece, { maxLength: 30, size: "max" })],
    (pieces) => assertSameAsCsstools(pieces.join("")),
    10_000,
  );
});

test("a value is plain data, and a range is read as if the text stopped at its end", () => {
  const css = "a: ✨( 1 /**/ [2px]) b";
  const leaf = (...token) => ({ token, end: token[2], children: null, closed: true });
  const block = {
    token: [types.LEFT_SQUARE, 13, 14],
    end: 15,
    children: [leaf(types.NUMBER, 14, 15)],
    closed: false,
  };
  assert.deepEqual(
    componentValues(css, { start: 3, end: 15, idents: "browser", skip: [types.WHITESPACE, types.COMMENT] }),
    [{ token: [types.FUNCTION, 3, 5], end: 15, children: [leaf(types.NUMBER, 6, 7), block], closed: false }],
  );
});

test("skipping an opener drops all that it holds, and a skipped closer still closes", () => {
  assert.deepEqual(ours(componentValues("f(a)[b]]c", { skip: [types.FUNCTION, types.RIGHT_SQUARE] })), [
    [4, 7, true, [[5, 6]]],
    [8, 9],
  ]);
});

test("it takes any depth", () => {
  let depth = 0;
  for (let [inner] = componentValues("([{".repeat(200_000)); inner; [inner] = inner.children) depth++;
  assert.equal(depth, 600_000);
});

test("splitOnCommas keeps empty parts, and passes over commas in brackets", () => {
  const split = (css) =>
    splitOnCommas(componentValues(css)).map((part) =>
      part.map(({ token, end }) => css.slice(token[1], end)).join(""),
    );
  assert.deepEqual(["a, f(b,c) d,,", ",", " ", ""].map(split), [
    ["a", " f(b,c) d", "", ""],
    ["", ""],
    [" "],
    [],
  ]);
});

test("wrong arguments are refused", () => {
  for (const args of [[1], ["", { skip: 14 }], ["", { skip: [0] }], ["", { idents: "all" }]])
    assert.throws(() => componentValues(...args), TypeError);
  assert.throws(() => componentValues("a", { end: 2 }), RangeError);
  for (const values of ["a,b", [[19, 0, 1]], null]) assert.throws(() => splitOnCommas(values), TypeError);
});

test.run();
