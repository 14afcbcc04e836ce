import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import { check } from "../../src/outline/mod.ts";
import { diagnose } from "../../src/tools/mod.ts";
import { FRAGMENTS, holds } from "../support/fragments.js";
import { MISTAKES, unmark } from "../support/mistakes.js";
import { mutations } from "../support/mutations.ts";
import { readAllInstalled, realStylesheets } from "../support/stylesheets.ts";
import { thrownBy } from "../support/thrown.js";

/** Each «range» in the text is that of a problem with this code. */
function testMarked(code, marked, options) {
  test(`${code}: ${JSON.stringify(marked)}`, () => {
    const { css, ranges } = unmark(marked);
    const expected = ranges.map((range) => [code, ...range]);
    assert.deepEqual(
      check(css, options).map(({ code, start, end }) => [code, start, end]),
      expected,
    );
  });
}

/** Spells a placeholder of JavaScript, which the linter would take for a mistake in a plain string. */
const withDollars = (text) => text.replaceAll("%{", "$" + "{");

const CASES = {
  "unclosed-bracket": [
    "p«{»top:0",
    "p{width:«calc(»1px + 2px;} b{top:0}",
    "@media x{p{width:«calc(»1px + var(--a); top:0} b{top:0}}",
    "p{width:«calc(»1px",
    "p{width:«calc(»1px}; top:0}",
    "a«[»href{",
    "a«[»href{top:0} b[c]{top:0}",
    "a:not(«[»href){top:0}",
    "@media «(»width > 0{p{top:0}} b:not(c){top:0}",
    "p «(»top:0; left:0} b{top:0}",
    "p{top:«if(»style(--a): 1px; media(print): 2px; left:0}",
    'p{b:«url(»"x.png";}',
    "p{--a:«{»b",
    "@media x«{»p{top:0}",
    "@media x{p«{»top:0",
    "p«{»top:0 b{left:0} i«{»top:0 u{left:0}",
    "@media x{p«{»color:red.b{left:0}}i{top:0}",
    "@media x{p«{»--a:1.b{left:0}}i{top:0}",
    "@media x {\n  p «{»\n    top: 0;\n  b {\n    left: 0;\n  }\n}\ni { top: 0 }",
    "@media x {\r\n\tb { left: 0 }\r\n\tp «{»\r\n\t\ttop: 0;\r\n}\r\ni { top: 0 }",
    "@media x «{»\n  p {\n    b { top: 0 }\n  }\n\ni { top: 0 }",
    "p «{»\n  top: 0\n\n@media x {\n  b { top: 0 }\n}",
  ],
  "missing-space": [
    "@media a «and(»b) «and(»c){}",
    '@import "a" b «and(»c);',
    "@container style(«not(»--a)){}",
  ],
  "stray-comment-end": ["/* a */ b{top:0} c «*/» d{}"],
  "conflict-marker": ["«<<<<<<< a»\n=======\nb{c\n>>>>>>> d\n«<<<<<<< e»\n=======\nf{g\n>>>>>>> h\n"],
  "stray-closer": [
    "p{top:0}«}»",
    "p{top:0}«}» b{top:0}«}»",
    "p{top:1px«)»; left:0}",
    "p{top:calc(0) 1px«]»; left:0}",
    "p{--a:f(«}»)}",
    "a:not.b«)»{top:0}",
    "ahref«]»{top:0}",
    "@media x {\n  p { top: 0 }«}»\n  b { top: 0 }\n}",
  ],
  "stray-semicolon": [
    "p{top:0}«;» b{left:0}",
    "p{top:0}«;»;;",
    '@import "a";«;» p{top:0}',
    "@media screen{p{top:0}«;» b{left:0}}",
    "@layer a{@supports (top:0){«;»p{top:0}}}",
    "@keyframes a{from{top:0}«;»to{top:1px}}",
    "a«;» b{top:0}",
    "a:hover«;»{top:0}",
  ],
  "missing-semicolon": [
    "p{color: red «top»: 0}",
    "p{color: red\n«top»: 0\n«left»: 0}",
    "p{top:0 !important\n«--a»: b: c}",
    "p{\n --a:\n «--b»: 1 !important\n «top»: 0 «left»: 0}",
    "p{background:url(a)«top»:0}",
    "p{top:«0left»:0}",
    "p{color:red:«top»:0}",
    "p{filter:progid:a.b(c=1)\n*«zoom»:1}",
    "p{\n  color: red\n  «b» { top: 0 }\n}",
    "p{color: red «&»:hover{top:0}}",
    "p{color:red «@media» x{top:0}}",
    "p{color:red «@apply» x;}",
    "p{\n  color: red\n  «@mine»;\n}",
    '@import "a"\n«p»{top:0}',
    "@import url(a)«p»{top:0}",
    '@charset "a" «@import» "b";',
    "@layer a,\nb\n«p»{top:0}",
  ],
  "invalid-declaration": [
    "p{«color red»}",
    "p{«color red»; «top»; left:0}",
    "p{«font size: 1px»}",
    "p{«color::red»}",
    "p{«color=red»}",
    "p{«:red»}",
    "p{«!important»}",
    "@font-face{«src url(a)»}",
    "@position-try --a{«top 0»}",
  ],
  "missing-block": [
    "p{top:0} «b»",
    "«p»\n} b{top:0}",
    "p{top:0} «ul a:hover»",
    "@media x{p{top:0} «b, i»} u{top:0}",
    "«p» top:0; left:0} b{top:0}",
    "a,\n«a:hover»\n  *zoom: 1;\n  top: 0;\n}",
    "@media x{«p» top:0} b{top:0}} i{top:0}",
    "p {\n  «&:hover»\n    top: 0;\n  }\n  left: 0;\n}",
    "«@media print»\n  p {\n    top: 0;\n  }\n  b { top: 0 }\n}",
    "«@supports (top: 0)» @media x{p{top:0}}}",
    "«@font-face»\n  font-family: a;\n  src: url(b);\n}",
    "«@media print»; p{top:0}",
    "«color: red»; margin: 0",
    "@media print{«color: red»}",
  ],
  "invalid-selector": [
    "a«@media» x{top:0}} b{top:0}",
    "@media x{«>» a{top:0}}",
    "a «~» {top:0}",
    "«<b>» a{} «<i>» b{}",
    "«</style>» a{}",
    "a[b=c «d»]{}",
    "a[«1»]{}",
    "a[b^ «=»c]{}",
    ":nth-of-type(«a»){}",
    ":nth-child(1 of«)»{}",
    "a::after «b»{}",
    "@keyframes a{«-1%»{}}",
    "@keyframes a{entry «a»{}}",
    "@keyframes a{«.»b{top:0}}",
  ],
  "invalid-important": ["a{top:0; «!important»;}", "a{top:0;\n«! IMPORTANT»}"],
  "invalid-prelude": [
    "@media screen,«{»a{top:0}}",
    "@import«;»",
    "@media (a) «b»{}",
    "@media a «or» (b){}",
    "@media a and (b) «or» (c){}",
    "@media not (a) «and» (b){}",
    "@media not «not»{}",
    "@media (a) and «b»{}",
    "@media (a:«)»{}",
    "@media (1«)»{}",
    "@media (1 < «2»){}",
    "@media (1 < a «>» 2){}",
    "@media (a > «=» 1){}",
    "@media (a:1/«)»{}",
    "@media (1 < a <«)»{}",
    "@media ((a) «b»){}",
    "@supports («1»:a){}",
    "@supports (a:«)»{}",
    "@supports (a:b«;»){}",
    "@supports «{»}",
    "@container «{»}",
    "@container style((a) «b»){}",
    "@scope (a) to «b»{}",
    "@scope («.2x»){}",
    '@import "a" «"b"»;',
    '@import "a" supports(b «c»);',
    "«@import»",
    "@scope (a) «b»{c{top:0}}",
    "a{@media (b:c) «d»{top:0}}}",
  ],
  "template-syntax": [
    "a{color:#«{{ ink }}»;} b{top 0} c{color:{{ d }}}",
    "a{top 0} «{% if x %}» b{top:0} {% endif %}",
    '«{%- set a = {"b": 1} -%}»',
    'a{b:url(«{{ "c.png" | default: d }}»)}',
    "a{b:«{{{ raw }}}»;}",
    ".«{{name}}»{top:0}",
    ...[
      "a{top:«%{x}»}",
      "a{top:«%{x}»px;left:%{y}}",
      ".a-«%{b}»{top:0}",
      "a{«%{mixin}»;top:0}",
      "a{«%{b}»:0}",
    ].map(withDollars),
    ...['a{top:«%{({ b }) => b ? "c" : d}»}', "@media (width:«%{a:-1px}»){}", 'a{b:url(«%{f("c")}»)}'].map(
      withDollars,
    ),
    "a{color:«#{ink}»;top:0}",
    "a{color:«@{ink}»}",
    ".a-«#{$b}»{top:0}",
    "a{color:«<%= ink %>»;b:url(<%= c %>)}",
    "a{b:url(«<%= c %>»)}",
    "«<?php if ($a) { ?>» a{top:0} <?php } ?>",
  ],
  "misplaced-import": [
    'p{top:0} «@import» "late.css";',
    '@media x{«@IMPORT» "a";}',
    '@import "a"; @layer b; «@import» "c";',
    '@namespace a "b"; «@import» "c"; «@import» "d";',
  ],
  "newline-in-string": [
    'p{content:«"a}»\nb{top:0}',
    'p{content:«"a;»\n  top:0}',
    'a[b=«"c]{»\n  top:0;\n  left:0}',
    'p{b:url(«"a);»\n}',
  ],
  "bad-url": [
    "p{b:«url(x.png;\n}\nb{color:rgb(0,0,0)»}",
    "p{b:«url(x;\n}\n@media x{b{top:calc(var(--a)» + 1px)}}",
  ],
  "unclosed-comment": ["p{top:0 «/* }»"],
  "unclosed-url": ["p{b:«url(x.png;}»"],
  valid: [
    "",
    "\ufeff<!-- p{top:0} -->",
    "p{a:hover{top:0} b:not(c)::after, i:first-child u{top:0} &:hover{top:0} > b{top:0} left:0}",
    "p{;;top:0;;b{};@media x{top:0;;b{};}}",
    "p{--a:b:c;--d:{e:f;g};--h:;--i: 1 --j: 2;\\2d-k:l:m;--n:@o}",
    "p{color:if(style(--a: 1): red; media(print): blue; else: green)}",
    "p{*zoom:1;_top:0;#left:0;+top:0;//zoom:1;color:red\\9;top:0 !ie;(;top:0;);[;top:0;];top/**/:0}",
    "p{filter:progid:DXImageTransform.Microsoft.a(b='#0') PROGID:c.d(e=1);width:expression(a?b:c)}",
    '@charset "a"; @layer a, b; @import "c"\n  screen; @import url(d) supports(top:0)',
    "@media (a:b)\n  and (c:d){p{top:0}} @layer a.b{p{top:0}} @media \\0screen{p{top:0}}",
    "@font-face{a:b;;} @page :first{margin:0;@top-left{a:b};} @scope (a){top:0;b{};}",
    "@function --f(--a){@media x{result:{b:c}}} @property --a{initial-value:b:c}",
    "@tailwind base; @custom-media --a (b:c); @unknown{a:b;c{};} p{@apply hover:a;}",
    "@theme{--color-*: initial; --spacing-1.5: 2px; --width-1/2: 50%; // a\n @media x{b c; {}}}",
    "@utility a-*{b:--value([*]); &:hover{c: ;}} @custom-variant a (&:b); @source not '../**/*.js';",
    "a{color:{var(--x)}} a{color:{var(--x)} !important; top:0}",
    ".é, .日本語, .a—b, .価格（税込）, .👨‍👩‍👧, .❤️‍🔥, .می‌خواهم, #l’été{--✨: 1; --a–b: 2; font-family: ＭＳ　ゴシック, O’Reilly}",
    '/* “a”\xa0；// <<<<<<< */ a{content:"“a”\u200b；// */"; b:url(//a.test/“\xa0*/)} .a\\\xa0b{top:0}',
    "/*\n<<<<<<< HEAD\n=======\n*/ /* a /* b */ a{top:0} */**/{top:0} a{font:1px//**/1 b}",
    "a{border-image:url(a) 30 // 10px; --a: // b\n; --c: http://d; --e: */; --f:(a!b); --g: !important}",
    "a{top:0 ! /**/ IMPORTANT; left:0 !important\\9; right:0 !important \\9; --a:\n  b: c}",
    "a>b+c~d, *+html a, a>>>b, a /deep/ b, svg|a, *|*, a||b, a:/**/hover, ::before, #\\31 a, :is(a,){>b{top:0} &-1{top:0}}",
    "@keyframes a{from, 50.5%, entry 1%{top:0}} @scope (a:not(b)){> c{top:0}}",
    "@media(color)and (hover){a{top:0}} @supports selector(:not(a)){a{top:0}}",
    'a{--b:{{ c }};content:"{{ d }} {% e %}";f:url({{g}})} /* {{ h }} */ a{%zoom:1;width:100%}',
    '@import "a" b and c(d);',
    "@media (max-width: #{$a}){} :nth-child(#{$i}){}",
    "a{b:1px @layer;c:1px @apply}",
    "a{border:1px solid @edge;b:1px @page, @c d;e:0 @f,\n@g 0;color:@fg;* top:0}",
    "a{&__b{} &-c-1 &{} &.d{} e&{} :global(.2x) f{} :foo(,1){} ::v-deep .g{} :nth-child($i){} [h=$i]{}}",
    ":slotted(.a .b), :SLOTTED(a > b, c){}",
    ">>> a, /deep/ b, c >>>{} a[b] /**/c{} [*|a],[|a],[a|=b i],[a~='b'S],|a{} @scope{@media x{> a{}}}",
    ":nth-child(-n + 3 of .a, b), :nth-last-of-type(+N- 1), :has(> a, + b):not(:host(.c)), a::before:hover{}",
    withDollars('a{--b:%{c};d:"%{e}" url(%{f})}'),
    "a{font-family:Osaka－等幅, Osaka−等幅, HG丸ｺﾞｼｯｸM－PRO, A－OTF新ゴ, Foo「等幅」, ＭＳ Ｐゴシック, ０１フロップ, 小塚 ４, Ｗ３}",
    ".１, .col１, #１a, .a－b{--１:b;animation-name:fade１} @counter-style a{symbols:１ ２}",
    ":host(:has(b)), ::slotted(:has(b)), :host(:not(:has(b c))){}",
    "@keyframes a{FROM, to, 1e1%, exit 110%{} $(i)%{}}",
    "@media (--custom), (max-width: $small), $a and (b), screen(md), (a: @b + 1), not all and (c: 1/2){}",
    "@media{} @media (1px <= a < calc(2px)) or (not (b)){} @media only a and not (b){} @media \\\\0 screen{}",
    "@media a and (b:0\\0), c\\9{} @supports (--a) or (--b:) or (not (c:d e)){} @container a, b style(--c: d e){}",
    '@import "x" source(none) important; @import url("a") layer supports((b:c) or (d:e)) print and (f) theme(g);',
    '@import "a", "b"; @import $c; @container (width > 0) and style((--a) or (--b: 1 2)){}',
    "<!-- /* a */ --> <!-- --> a{top:0}",
    "p {\ntop: 0;\nb {\n      left: 0 }\n  }",
  ],
};
for (const [code, texts] of Object.entries(CASES)) for (const marked of texts) testMarked(code, marked);

