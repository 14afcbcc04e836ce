// No rule or character is lost without an error.
import assert from "node:assert/strict";
import { test } from "uvu";
import { edits, rewrite, streamRewrite } from "../../src/rewrite/mod.ts";
import { decode } from "../../src/stream/mod.ts";
import { streamRewriteUrls, streamUrls, urls } from "../../src/urls/mod.ts";
import { collect, cut } from "../support/chunks.js";
import { EMPTY_AT_RULES, STRAYS } from "../support/losses.js";
import { applyEdits, atMark, call } from "../support/rewriting.js";

const joined = async (pieces) => (await collect(pieces)).join("");

for (const [css, visitor, expected] of [...STRAYS, ...EMPTY_AT_RULES]) {
  test(`${css.slice(0, 60)} becomes ${expected.slice(0, 60)}`, async () => {
    assert.equal(rewrite(css, visitor), expected);
    assert.equal(applyEdits(css, edits(css, [visitor, {}])), expected);
    assert.equal(await joined(streamRewrite([...css], visitor)), expected);
  });
}

test("a held block's text has the same fixes", () => {
  for (const [css, visitor, expected] of STRAYS.filter(([css]) => css.endsWith("}}") || css.endsWith(";}"))) {
    let text;
    const hold = (name) => (node) => {
      if (node.start === 0) node.onEnd(() => (text = node.text));
      return visitor[name]?.(node);
    };
    assert.equal(rewrite(css, { ...visitor, rule: hold("rule"), atRule: hold("atRule") }), expected);
    assert.equal(text, expected);
  }
});

for (const [marked, change] of [
  ["@media screen{.a{top:0};«/*c*/.dead{top:2px}}", call("replaceWith", "b{top:0}")],
  ["@media screen{;«a:b;.dead{top:2px}}", call("replaceWith", "b{top:0}")],
  ["@media screen{;«a:b;.dead{top:2px}}", call("before", "b{top:0}")],
  ["@media screen{;«@a;.dead{top:2px}}", call("replaceWith", "b{top:0}")],
  ["a{«f(b){} .dead{top:0}}", call("after", "--n:1;")],
  ["a{«f(b){} .dead{top:0}}", call("after", "c{top:0}")],
  ["a{f(b){} «/*c*/ .dead{top:0}}", call("replaceWith", "--n:1")],
  ["a{f(b){} «.dead{top:0} left:0}", call("replaceWith", "--n:1")],
  ["a{f(b){} «top:0;}", call("cloneBefore")],
]) {
  test(`browsers would drop what is added in ${marked}, so it is refused`, () => {
    assert.throws(() => rewrite(...atMark(marked, change)), /^SyntaxError: .* follows a/);
  });
}

const WRITERS = [
  (source, options) => joined(streamRewrite(source, {}, options)),
  (source, options) => joined(streamRewriteUrls(source, () => {}, options)),
];
const latin1 = (text) => Buffer.from(text, "latin1");

test("the functions that write a stylesheet throw on malformed bytes, unless U+FFFD is accepted", async () => {
  const bytes = latin1("a{b:url(café.png)}");
  for (const write of WRITERS) {
    for (const options of [undefined, { fatal: undefined }, { fatal: true, onWarning() {} }])
      await assert.rejects(write(bytes, options), /^TypeError: .*protocolEncoding.*fatal: false/);
    for (const options of [{ fatal: false }, { onWarning() {} }])
      assert.equal(await write(bytes, options), "a{b:url(caf\ufffd.png)}");
    assert.equal(await write(bytes, { protocolEncoding: "latin1" }), "a{b:url(café.png)}");
    assert.equal(await write(Buffer.from("/*\ufffd*/")), "/*\ufffd*/");
  }
  assert.equal((await collect(streamUrls(bytes)))[0].url, "caf\ufffd.png");
});

test("the output declares UTF-8 however the label was spelt, and what an open label took in stays so", async () => {
  for (const label of ["latin1\n", "\r\nlatin1", "latin1\f", "\tlatin1 "]) {
    const css = `@charset "${label}";a{b:url(é)}`;
    for (const write of WRITERS) {
      const output = await write(cut(latin1(css), () => 1));
      assert.deepEqual(decode(Buffer.from(output)), { css: output, encoding: "utf-8" });
      assert.ok(output.startsWith('@charset "utf-8";') && output.endsWith("a{b:url(é)}"));
      assert.equal(urls(output).length, urls(css).length);
    }
  }
});

test.run();
