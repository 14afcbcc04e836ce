import assert from "node:assert/strict";
import { test } from "uvu";
import { lex, value } from "../../mod.ts";
import { outline } from "../../src/outline/mod.ts";
import { locator, typeName } from "../../src/tools/mod.ts";
import { lexcade, outputOf, records } from "../support/command.js";
import { generateStylesheet } from "../support/generate.ts";
import { realStylesheets } from "../support/stylesheets.ts";

const lines = (...texts) => `${texts.join("\n")}\n`;
const two = { files: { "a.css": "a{b:url(c)}", "d.css": '@import "e' } };

test("tokens are aligned rows", () => {
  assert.equal(
    outputOf([], { input: '\\61 #1\n-0 +1.5e\\"url(a b)' }),
    lines(
      '1:1        IDENT         "a"',
      '1:5        HASH          "1" (unrestricted)',
      '1:7        WHITESPACE    "\\n"',
      "2:1        NUMBER        -0 (integer)",
      '2:3        WHITESPACE    " "',
      '2:4        DIMENSION     +1.5 "e\\"url" (number)',
      '2:14       LEFT_PAREN    "("',
      '2:15       IDENT         "a"',
      '2:16       WHITESPACE    " "',
      '2:17       IDENT         "b"',
      '2:18       RIGHT_PAREN   ")"',
    ),
  );
  assert.equal(outputOf([], { input: "url(a b)" }), "1:1        BAD_URL       null\n");
});

test("a token in JSON", () => {
  assert.equal(
    outputOf(["--json", "-"], { input: "margin" }),
    '{"type":"IDENT","start":0,"end":6,"line":1,"column":1,"value":"margin"}\n',
  );
});

test("streamed tokens have the positions and values of the whole text", () => {
  // The last has U+FEFF at the start of every batch.
  const sheets = [realStylesheets["bootstrap.css"], generateStylesheet(200_000, { exotic: 0.3 })];
  for (const css of [...sheets, `a,${"\ufeff,".repeat(40_000)}`]) {
    const locate = locator(css);
    const expected = Array.from(lex(css), (token) => ({
      type: typeName(token[0]),
      start: token[1],
      end: token[2],
      ...locate(token[1]),
      value: value(css, token),
    }));
    assert.deepEqual(records(outputOf(["--json", "big.css"], { files: { "big.css": css } })), expected);
  }
});

test("numbers that JSON.stringify would spoil come back exactly", () => {
  const tokens = records(outputOf(["--json"], { input: "1e999,-1e999px,-0%,0" }));
  assert.deepEqual(
    tokens.filter(({ type }) => type !== "COMMA").map((token) => token.value.value),
    [Infinity, -Infinity, -0, 0],
  );
});

test("--idents and --scss choose the lexer, and a .scss name implies the second", () => {
  const typesOf = (args, options) => records(outputOf(["--json", ...args], options)).map(({ type }) => type);
  assert.deepEqual(typesOf([], { input: "a✨" }), ["IDENT", "DELIM"]);
  assert.deepEqual(typesOf(["--idents", "browser"], { input: "a✨" }), ["IDENT"]);
  assert.deepEqual(typesOf(["--scss"], { input: "$a//" }), ["VARIABLE", "LINE_COMMENT"]);
  const files = { "a.SCSS": "$a", "a.css": "$a" };
  assert.deepEqual(typesOf(Object.keys(files), { files }), ["VARIABLE", "DELIM", "IDENT"]);
  assert.equal(outputOf(["--scss"], { input: '"#{"a"}"' }), '1:1        STRING               "#{\\"a\\"}"\n');
  assert.equal(lexcade(["check", "--idents=spec"], { input: "a{b:✨url(a b)}" }).status, 1);
  assert.equal(lexcade(["check"], { input: "a{b:✨url(a b)}" }).status, 0);
});

test("check shows each problem, and exits with 1", () => {
  assert.deepEqual(lexcade(["check"], { input: 'a {\n\tb: "c\n} /*' }), {
    status: 1,
    stdout: lines(
      "<stdin>:2:5: this string meets a line end before its closing quote, so browsers drop the declaration or rule (newline-in-string)",
      ' b: "c',
      "    ^",
      "<stdin>:3:3: this comment is never closed, so browsers ignore all that follows (unclosed-comment)",
      "} /*",
      "  ^",
    ),
    stderr: "",
  });
  assert.deepEqual(records(lexcade(["check", "--json"], { input: "\n\\" }).stdout), [
    {
      code: "bad-escape",
      message: "this backslash has no character to escape, so browsers drop the declaration or rule",
      start: 1,
      end: 2,
      line: 2,
      column: 1,
      endLine: 2,
      endColumn: 2,
      file: "-",
    },
  ]);
  assert.equal(outputOf(["check"], { input: realStylesheets["bootstrap.min.css"] }), "");
});