for (const [code, pairs] of Object.entries(MISTAKES)) {
  for (const [marked, meant] of pairs) {
    testMarked(code, marked);
    testMarked("valid", meant);
  }
}

for (const [code, marked] of [
  ["valid", "/* lexcade-ignore */ a{b c; d{e: ;}} f{top:0}"],
  ["invalid-declaration", "a{/* lexcade-ignore */ b c; «d e»}"],
  ["invalid-declaration", "a{«b c»} /*lexcade-ignore*/ a{b c} a{«b c»}"],
  ["invalid-declaration", "a{/* lexcade-ignore */} b{«c d»} /* lexcade-ignored */ e{«f g»}"],
  ["misplaced-import", 'a{} /* lexcade-ignore */ @import "b"; «@import» "c";'],
  ["valid", "a{/* lexcade-ignore */ b: url(c d); /* lexcade-ignore */\n// e\n f: g}"],
]) {
  testMarked(code, marked);
}

for (const [code, marked] of [
  ["valid", "//zoom: 1; top: 0"],
  ["valid", "color: red; margin: 0;; b { top: 0 }"],
  ["missing-semicolon", "color: red «margin»: 0"],
  ["invalid-declaration", "«color red»; top: 0"],
  ["stray-closer", "color: red«}»; top: 0"],
  ["unclosed-bracket", "top: «calc(»1px; left: 0"],
  ["misplaced-import", '«@import» "a";'],
]) {
  testMarked(code, marked, { context: "declarations" });
}

