// The programs in examples/, and their commands. visitors.test.js has those that are visitors.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import { toAscii } from "../../examples/ascii/ascii.ts";
import { calc } from "../../examples/calc/calc.ts";
import { readStylesheet } from "../../examples/command-line.ts";
import { highlight } from "../../examples/highlight/highlight.ts";
import { lintVar } from "../../examples/lint-var/lint-var.ts";
import { minify } from "../../examples/minify/minify.ts";
import { proxy } from "../../examples/proxy/proxy.ts";
import { lex, types, value } from "../../mod.ts";
import { collect } from "../support/chunks.js";
import { scaled, slowTest } from "../support/effort.js";
import { trickyCss } from "../support/fragments.js";
import { attempt, ROOT, temporaryFolder } from "../support/project.js";

function testEach(name, transform, cases) {
  test(name, async () => {
    for (const [css, expected = css] of cases) assert.equal(await transform(css), expected);
  });
}

testEach("minify", async (css) => (await collect(minify([...css]))).join(""), [
  [
    "/*! a */ @media x { b :c { /* d */ top : 0 ; --e: 1  2 ; f: 1px/**/2px } }",
    "/*! a */@media x{b :c{top:0;--e:1  2;f:1px/**/2px}}",
  ],
  [
    "@container style(--a: b  (c)  d)  and  (e){f{g:if(style(--a: b  c): 1)  2}}",
    "@container style(--a: b  (c)  d) and (e){f{g:if(style(--a: b  c): 1) 2}}",
  ],
  ["@property --a{initial-value:b  c}@function --d(--e: f  g){RESULT:h  i}"],
  ['a{b:"c\n'],
  ["a{--b:c\\\n"],
  ['/**/@charset "koi8-r";'],
  ['@charset  "koi8-r" ;'],
  ['\ufeff@charset "a";'],
  [" \ufeffa{}", "/**/\ufeffa{}"],
]);

const ascii = async (source) => (await collect(toAscii(source))).join("");

testEach("ascii", (css) => ascii(Array.from(Buffer.from(css), (byte) => Uint8Array.of(byte))), [
  [".\\é, .\\\\é{}", ".\\e9 , .\\\\\\e9 {}"],
  ['a{b:"éa" "é b" "\\f101" url(😀.png)}', 'a{b:"\\e9 a" "\\e9  b" "\\f101" url(\\1f600 .png)}'],
  ["\ufeffa\ufeff{}/*©*/", "a\\feff {}/*\\a9 */"],
]);

test("ascii keeps every token's type, and its value unless it is a comment", async () => {
  const tokensOf = (css) =>
    Array.from(lex(css, { idents: "browser" }), (token) => [
      token[0],
      token[0] === types.COMMENT || value(css, token),
    ]);
  for (const text of fc.sample(trickyCss, { seed: 1, numRuns: scaled(10_000) })) {
    const css = `\ufeff${text}`;
    const output = await ascii(css.split(""));
    assert.match(output, /^[\0-\x7f]*$/);
    assert.deepEqual(tokensOf(output), tokensOf(css), JSON.stringify(css));
  }
});

testEach("highlight", highlight, [
  [
    'a>b{c:"<i>&"}',
    '<span class="selector">a&#62;b</span>{<span class="property">c</span>:<span class="value">"&#60;i&#62;&#38;"</span>}',
  ],
  ["/*</pre>*/<!--", '<span class="comment">/*&#60;/pre&#62;*/</span>&#60;!--'],
]);

