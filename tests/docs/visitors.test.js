// The visitors in examples/. tests/browser/computed-styles.test.js holds them to how pages look in Chromium.
import assert from "node:assert/strict";
import { test } from "uvu";
import { hover } from "../../examples/hover/hover.ts";
import { purge } from "../../examples/purge/purge.ts";
import { pxToRem } from "../../examples/px-to-rem/px-to-rem.ts";
import { renameClasses, withPrefix } from "../../examples/rename-classes/rename-classes.ts";
import { scope } from "../../examples/scope/scope.ts";
import { rewrite, streamRewrite } from "../../src/rewrite/mod.ts";
import { collect } from "../support/chunks.js";
import { IS_EXHAUSTIVE } from "../support/effort.js";
import { readInstalled } from "../support/stylesheets.ts";

/** A case with no expected output must not change. */
function testEach(name, visitor, cases, options) {
  test(name, () => {
    for (const [css, expected = css] of cases) assert.equal(rewrite(css, visitor, options), expected);
  });
}

const IN = ":where(#s *)";
const IN_OR_ON = ":where(#s, #s *)";

testEach("scope", scope("#s"), [
  ["a > b , .c::before, ::after /**/ {}", `a > b${IN} , .c${IN_OR_ON}::before, ${IN_OR_ON}::after /**/ {}`],
  ["BODY, :root a {}", `:is(BODY, :where(#s))${IN_OR_ON}, :is(:root, :where(#s)) a${IN} {}`],
  [".a > body {}", `:not(:not(.a:where(#s), .a > *)):is(body, :where(#s))${IN_OR_ON} {}`],
  ["* html a {}", `* html a${IN} {}`],
  ["@media x { a { :not(&) {} } }", `@media x { a${IN} { :not(&)${IN_OR_ON} {} } }`],
  [
    "@scope (a) to (b) { :scope {} } @scope {}",
    `@scope (a${IN}) to (b) { :scope${IN_OR_ON} {} } @scope (#s) {}`,
  ],
  ["x|body a, *|body a {}", `x|body a${IN}, :is(*|body, :where(#s)) a${IN} {}`],
  [
    "@scope (body) { .a & {} }",
    `@scope (:is(body, :where(#s))${IN_OR_ON}) { :not(:not(.a:where(#s), .a *))&${IN_OR_ON} {} }`,
  ],
  ["a, {} b > {} {}", `a${IN}, {} b > {} {}`],
  ["@keyframes a { from {} 50% {} }"],
]);

test("the container of scope is trimmed, can be a list, and must be a selector", () => {
  assert.equal(rewrite("a{}", scope(" #s\n")), `a${IN}{}`);
  assert.equal(rewrite("a{}", scope("b, c")), "a:where(:is(b, c) *){}");
  for (const container of [
    "",
    " ",
    "#s >",
    "> a",
    "a,",
    "b{} c",
    "a)",
    ":is(a",
    "a/*",
    "a::before",
    "&",
    "#1",
    "@a",
  ])
    assert.throws(() => scope(container), /^SyntaxError: the container must be a selector/, container);
});

testEach("purge", purge([".a", "md:w-1/2"]), [
  [".a, .b, .md\\:w-1\\/2 {c:d}", ".a, .md\\:w-1\\/2 {c:d}"],
  [":not(.b), :is(.b, .a), :not(:is(.b)), :is() {c:d}"],
  [":is(.a,.b,.c){c:d} :is(.b,.a,.c){c:d} :where(.b,.c,.a){c:d}"],
  [":is(.b, .a .c), .b:not(.a), :has(.b), .b:-moz-any(a) {c:d}", ""],
  ["@media x { @supports y { .b {c:d} } } @layer z { .b {c:d} } .a { .b {c:d} }", " @layer z { }"],
  [".b { & p {c:d} @media x { p {c:d} } } .a { > .b:hover::after, > .a {c:d} }", " .a { > .a {c:d} }"],
  [".b, div { & p {c:d} } .b { p:not(& *) {c:d} } .b { @media x { @layer y {} } }"],
  [
    ".b { @scope (:not(&)) { p {c:d} } } .b { @scope (& > p) { p {c:d} } }",
    ".b { @scope (:not(&)) { p {c:d} } }",
  ],
  [".a { .b&-c, p {c:d} .b&.c, p {c:d} }", ".a { .b&-c, p {c:d} p {c:d} }"],
  [".b:-moz-focusring, .a {c:d} .b >, .a {c:d} > .b, .a {c:d} x|y.b, .a {c:d} .b[c=d s], .a {c:d}"],
]);

const renamer = (warn) => renameClasses((name) => ({ a: "--", b: "1 x" })[name] ?? name, warn);

testEach("rename-classes", renamer(assert.fail), [
  [".a>.b{}", ".--/**/>.\\31 \\ x{}"],
  [
    '[class~="a"],[class=a i],[class="c a"],[id^="a"],[class]{}',
    '[class~="--"],[class="--" i],[class="c --"],[id^="a"],[class]{}',
  ],
  ["@scope (.a) to (.c) { .a {} }", "@scope (.--) to (.c) { .-- {} }"],
  [".a::cue(.a), ::cue(:not(.a) .a), :is(.a) {}", ".--::cue(.a), ::cue(:not(.a) .a), :is(.--) {}"],
  ['@layer x.a { c { content: ".a" } }'],
]);