test("several mistakes give a problem each, in source order", () => {
  const css =
    'a{font size:0}\nb{top:0}}\nc{top:0};\nd{top:f(1;}\n@import "x";\ne{b:url(c d)}\nf{top:0 left:0}\ng';
  assert.equal(
    check(css)
      .map(({ code }) => code)
      .join(" "),
    "invalid-declaration stray-closer stray-semicolon unclosed-bracket misplaced-import bad-url missing-semicolon missing-block",
  );
});

test("a message says what is wrong and what it costs", () => {
  assert.match(check("p{top:0}; b{left:0}")[0].message, /between rules, so browsers drop the next rule/);
  for (const rest of [";\n}", " no-repeat;}b{c:d(e)}", ";top:calc(0)}", ", url(y.png)}"])
    assert.match(check(`p{b:url(x.png${rest}`)[0].message, /^this "url\(" is missing its "\)"/);
  assert.match(check("p{top:0; !important}")[0].message, /^the ";" before .* too early/);
  assert.deepEqual(
    check("$gap: 4px;\n$b: c;\na{top:0}").map(({ code, message }) => [
      code,
      /preprocessor variable/.test(message),
    ]),
    [["missing-block", true]],
  );
  assert.match(check("p{a:b c:d}")[0].message, /^a ";" is missing/);
  assert.match(check("p{a:b；}")[0].message, /^U\+FF1B looks like ";", .*: type ";"$/);
  assert.match(check("p{a:b\xa0c}")[0].message, /^U\+00A0 .*: type an ordinary space$/);
  for (const url of ["my cat.png", "a(1.png", "data:image/svg+xml;utf8,<style>a{b:c} </style>"])
    assert.match(check(`p{b:url(${url})}`)[0].message, /cannot hold a space/);
});