test("check --allow leaves codes out, and --json names even a lone file", () => {
  const files = { "typos.css": "// a\nb{c\n d}" };
  const [{ code, endLine, endColumn, file }] = records(
    lexcade(["check", "--json", "--allow", "line-comment", "typos.css"], { files }).stdout,
  );
  assert.deepEqual([code, endLine, endColumn, file], ["invalid-declaration", 3, 3, "typos.css"]);
  assert.equal(outputOf(["check", "--allow=line-comment", "--allow=invalid-declaration", "typos.css"]), "");
});

test("check finds mistakes in the structure", () => {
  const { status, stdout } = lexcade(["check"], { input: "p{width:calc(1px + 2px;} b{top:0}" });
  assert.equal(status, 1);
  assert.match(stdout, /^<stdin>:1:9: .*\(unclosed-bracket\)\n.*\n {8}\^\n$/);
});

test("a long token is printed whole, with its line ends and pairs intact", () => {
  const text = `${'<"\r\n😀\x1b'.repeat(40_000)}`;
  const input = `/*${text}*/`;
  const expected = text.replaceAll("\r\n", "\n");
  assert.equal(records(outputOf(["--json"], { input }))[0].value, expected);
  assert.equal(outputOf(["highlight"], { input }), `/*${expected.replaceAll("\x1b", "\\1b ")}*/`);
});

test("check shows a short window of a long line", () => {
  const filler = "a{}".repeat(1000);
  const [place, source, caret] = lexcade(["check"], { input: `${filler}url(a b)${filler}` }).stdout.split(
    "\n",
  );
  assert.match(place, /^<stdin>:1:3001: /);
  assert.match(source, /^….{80}…$/);
  assert.ok(source.startsWith("url(a b)", caret.indexOf("^")));
});

test("urls", () => {
  const input = '@import "a.css";\nb{c:url(\\64 .png)}/*url(e)*/';
  assert.equal(outputOf(["urls"], { input }), "a.css\nd.png\n");
  assert.deepEqual(records(outputOf(["urls", "--json"], { input })), [
    {
      url: "a.css",
      kind: "import",
      start: 8,
      end: 15,
      property: null,
      atRule: "import",
      misplaced: false,
      line: 1,
      column: 9,
    },
    {
      url: "d.png",
      kind: "url",
      start: 21,
      end: 34,
      property: "c",
      atRule: null,
      misplaced: false,
      line: 2,
      column: 5,
    },
  ]);
});

test("outline", () => {
  const input = '@layer a;@media print{a,\n  b{c:"d  e"!IMPORTANT;--f:;&:hover{g:h}}}@font-face{}';
  assert.equal(
    outputOf(["outline"], { input }),
    lines(
      "@layer a",
      "@media print",
      "  a, b",
      '    c: "d  e" !important',
      "    --f:",
      "    &:hover",
      "      g: h",
      "@font-face",
    ),
  );
  assert.deepEqual(records(outputOf(["outline", "--json"], { input })), outline(input).nodes);
});

test("highlight has colour only on a terminal, and not under NO_COLOR", () => {
  const input = "a{b:1}";
  assert.equal(
    outputOf(["highlight", "-"], { input, terminal: true }),
    "\x1b[36ma\x1b[0m{\x1b[36mb\x1b[0m:\x1b[33m1\x1b[0m}\n",
  );
  for (const env of [{ NO_COLOR: "1" }, { TERM: "dumb" }]) {
    assert.equal(outputOf(["highlight", "-"], { input, terminal: true, env }), `${input}\n`);
  }
  const css = realStylesheets["bootstrap.css"];
  assert.equal(outputOf(["highlight"], { input: css }), css);
});

test("--color and --no-color outrank FORCE_COLOR, which outranks NO_COLOR", () => {
  for (const [flags, env, terminal, expected] of [
    ["--color", { NO_COLOR: "1", FORCE_COLOR: "0" }, false, true],
    ["--no-color", { FORCE_COLOR: "1" }, true, false],
    ["--no-color --color", {}, false, true],
    ["--color --no-color", {}, true, false],
    ["", { FORCE_COLOR: "1", NO_COLOR: "1" }, false, true],
    ["", { FORCE_COLOR: "0" }, true, false],
    ["", { FORCE_COLOR: "" }, false, false],
  ]) {
    const output = outputOf(`highlight - ${flags}`.trim().split(" "), { input: "a", env, terminal });
    assert.equal(output.includes("\x1b[36m"), expected, `${flags} ${JSON.stringify(env)}`);
  }
});

