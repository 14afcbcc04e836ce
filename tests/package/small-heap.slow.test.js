// Inputs that are small beside the heap must not fill it, however they are made.
import assert from "node:assert/strict";
import { test } from "uvu";
import { run } from "../support/project.js";

const IMPORTS = `
  import { lex, value } from "lexcade";
  import { check, outline } from "lexcade/outline";
  import * as tools from "lexcade/tools";
  import { rewriteUrls, streamUrls, urls } from "lexcade/urls";
  const NULS = "\\0".repeat(1e7);
  const MIXED_CASE = "@" + "aA".repeat(5e6);
  function countTokens(css) {
    let count = 0;
    for (const tokens = tools.cursor(css); tokens.peek(1); tokens.next()) count++;
    return count;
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
