// The state machine, and on the node build the kernel, must give just what the tokenizer does.

import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { createScanner, lex, value } from "../../mod.ts";
import { sampled } from "../support/effort.js";
import { FRAGMENTS, holds, trickyCss } from "../support/fragments.js";
import { seededRandom } from "../support/random.ts";
import { realStylesheets } from "../support/stylesheets.ts";
import { byTokenizer } from "../support/tokenizer.js";

function assertAgrees(css, idents) {
  const found = [];
  for (const scanner = createScanner(css, { idents }); scanner.next(); )
    found.push([[scanner.type, scanner.start, scanner.end], scanner.value()]);
  assert.deepEqual(
    found,
    byTokenizer(css, { idents }).map((token) => [token, value(css, token)]),
  );
}

test("in every state, on every ASCII character and one past ASCII", () => {
  const reached = `_ a u a( - -- + . 1 1. 1.5 1e 1a 1% # #a @ @a / " ' "a" ! : ; , [ ] ( ) { }`.split(" ");
  const escaped = [
    "\\",
    "a\\:",
    "u\\72l",
    ...Array.from({ length: 7 }, (_, i) => "a\\0000061".slice(0, i + 3)),
  ];
  for (const before of [" ", ...reached, ...escaped]) {
    for (let code = 0; code <= 0x80; code++)
      for (const after of ["", "a", "1", ";", "(", "\n"])
        assertAgrees(before + String.fromCharCode(code) + after);
  }
});

test("on random text that crosses the end of a run", () => {
  const place = fc.oneof(fc.integer({ min: 993, max: 1026 }), fc.integer({ min: 480, max: 514 }));
  holds(
    [fc.constantFrom(";", "a", " ", "1", "a "), place, trickyCss, fc.constantFrom("spec", "browser")],
    (filler, length, css, idents) => assertAgrees("".padEnd(length, filler) + css, idents),
  );
});

test("a long string or URL stops at each character that it would when short", () => {
  for (const opening of ['"', "'", "url(", "url(("]) {
    const shape = (length, fragment) =>
      Array.from(lex(`${opening}${"a".repeat(length)}${fragment}z"') b`), ([type, , end]) => [
        type,
        end - length,
      ]);
    const stops = [...FRAGMENTS, ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))];
    for (const fragment of sampled(stops)) {
      for (const length of [127, 128, 255, 256, 767, 768, 20_000])
        assert.deepEqual(shape(length, fragment), shape(1, fragment), JSON.stringify(fragment));
    }
  }
});

test("scanners that are nested, used in turns and abandoned do not disturb each other", () => {
  const random = seededRandom(3);
  const css = realStylesheets["bootstrap.min.css"];
  const tokens = byTokenizer(css);
  const open = () => {
    const index = Math.floor(random() * tokens.length);
    return { index, scanner: createScanner(css, { start: tokens[index][1] }) };
  };
  const readers = Array.from({ length: 5 }, open);
  for (let turn = 0; turn < 4000; turn++) {
    const i = Math.floor(random() * readers.length);
    if (random() < 0.2) readers[i] = open();
    if (random() < 0.2) Array.from(lex("a b"));
    const reader = readers[i];
    for (let n = random() * 150; n > 0 && reader.index < tokens.length; n--) {
      const { scanner } = reader;
      assert.equal(`${scanner.next()},${scanner.start},${scanner.end}`, String(tokens[reader.index++]));
    }
  }
});

test.run();