for (const [code, marked] of [
  ["invalid-prelude", "@media print, «@media» screen{}"],
  ["invalid-prelude", "@supports (top:0) or «@supports» (left:0){}"],
  ["invalid-prelude", "@container «none» (width>1px){}"],
  ["invalid-prelude", "@container a, «Inherit»{}"],
  ["invalid-prelude", "@container scroll-state((stuck:top) «(»stuck:left)){}"],
  ["invalid-prelude", '@value a:"b.css";@import «b»;'],
  ["missing-space", "@container scroll-state((stuck:top) «and(»stuck:left)){}"],
  ["invalid-declaration", "@starting-style{a{«color red»}}"],
  ["missing-semicolon", "a{color:«#fffbackground»:red}"],
  ["missing-block", "«@font-face» @media screen{}"],
  ["stray-closer", "p{top:var(--a«}»b);left:0}"],
  ["stray-closer", "p{grid-area:[a«}»b f(c)];left:0}"],
  ["unclosed-bracket", "p{top:var(--a«{»b);left:0}"],
  ["invalid-selector", ":host(a «b»){} :host(.a«,».b){} :host-context(a«>»b){} ::slotted(:not(a «b»)){}"],
  ["invalid-selector", ":has(:«has(»a)){} :has(:not(:«HAS(»a))){} a:not(::«before»){} :has(a:«after»){}"],
  [
    "none",
    ":not(:has(a)):has(b), :has(:is(:has(a), ::before)), :nth-child(1 of ::before), :has(::ng-deep a){}",
  ],
  ["confusable-character", '@counter-style a{system: cyclic«；» symbols: "a"} b{symbols: «，»}'],
  ["none", '@import "a" scope screen; @container only (width>1px){} @container style((1 + 2) > --a){}'],
  [
    "none",
    '@value a:"a.css"; @value b, c as d from "e.css"; @import a; @supports d{} @media (color) and b{}',
  ],
  ["none", "@counter-style a{symbols: ， ；; SUFFIX: ）; additive-symbols: 1 —} :host( a.b:not(c,d) ){}"],
])
  testMarked(code, marked);