test("the proxy sends only the site's own images and fonts to the CDN, and warns of malformed bytes", async () => {
  const listen = async (server) => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${server.address().port}`;
  };
  let css;
  const siteServer = createServer((_, response) =>
    response.setHeader("content-type", "text/css").end(css, "latin1"),
  );
  const site = await listen(siteServer);
  const warnings = [];
  const proxyServer = createServer(proxy(site, "https://cdn.test", (message) => warnings.push(message)));
  const address = `${await listen(proxyServer)}/css/a.css`;
  try {
    const kept = `@import "b.css";a{b:url(https://other.test/c) url(//other.test/c) url(${site}0/c) url(${site.replace("http", "https")}/c) url(#d)`;
    css = `${kept} url(e?f#g) url(${site}/h)}`;
    assert.equal(
      await (await fetch(address)).text(),
      `${kept} url(https://cdn.test/css/e?f#g) url(https://cdn.test/h)}`,
    );
    assert.deepEqual(warnings, []);
    css = "/*\xe9*/";
    await (await fetch(address)).text();
    assert.match(warnings.join("|"), /^\/css\/a\.css: .*utf-8.*@charset$/);
  } finally {
    proxyServer.close().closeAllConnections();
    siteServer.close().closeAllConnections();
  }
});

const runExample = (...args) => attempt(process.execPath, ["--import", "tsx", ...args]);

const COMMANDS = [
  ...readFileSync(join(ROOT, "examples/README.md"), "utf8").matchAll(/`npx tsx (\S+) (\w+\.\w+) ?(.*?)`/g),
];
const folder = temporaryFolder({
  "sum.txt": "CALC(2 * (3 + 4))\n",
  "wrong.css": "é { color: red !imporant }",
  "site.scss": "$gap: 16px; a { &:hover { top: $gap } }",
  "latin1.css": Buffer.from('a { content: "\xe9" }', "latin1"),
  "utf16.css": Buffer.from("a {}", "utf16le"),
  "site.css": Buffer.from(
    '@charset "latin1";\n.btn {\n  top: 16px; content: "\xe9";\n}\n.other { left: var(a); mask: url(../b.png), url(#c), url("data:,") }',
    "latin1",
  ),
});
const EXPECTED = {
  scope: /^@charset "utf-8";\n\.btn:where\(#app, #app \*\) .*"é"/s,
  ascii: /^@charset "utf-8";\n\.btn .*"\\e9 "/s,
  hover: /^@charset "utf-8";\n\.btn /,
  "vite-plugin": /@media \(hover: hover\) { a:hover:where\(#app \*\) {\s+top: 1rem;/,
  purge: /"é";\n}$/,
  "rename-classes": /\.app-btn .*\.app-other/s,
  "px-to-rem": /top: 1rem;/,
  highlight: /^<pre>.*<span class="selector">\.btn<\/span>/s,
  minify:
    /^@charset "utf-8";\.btn{top:16px;content:"é";}\.other{left:var\(a\);mask:url\(\S+ url\(#c\), url\("data:,"\)}$/,
  proxy: /"utf-8".*"é".*mask: url\(https:\/\/cdn\.test\/b\.png\), url\(#c\), url\("data:,"\)/s,
  "check-plugin": /top: 16px/,
  "lint-var": /^5:20 var\(\) needs a name that starts with "--"\n$/,
  calc: /^14\n$/,
};

test("the README lists every example", () => {
  const folders = readdirSync(join(ROOT, "examples")).filter((name) => !name.includes("."));
  assert.deepEqual(COMMANDS.map(([, path]) => path.split("/")[1]).sort(), folders);
});

for (const [, path, file, rest] of COMMANDS) {
  test(path, () => {
    const args = [path, join(folder, file), ...rest.replaceAll('"', "").split(" ").filter(Boolean)];
    const { status, stdout, stderr } = runExample(...args);
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(stdout, EXPECTED[path.split("/")[1]]);
  });

  (path.includes("minify") ? test : slowTest)(`${path} fails on a Latin-1 file with no @charset`, () => {
    const { status, stderr } = runExample(path, join(folder, "latin1.css"));
    assert.equal(status, 2);
    assert.match(stderr, /(not|contain) valid utf-8/i);
  });
}

test("a file in an encoding that it does not declare is an error that names the cause", async () => {
  await assert.rejects(
    readStylesheet(join(folder, "latin1.css")),
    /latin1\.css: .*not valid utf-8.*@charset/,
  );
  await assert.rejects(readStylesheet(join(folder, "utf16.css")), /utf16\.css: this looks like UTF-16/);
});

test("the esbuild plugin fails a build at the byte column of a problem", () => {
  const { status, stderr } = runExample("examples/check-plugin/main.ts", join(folder, "wrong.css"));
  assert.equal(status, 2);
  assert.match(stderr, /wrong\.css:1:16: .*\(invalid-important\)/);
});

test("calc throws at the token that does not fit, and the lint rule looks inside functions", () => {
  assert.throws(() => calc("calc(1+ 2)"), { reason: '"+" needs a space on each side', column: 7 });
  assert.throws(() => calc("calc(2 * 3 4)"), { reason: 'expected ")" but found NUMBER "4"', column: 12 });
  const reports = lintVar("a {\n  color: var(--ink, VAR(brand));\n  width: calc(2 * var( -gap));\n}");
  assert.deepEqual(
    reports.map((report) => report.split(" ")[0]),
    ["2:25", "3:24"],
  );
});

test("a missing argument or file gives one line, and a failing status", () => {
  for (const [args, message] of [
    [[], /^Usage: .*\n$/],
    [["none.css"], /^ENOENT: .*\n$/],
  ]) {
    const { status, stderr } = runExample("examples/minify/main.ts", ...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test.run();