testEach("a prefix can have a dot", renameClasses(withPrefix(".app-")), [[".card{}", ".app-card{}"]]);

test("rename-classes warns of each selector for a piece of a class, with its line", () => {
  const warnings = [];
  const css = '\n[class^=a],\r\n:not([CLASS*=" a"]) {}\n@scope ([class$=a], [class|=a]) {}';
  assert.equal(
    rewrite(
      css,
      renamer((message) => warnings.push(message)),
    ),
    css,
  );
  assert.deepEqual(
    warnings.map((message) => message.replace(" may not match the renamed classes", "")),
    ['line 2: [class^="a"]', 'line 3: [class*=" a"]', 'line 4: [class$="a"]', 'line 4: [class|="a"]'],
  );
});

const IGNORE = "/* px-to-rem-ignore */";

testEach("px-to-rem", pxToRem(), [
  ['a{b:8PX calc(-16px*2) "8px" url(8px.png) x8px}', 'a{b:0.5rem calc(-1rem*2) "8px" url(8px.png) x8px}'],
  ["@property --a{initial-value:1px}@media (width:1px){}@function --f(){@media x{result:1px}}a{--b:1px}"],
  [
    "a{b:if(MEDIA((width > 8px) and (f(8px))): 8px; style(--c: 8px): var(--d, 8px); supports(e: 8px): --f(8px))}",
    "a{b:if(MEDIA((width > 8px) and (f(8px))): 0.5rem; style(--c: 8px): var(--d, 0.5rem); supports(e: 8px): --f(8px))}",
  ],
  ...[":scope{$}", "&{$}", "$", "*{$}", "@scope (:scope){$}"].map((inside) =>
    ["8px", "0.5rem"].map((size) => `@scope (.w){${inside.replace("$", `font-size:${size}`)}}`),
  ),
  [
    "@keyframes a{to{b:8px}}a{@media x{b:8px}}@scope{b:8px}",
    "@keyframes a{to{b:0.5rem}}a{@media x{b:0.5rem}}@scope{b:0.5rem}",
  ],
  ["html{font-size:16px}:root{font-size:100%;font:inherit;font:bold 1rem/2 a;font-size:12pt}"],
  ...["html a", "html::before", ":not(html)", ".a:where(html *)", "body", "*.a", ":has(:root)"].map(
    (selector) => [`${selector}{font-size:8px}`, `${selector}{font-size:0.5rem}`],
  ),
]);

testEach("px-to-rem converts custom properties if asked", pxToRem(16, { customProperties: true }), [
  ["a{--b:8px}@theme{--b:8px}", "a{--b:0.5rem}@theme{--b:0.5rem}"],
]);

test("an ignore comment spares the same declaration in text that an earlier visitor has added", () => {
  assert.equal(
    rewrite(`a:hover{b:16px;${IGNORE}\nc:16px}`, [hover, pxToRem()]),
    `@media (hover: hover) { a:hover{b:16px;${IGNORE}\nc:1rem} }`,
  );
});

testEach(
  "px-to-rem honours an ignore comment before, inside or after a declaration, and for no other",
  pxToRem(),
  [
    `a {\n  b: $;\n  ${IGNORE}\n  c: 8px;\n  d: $;\n}`,
    `a {\r\n  b: $;\r\n  c: 8px; ${IGNORE}\r\n  d: $;\r\n}`,
    `a {\n  c: 8px\n    8px; ${IGNORE}\n  d: $;\n}`,
    `a { b: $; c: 8px ${IGNORE}; d: $; c: ${IGNORE} 8px !important; c: 8px ${IGNORE} }`,
    `a { b: $; ${IGNORE} c: 8px; d: $; c: 8px; ${IGNORE} }`,
    `a { b: $ "${IGNORE}"; /* ignore */ c: $ }`,
    `a[b="c: 0"] { c: 0;\n ${IGNORE}\n c: 8px; d { e: $ } c: 8px; ${IGNORE}`,
    `@scope { ${IGNORE} b: 8px; c: $ }`,
    `html { font-size: 8px; ${IGNORE} }`,
  ].map((css) => [css.replaceAll("$", "8px"), css.replaceAll("$", "0.5rem")]),
);