test("a message gives the consequence for the wrong part alone", () => {
  for (const [css, ending] of [
    ["@media screen and(color), screen{}", 'read a function, and not the word "and"'],
    ["@supports (display:grid) or (foo){}", "this test is never true"],
    ["@supports not (foo){}", "this test is never true"],
    ["@media (width 500px) or (min-width:0){}", "this test is never true"],
    ['@import "a" all,;', "browsers skip this part of the list"],
    ['@import "a" screen 1;', "this query never matches"],
    ["@media screen (color){}", "this query never matches"],
    ["@import a;", "browsers ignore the rule"],
    ["@scope (a,){}", "browsers ignore the rule"],
  ])
    assert.equal(check(css)[0].message.slice(-ending.length), ending);
});

test("a line's indentation is not read again for each token of its statement", () => {
  const size = 2000;
  const { charCodeAt } = String.prototype;
  for (const part of [",\n@x", "\nb:c", " @x", "\n--d:e", "\n&"]) {
    let reads = 0;
    String.prototype.charCodeAt = function (index) {
      reads++;
      return charCodeAt.call(this, index);
    };
    try {
      for (const end of ["}", "{}}"]) check(`a{\n${" ".repeat(size)}b:c${part.repeat(size)}${end}`);
    } finally {
      String.prototype.charCodeAt = charCodeAt;
    }
    assert.ok(reads > size && reads < 200 * size, `${JSON.stringify(part)}: ${reads}`);
  }
});