test("highlight --html escapes, and has a class for each type", () => {
  assert.equal(
    outputOf(["highlight", "--html", "--scss"], { input: `//</pre><b a='&"'>\n$a` }),
    '<pre class="lexcade"><span class="line-comment">//&lt;/pre&gt;&lt;b a=&#39;&amp;&quot;&#39;&gt;</span>' +
      '<span class="whitespace">\n</span><span class="variable">$a</span></pre>\n',
  );
  assert.equal(outputOf(["highlight", "--html"]), '<pre class="lexcade"></pre>\n');
  const named = outputOf(["highlight", "--html", "-", "a&'.css"], { files: { "a&'.css": "" } });
  assert.deepEqual(named.match(/data-file=".*?"/g), [
    'data-file="&lt;stdin&gt;"',
    'data-file="a&amp;&#39;.css"',
  ]);
});

test("with several files, every command says which is which", () => {
  const names = Object.keys(two.files);
  assert.match(outputOf(names, two), /^a\.css:1:1 +IDENT.*^d\.css:1:9 +STRING/ms);
  assert.equal(outputOf(["urls", ...names], two), "a.css: c\nd.css: e\n");
  assert.equal(
    outputOf(["outline", ...names], two),
    lines("==> a.css <==", "a", "  b: url(c)", "==> d.css <==", '@import "e'),
  );
  assert.equal(
    outputOf(["highlight", ...names], two),
    lines("==> a.css <==", "a{b:url(c)}", "==> d.css <==", '@import "e'),
  );
  for (const command of [[], ["urls"], ["outline"], ["check"]]) {
    const files = records(lexcade([...command, "--json", ...names], two).stdout).map(({ file }) => file);
    assert.deepEqual([...new Set(files)], command[0] === "check" ? ["d.css"] : names);
  }
});

test("no control character from a file or its name is printed raw", () => {
  const nasty = "\x1b[2J\x07\x08\x7f\x9b\u202e\u2028";
  const css = `a{b:url("a${nasty}")}@a\\1b ${nasty}{b\\9b :url("${nasty}\\d\\a")\f/*${nasty}\r*/;c${nasty}{}d:"${nasty}\n}`;
  const name = `${nasty}\r.css`;
  const calls = ["", "check", "urls", "outline"].flatMap((command) => [command, `${command} --json`]);
  for (const call of [...calls, "highlight", "highlight --html"]) {
    const args = [...call.split(" ").filter(Boolean), name, `missing${name}`];
    const { stdout, stderr } = lexcade(args, { files: { [name]: css } });
    assert.match(stdout, /\\(1b |u001b)/, call);
    assert.doesNotMatch(stdout + stderr, /[^ -~\n…]/, call);
  }
  const [token] = records(outputOf(["--json"], { input: `"${nasty}"` }));
  assert.equal(token.value, nasty);
});

test("--roles adds a column, a JSON field and a class, and colours by role", () => {
  const input = "#a{b:#a}";
  assert.match(outputOf(["--roles"], { input }), /^1:1 +HASH +SELECTOR +"a" \(id\)\n/);
  const rows = records(outputOf(["tokens", "--json", "--roles"], { input }));
  assert.equal(
    rows.map(({ role }) => role).join(),
    "SELECTOR,PUNCTUATION,PROPERTY,PUNCTUATION,VALUE,PUNCTUATION",
  );
  assert.deepEqual(
    rows.map(({ role: _, ...rest }) => rest),
    records(outputOf(["--json"], { input })),
  );
  assert.match(
    outputOf(["highlight", "--html", "--roles"], { input }),
    /"hash selector">#a<.*"hash value">#a</,
  );
  assert.equal(
    outputOf(["highlight", "--color", "--roles"], { input }),
    "\x1b[33m#a\x1b[0m{\x1b[36mb\x1b[0m:\x1b[32m#a\x1b[0m}",
  );
  for (const [args, message] of [
    [["check"], /applies only to tokens and highlight/],
    [["--scss"], /reads only CSS/],
  ]) {
    const { status, stderr } = lexcade([...args, "--roles"], { input });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test.run();
