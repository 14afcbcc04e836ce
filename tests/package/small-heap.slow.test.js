// Inputs that are small beside the heap must not fill it, however they are made.
import assert from "node:assert/strict";
import { test } from "uvu";
import { run } from "../support/project.js";

const IMPORTS = `
  import { lex, value } from "lexcade";
  import { check, outline } from "lexcade/outline";
  import { edits, rewrite, streamRewrite } from "lexcade/rewrite";
  import * as tools from "lexcade/tools";
  import { rewriteUrls, streamUrls, urls } from "lexcade/urls";
  const NULS = "\\0".repeat(1e7);
  const MIXED_CASE = "@" + "aA".repeat(5e6);
  function countTokens(css) {
    let count = 0;
    for (const tokens = tools.cursor(css); tokens.peek(1); tokens.next()) count++;
    return count;
  }
  const RULES = () => ".some-class{top:0;left:0}\\n".repeat(8e5);
  const REMOVE_COMMENTS = { comment: (node) => node.remove() };
  const HOLD = { rule: (rule) => rule.onEnd(() => {}), declaration() {}, comment() {} };
  const ADD = { rule: (rule) => rule.selector === "a" && ["before", "after", "prepend", "append"].map((side) => rule[side]("b{c:d}")) };
  const then = (first, piece) => [first, ...Array(128).fill(piece.repeat(16_384))];
  async function lengthOf(...args) {
    let length = 0;
    try {
      for await (const piece of streamRewrite(...args)) length += piece.length;
      return length;
    } catch (error) {
      return error.name;
    }
  }
  async function drain(chunks) {
    try {
      for await (const _ of streamUrls(chunks));
    } catch (error) {
      return error.name;
    }
  }`;

for (const [expression, expected] of [
  ['urls("a{" + "a".repeat(6e5) + ":" + "url(a)".repeat(1e5) + "}").length', 100_000],
  ['urls("a{--\\\\61" + "x".repeat(6e5) + ":" + "{}url(a)".repeat(1e5) + "}").length', 100_000],
  ['urls("@" + "a".repeat(6e5) + "{" + "b:url(a);".repeat(1e5)).length', 100_000],
  ['await drain(Array(1000).fill("@ab{".repeat(7500)))', "RangeError"],
  ['await drain(Array(1000).fill("@" + "a".repeat(3e5) + "{"))', "RangeError"],
  ['await drain(Array(1000).fill("a{".repeat(15_000)))', undefined],
  ["value(NULS, lex(NULS).next().value).length", 1e7],
  ["tools.escapeString(NULS).length", 1e7 + 2],
  ['tools.escapeIdent("!".repeat(1e7)).length', 2e7],
  ['tools.unicodeRanges("a ".repeat(1e7))', null],
  ['tools.locator("\\n".repeat(3e7))(3e7).line', 3e7 + 1],
  ['countTokens("a;".repeat(1e7))', 2e7 - 1],
  ["check(NULS).length + check(MIXED_CASE).length", 1],
  ["outline(MIXED_CASE).nodes[0].name.length", 1e7],
  ['urls("url(\'" + "a\\t".repeat(1e7) + "\')")[0].url.length', 1e7],
  ["await lengthOf(RULES(), { declaration() {} })", 26 * 8e5],
  ["await lengthOf(Buffer.from(RULES()), [HOLD, {}])", 26 * 8e5],
  ['rewrite("a{b:c}".repeat(3e6), { declaration: (node) => (node.value = "de") }).length', 7 * 3e6],
  ['rewrite("a{b:" + "cccc".repeat(4e5) + "/**/".repeat(4e5) + "}", REMOVE_COMMENTS).length', 16e5 + 5],
  ['edits("a" + "/**/".repeat(4e5), { comment: (node) => node.before("b{}") ?? node.remove() }).length', 2],
  ['await lengthOf("a{".repeat(1e6), [{}, HOLD])', "RangeError"],
  ['rewrite("a{".repeat(9999) + "}".repeat(9999), [ADD, ADD, ADD]).length', 75 * 9999],
  ['await lengthOf(then("@media{", ";"), {})', 7 + 128 * 16_384],
  ['await lengthOf("a{" + "b:{".repeat(1e6), {})', "RangeError"],
  ['await lengthOf(then("a{b:c", "/**/"), REMOVE_COMMENTS)', "RangeError"],
  ['await lengthOf(then("a{b:{", "c:d;"), {})', "RangeError"],
  ['await lengthOf(then("a{", "c:d;"), HOLD)', "RangeError"],
  [
    'await lengthOf(then("a{", "/**/"), { rule: (rule) => rule.removeIfEmpty(), comment() {} })',
    "RangeError",
  ],
  ['await lengthOf(then("a{", "c:d;"), { rule: (rule) => rule.remove() })', 0],
  ['await drain("a{b:url(c)}".repeat(4e6))', undefined],
  ['rewriteUrls("url(a)", () => "(".repeat(1e7)).length', 2e7 + 5],
]) {
  test(expression, () => {
    const program = `${IMPORTS}\nconsole.log(${expression});`;
    assert.equal(
      run("node", ["--max-old-space-size=256", "--input-type=module", "-e", program]),
      `${expected}\n`,
    );
  });
}

test.run();