test("allow leaves codes out, and takes only codes", () => {
  const codes = (allow) => check("// a\nb{c d; e:url(f g)}", { allow }).map(({ code }) => code);
  assert.deepEqual(codes(["line-comment", "bad-url"]), ["invalid-declaration"]);
  assert.equal(codes([]).length, 3);
  assert.throws(() => codes("bad-url"), TypeError);
  assert.throws(() => codes(["bad-uri"]), /^RangeError: "bad-uri" is not a code to allow: .*bad-url/);
});

test("the docs list every code", () => {
  const pages = ["check", "tools"].map((name) =>
    readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8"),
  );
  const tables = pages.map((page) => page.match(/^\| Code \|.*?\n\n/ms)[0]).join("");
  const listed = tables
    .match(/^\| `.*?(?= \|)/gm)
    .join()
    .match(/[a-z-]+/g);
  const accepted = thrownBy(() => check("", { allow: [""] })).message.split("choose from ")[1];
  assert.deepEqual(listed.sort(), accepted.split(", ").sort());
});

test("idents is browser by default, and wrong arguments throw", () => {
  assert.deepEqual([check("p{a✨:0}").length, check("p{a✨:0}", { idents: "spec" }).length], [0, 1]);
  for (const args of [[null], ["", { idents: "all" }], ["", { context: "rule" }]])
    assert.throws(() => check(...args), TypeError);
});

test("any input gives ranges in order, and all that diagnose finds where nothing needs recovery", () => {
  const piece = fc.oneof(
    fc.constantFrom(...FRAGMENTS),
    fc.constantFrom("a:", "{", "}", ";", "\n  ", "@media", "@import", "--a:"),
  );
  holds(
    [fc.array(piece, { maxLength: 30, size: "max" }), fc.constantFrom("stylesheet", "declarations")],
    (pieces, context) => {
      const css = pieces.join("");
      const problems = check(css, { context });
      for (const [i, { start, end }] of problems.entries())
        assert.ok((problems[i - 1]?.start ?? 0) <= start && start < end && end <= css.length);
      // Recovery changes how the text after it is lexed, as when `//` comes before a quote.
      if (
        problems.some(
          ({ code, message }) =>
            /^(line|stray)-comment|confusable|template/.test(code) || /HTML/.test(message),
        )
      )
        return;
      assert.deepEqual(
        problems.filter(({ code }) => /comment|string|url|escape/.test(code)),
        diagnose(css, { idents: "browser" }),
      );
    },
    10_000,
  );
});

