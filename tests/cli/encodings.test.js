import assert from "node:assert/strict";
import { test } from "uvu";
import { lexcade, outputOf, records } from "../support/command.js";

const CLEAN = '/* café\n ── */\n@media a,\n b { c,\n d { e: url(é.png)\n "a\\\nb" } }\n';
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const latin1 = (text) => Buffer.from(text, "latin1");
const stringsIn = (json) => records(json).flatMap(({ type, value }) => (type === "STRING" ? [value] : []));

test("however a file was saved, the results are the clean file's", () => {
  const crlf = CLEAN.replaceAll("\n", "\r\n");
  const saved = [
    `\ufeff${CLEAN}`,
    crlf,
    CLEAN.replaceAll("\n", "\r"),
    utf16le(`\ufeff${crlf}`),
    utf16be(`\ufeff${CLEAN}`),
  ];
  for (const args of [[], ["--scss"], ["urls"], ["outline"], ["outline", "--json"], ["highlight"]]) {
    const result = (input) =>
      outputOf(args, { input }).replace(/"(start|end|valueStart|preludeStart)":\d+/g, "");
    const expected = result(CLEAN);
    for (const input of saved) assert.equal(result(input), expected);
  }
});

test("@charset names the encoding, --encoding outranks it, and a mark outranks both", () => {
  const input = latin1('@charset "windows-1252";"\x80"');
  assert.equal(stringsIn(outputOf(["--json"], { input }))[1], "€");
  assert.equal(stringsIn(outputOf(["--json", "--encoding", "cp1251"], { input }))[1], "Ђ");
  assert.deepEqual(stringsIn(outputOf(["--json", "--encoding", "cp1251"], { input: '\ufeff"€"' })), ["€"]);
});

test("bytes that are not valid get one warning, wherever they are", () => {
  const filler = "a{}".repeat(50_000);
  for (const [text, args, encoding] of [
    ["url(caf\xe9) url(\xe9)", ["urls"], "utf-8"],
    [`${filler}\xe9${filler}\xe9`, [], "utf-8"],
    ["a\xe2\x82", ["highlight", "--scss"], "utf-8"],
    ['@charset "shift_jis";a{b:"\x81"}', ["check"], "shift_jis"],
    ["\xff\xfea\0b", ["outline"], "utf-16le"],
  ]) {
    const { status, stderr } = lexcade(args, { input: latin1(text) });
    assert.equal(status, 0);
    assert.match(stderr, new RegExp(`^lexcade: <stdin>: warning: .*not valid ${encoding}.*--encoding\\n$`));
  }
  assert.equal(outputOf(["urls", "--encoding", "latin1"], { input: latin1("url(caf\xe9)") }), "café\n");
});

test("the warning gives the line of the first one, however lines end and chunks are cut", () => {
  // The 32,768th byte is the CR of a CRLF.
  const lines = `${" ".repeat(32_767)}\r\n${"/*\xef\xbf\xbd*/\r\n".repeat(20_000)}\r\r\n`;
  for (const args of [["urls"], ["check"], ["highlight", "--roles"]]) {
    const { stderr } = lexcade(args, { input: latin1(`${lines}/*\xe9*/\n/*\xe9*/`) });
    assert.match(stderr, /not valid utf-8 on line 20004,/);
  }
  const input = Buffer.concat([utf16le("\ufeff\u0a0a\n"), Buffer.of(0, 0xdc)]);
  assert.match(lexcade(["urls"], { input }).stderr, /not valid utf-16le on line 2,/);
});

test("UTF-16 with no mark gets a warning whose advice works", () => {
  for (const [input, label, other] of [
    [utf16le(CLEAN), "utf-16le", "utf-16be"],
    [utf16be(CLEAN), "utf-16be", "utf-16le"],
  ]) {
    const warning = `lexcade: <stdin>: warning: this looks like UTF-16 with no byte-order mark: try --encoding ${label}\n`;
    assert.equal(lexcade(["urls"], { input }).stderr, warning);
    assert.equal(lexcade(["urls", "--encoding", other], { input }).stderr, warning);
    assert.equal(outputOf(["urls", "--encoding", label], { input }), "é.png\n");
  }
});

test("UTF-32 gets a warning", () => {
  for (const text of ["a{}", "\ufeffa{}"]) {
    const little = Buffer.from(Uint32Array.from(text, (character) => character.charCodeAt(0)).buffer);
    for (const input of [little, Buffer.from(little).swap32()]) {
      assert.match(lexcade([], { input }).stderr, /looks like UTF-32/);
    }
  }
});

test("a real U+FFFD or a stray NUL gets none", () => {
  assert.equal(outputOf(["urls"], { input: "a\0{b:url(\ufffd)}" }), "\ufffd\n");
});

test("text that Node alone would misread is read right, or gets a warning", () => {
  assert.equal(outputOf(["urls", "--encoding", "euc-kr"], { input: latin1("url(\x8c\x63)") }), "\ub620\n");
  const { status, stdout, stderr } = lexcade(["urls", "--encoding", "big5"], {
    input: latin1("url(\x9d\xef)"),
  });
  assert.equal(status, 0);
  assert.match(stdout + stderr, /^(\u5605\n|\ufffd\nlexcade: <stdin>: warning: .*big5.*\n)$/);
  assert.match(lexcade([], { input: '@charset "iso-2022-kr";' }).stderr, /warning: .*not valid replacement/);
});

test.run();
