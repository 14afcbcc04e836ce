// The programs in examples/. tests/browser/programs.test.js also holds them to Chromium.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { test } from "uvu";
import { calc } from "../../examples/calc/calc.ts";
import { lintVar } from "../../examples/lint-var/lint-var.ts";
import { minify } from "../../examples/minify/minify.ts";
import { purge } from "../../examples/purge/purge.ts";
import { pxToRem } from "../../examples/px-to-rem/px-to-rem.ts";
import { renameClasses } from "../../examples/rename-classes/rename-classes.ts";
import { scope } from "../../examples/scope/scope.ts";
import { rewrite } from "../../src/rewrite/mod.ts";
import { collect } from "../support/chunks.js";
import { attempt, ROOT, run, temporaryFolder, tool } from "../support/project.js";

function testEach(name, transform, cases) {
  test(name, async () => {
    for (const [css, expected = css] of cases) assert.equal(await transform(css), expected);
  });
}

testEach("scope", (css) => scope(css, "#s"), [
  ["html, BODY, :root, a > b {}", "#s, #s, #s, #s a > b {}"],
  ["html.a > body.b p, .c:root {}", "#s.a.b p, #s.c {}"],
  [":where(html) a {} b:not(body) {}", "#s:where(:is(#s)) a, #s :where(:is(#s)) a {} #s b:not(:is(#s)) {}"],
  ["@media x { a { b {} @media y { c {} } } }", "@media x { #s a { b {} @media y { c {} } } }"],
  ["@scope (a) to (b) { c {} } @scope { d {} }", "@scope (#s :is(a)) to (b) { c {} } @scope (#s)  { d {} }"],
  ["@keyframes a { from {} 50% {} }"],
]);

test("the container of scope can be a list, but cannot leave its place", () => {
  assert.equal(scope("a{}", "b, c"), ":is(b, c) a{}");
  assert.throws(() => scope("a{}", "b{} c"), SyntaxError);
});

testEach("purge", (css) => purge(css, new Set(["a", "md:w-1/2"])), [
  [".a, .b, .md\\:w-1\\/2 {c:d}", ".a, .md\\:w-1\\/2 {c:d}"],
  [":not(.b), :is(.b, .a), :not(:is(.b)), :is() {c:d}"],
  [":is(.b, .a .c), .b:not(.a), :has(.b) {c:d}", ""],
  ["@media x { @supports y { .b {c:d} } } @layer z { .b {c:d} } .a { .b {c:d} }", " @layer z { }"],
]);

testEach("rename-classes", (css) => renameClasses(css, (name) => ({ a: "--", b: "1 x" })[name] ?? name), [
  [".a>.b{}", ".--/**/>.\\31 \\ x{}"],
  [
    '[class~="a"],[class=a i],[class="c a"],[class^="a"],[id~=a]{}',
    '[class~="--"],[class="--" i],[class="c --"],[class^="a"],[id~=a]{}',
  ],
  ["@scope (.a) to (.c) { .a {} }", "@scope (.--) to (.c) { .-- {} }"],
  ['@layer x.a { c { content: ".a" } }'],
]);

testEach("px-to-rem", (css) => rewrite(css, pxToRem), [
  ['a{b:8PX calc(-16px*2) "8px" url(8px.png) x8px}', 'a{b:0.5rem calc(-1rem*2) "8px" url(8px.png) x8px}'],
  ["@property --a{initial-value:1px}@media (width:1px){}"],
]);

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

const COMMANDS = [
  ...readFileSync(join(ROOT, "examples/README.md"), "utf8").matchAll(/`npx tsx (\S+) (\w+\.\w+) ?(.*?)`/g),
];
const folder = temporaryFolder({
  "sum.txt": "CALC(2 * (3 + 4))\n",
  "wrong.css": "é { color: red !imporant }",
  "site.css": Buffer.from(
    '@charset "latin1";\n.btn {\n  top: 16px; content: "\xe9";\n}\n.other { left: var(a); mask: url(../b.png), url(#c), url("data:,") }',
    "latin1",
  ),
});
const EXPECTED = {
  scope: /^@charset "utf-8";\n#app \.btn .*"é"/s,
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
    const output = run(tool("tsx"), args);
    assert.match(output, EXPECTED[path.split("/")[1]]);
    if (!path.includes("px-to-rem")) return;
    const map = new SourceMap(JSON.parse(atob(output.match(/base64,(\S+)/)[1])));
    const line = output.split("\n").findIndex((text) => text.includes("content"));
    const { originalLine, originalColumn, originalSource } = map.findEntry(line, 2);
    assert.deepEqual([originalLine, originalColumn, originalSource.endsWith("site.css")], [2, 13, true]);
  });
}

test("the esbuild plugin fails a build at the byte column of a problem", () => {
  const { status, stderr } = attempt(tool("tsx"), [
    "examples/check-plugin/main.ts",
    join(folder, "wrong.css"),
  ]);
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
    const { status, stderr } = attempt(tool("tsx"), ["examples/minify/main.ts", ...args]);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test.run();
