// A pattern can overflow an engine's stack, or give up, on a long token. Each engine has its own limits.
import assert from "node:assert/strict";
import { test } from "uvu";
import { run, tool } from "../support/project.js";

/** What starts a token, what fills 10 MB of it, and what ends it. */
const TOKENS = [
  ...["A", "\\:", "\\61 ", "\0", "😀"].flatMap((filler) =>
    ["", "#", "@", "1", '"', "url(", "url(("].map((opening) => [opening, filler, ""]),
  ),
  ...["", '"', "a)", "("].map((closing) => ["url(", " ", closing]),
  ...["", ".", "e", "%"].map((closing) => ["", "1", closing]),
  ["url(a", " ", "b"],
  ["", "\\:", "("],
  ["", " ", ""],
  ["/*", "*", "/"],
  ["/*", "a", ""],
  ["'", "\\\n", "\n"],
];

const PROGRAM = `
  import * as root from "lexcade";
  import * as tiny from "lexcade/tiny";
  const results = ({ lex, value }, css) => Array.from(lex(css), (token) => [token, value(css, token)]);
  for (const [opening, filler, closing] of ${JSON.stringify(TOKENS)}) {
    const css = opening + filler.repeat(1e7 / filler.length) + closing;
    const isSame = (await import("node:util")).isDeepStrictEqual(results(tiny, css), results(root, css));
    if (!isSame) console.log(JSON.stringify([opening, filler, closing]));
  }`;

test("on Node, under a small heap", () =>
  assert.equal(run("node", ["--max-old-space-size=256", "--input-type=module", "-e", PROGRAM]), ""));

test("on Bun", () => assert.equal(run(tool("bun"), ["-e", PROGRAM]), ""));

test.run();