test("px-to-rem takes the root size, and stops where the stylesheet sets another", () => {
  assert.equal(
    rewrite("html{font-size:10px} p{width:160px}", pxToRem(10)),
    "html{font-size:10px} p{width:16rem}",
  );
  for (const css of [
    "html{\n font-size:10px}",
    "a,:ROOT.b{\n FONT-SIZE:62.5%}",
    ":where(a b, :root){\n font:italic .625em/16px a}",
    "@media x{html{@media y{\n font-size:7.5pt}}}",
    "html{&.a{\n font-size:10px}}",
    "*{\n font-size:10px}",
    "@scope (html){\n font-size:10px}",
    "@scope (a, :root) to (b){:scope{\n font-size:10px}}",
  ])
    assert.throws(
      () => rewrite(css, pxToRem()),
      /^Error: 2:2 sets the root font size to 10px, not 16px/,
      css,
    );
  for (const size of ["var(--a, 16px)", "2vw", "larger"]) {
    const warnings = [];
    const visitor = pxToRem(16, { warn: (message) => warnings.push(message) });
    assert.equal(rewrite(`html{font-size:${size};top:8px}`, visitor), `html{font-size:${size};top:0.5rem}`);
    assert.equal(warnings.length, 1);
    assert.ok(
      warnings[0].startsWith(`1:6 sets the root font size to "${size}". Sizes will now scale with the root`),
    );
  }
  for (const size of [0, -1, Number.NaN, "16"]) assert.throws(() => pxToRem(size), RangeError);
});

test("px-to-rem converts a stylesheet with a responsive root, and its advice ends the warning", () => {
  const css = (comment) =>
    `html{font-size:16px}@media (width<40em){html{font-size:14px;${comment}}}p{top:8px}`;
  const warnings = [];
  const visitor = pxToRem(16, { warn: (message) => warnings.push(message) });
  for (const comment of ["", IGNORE])
    assert.equal(rewrite(css(comment), visitor), css(comment).replace("8px", "0.5rem"));
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /^1:46 .* 14px on some screens\. .* px-to-rem-ignore/);
  assert.throws(
    () => rewrite(css(""), pxToRem(14)),
    /1:6 .* 16px, not 14px: .* several sizes, give the usual one/,
  );
});

testEach(
  "hover",
  hover,
  [
    ["a{}\nb:hover{c:d}", "a{}\n@media (hover: hover) { b:hover{c:d} }"],
    ["a{}\nb:hover i,\nb:focus{c:d}\n", "a{}\nb:focus{c:d}\n@media (hover: hover) { b:hover i{c:d} }\n"],
    ["a{ &:HOVER, > b {c:d} }", "a{ > b {c:d} @media (hover: hover) { &:HOVER {c:d} } }"],
    ["a:hover,b{i{}}", "b{i{}}@media (hover: hover) { a:hover,b{i{}} }"],
    ["a:has(:hover){}", "@media (hover: hover) { a:has(:hover){} }"],
    ['a:not(:hover), :is(:hover, :focus), .a\\:hover, [b=":hover"] {} @media (hover:hover) { a:hover {} }'],
    ["a:hover, b:-moz-focusring {}"],
    ["a{top:0}}\nb:hover{top:0} c{}; d:hover{}"],
    ["a:has(b:hover),a:focus-within{}", "a:focus-within{}@media (hover: hover) { a:has(b:hover){} }"],
    ["@media (hover: none){a:hover{}} @media print and (ANY-HOVER){@layer{a{&:hover{}}}}"],
    ["a:hover{b{@media not (hover){c:d}}}"],
    [
      "@supports selector(:hover){a:hover{}}",
      "@supports selector(:hover){@media (hover: hover) { a:hover{} }}",
    ],
  ],
  { indent: true },
);

test("every pair of them, as a list, equals the two in turn", () => {
  const visitors = {
    purge: purge(["btn", "button", "card", "grid", "secondary", "table", "is-primary"]),
    hover,
    pxToRem: pxToRem(16, { customProperties: true, warn() {} }),
    rename: renameClasses(withPrefix("x-"), () => {}),
    scope: scope("#s"),
  };
  for (const path of [
    "bootstrap/dist/css/bootstrap.css",
    "bulma/css/bulma.css",
    "@picocss/pico/css/pico.css",
  ]) {
    let count = 0;
    const whole = readInstalled(path).replace(
      /px;\n/g,
      (end) => [`px; ${IGNORE}\n`, `${end}${IGNORE}\n`, end][count++ % 3],
    );
    // The quick run takes the rules that have a comment, or that the others change most.
    const css = IS_EXHAUSTIVE
      ? whole
      : whole
          .split(/(?<=\n}\n)/)
          .filter((rule) => /px-to-rem|:hover/.test(rule))
          .slice(0, 60)
          .join("");
    assert.ok(css.includes(IGNORE));
    for (const [name, first] of Object.entries(visitors)) {
      const once = rewrite(css, first);
      for (const [otherName, second] of Object.entries(visitors))
        assert.ok(
          rewrite(css, [first, second]) === rewrite(once, second),
          `${name} and ${otherName} on ${path}`,
        );
    }
  }
});

test("the visitors combine, in a list and on a stream", async () => {
  const css = readInstalled("github-markdown-css/github-markdown.css");
  const visitors = [purge(["markdown-body", "anchor"]), hover, pxToRem(), renamer(() => {}), scope("#s")];
  const expected = visitors.reduce((text, visitor) => rewrite(text, visitor), css);
  assert.match(expected, /@media \(hover: hover\) { \.markdown-body a:hover:where\(#s \*\)/);
  assert.equal(rewrite(css, visitors), expected);
  assert.equal(
    (await collect(streamRewrite(css.match(/.{1,999}/gs), visitors, { positions: true }))).join(""),
    expected,
  );
});

test.run();