test("brackets nest to any depth, and blocks to a stated one", () => {
  assert.equal(check(`p{a:${"([{".repeat(200_000)}${"}])".repeat(200_000)}}`).length, 0);
  for (const [head, opener, inside] of [
    ["", ":not(", ".2x"],
    ["", ":nth-child(1 of ", "a,"],
    ["@media ", "(", "a b"],
    ["@supports ", "(not ", "a"],
  ])
    assert.equal(check(`${head}${opener.repeat(100_000)}${inside}${")".repeat(100_000)}{}`).length, 1);
  assert.equal(check("(".repeat(1_000_000)).length, 1);
  assert.equal(check("a({}".repeat(50_000)).length, 50_000);
  assert.equal(check(`${"a{".repeat(100_000)}${"}".repeat(100_000)}`).length, 0);
  assert.throws(() => check("a{".repeat(100_001)), /^RangeError: .*depth of over 100000/);
});

test("no real stylesheet gets a report", () => {
  const sheets = ["bootstrap", "bulma", "open-props", "tailwindcss"].flatMap((name) =>
    readAllInstalled(name, ".css"),
  );
  assert.ok(sheets.length > 100);
  for (const css of sheets) assert.deepEqual(check(css), []);
});

test("a character deleted from a real stylesheet gives one problem, nearly always on its line", () => {
  let [total, onLine] = [0, 0];
  for (const sheet of Object.values(realStylesheets)) {
    for (const { css, deleted, lines, property } of mutations(sheet, 40, 1)) {
      // On one line, what follows then becomes part of the custom property's value, which is valid.
      if (deleted === ";" && property.startsWith("--") && lines[0] === lines[1]) continue;
      const problems = check(css);
      assert.equal(problems.length, 1, `${deleted} on line ${lines[0]} of:\n${css.slice(0, 2000)}`);
      total++;
      if (lines.includes(css.slice(0, problems[0].start).split("\n").length)) onLine++;
    }
  }
  assert.ok(total > 900 && onLine > 0.99 * total, `${onLine} of ${total}`);
});

test("recovery inside a bad URL goes on to the next mistake", () => {
  const codes = check("/*/**/url(\\a b*/".repeat(20_000)).map(({ code }) => code);
  assert.deepEqual([codes.length, ...new Set(codes)], [20_000, "stray-comment-end", "unclosed-url"]);
  assert.deepEqual(
    check("/*/**/url(a b*/ p{c:url(d e)} q{top 0}").map(({ code }) => code),
    ["stray-comment-end", "bad-url", "invalid-declaration"],
  );
});

test("each message names its own cause", () => {
  for (const [css, message] of [
    ["a{} color: red", /^this declaration is not inside a rule/],
    ["a{} b:hover", /^no "\{" follows/],
    ["a{} b :hover", /^no "\{" follows/],
    [".2x{}", /cannot start with a digit/],
    ["a 2{}", /cannot start with a digit/],
    ["a[b]c{}", /needs a space or a combinator/],
    ["@media a AND(b){}", /^a space is missing between "and" and "\("/],
    ["@media a b{}", /this query never matches$/],
    ["@supports a{}", /browsers ignore the rule$/],
    ["a{", /take all that follows as part of its block$/],
    ["a(", /lose the rest of the stylesheet$/],
    ["/* a */ b */ c{}", /closes no comment/],
    ["/* a /* b */ c */ d{}", /ended at an earlier/],
  ])
    assert.match(check(css)[0].message, message, css);
});

test("a broken token or a recovery hides no other mistake", () => {
  const codes = (css) => check(css).map(({ code }) => code);
  assert.deepEqual(codes('/* a */ b{c d} e{f:"/*"} g{h i} */'), [
    "invalid-declaration",
    "invalid-declaration",
    "stray-comment-end",
  ]);
  assert.deepEqual(codes("a{b:url(c d)} e{"), ["bad-url", "unclosed-bracket"]);
  assert.deepEqual(codes("a{b c；}"), ["invalid-declaration", "confusable-character"]);
});

test.run();
