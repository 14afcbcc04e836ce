// Mistakes that people make, by code. Each is a string, with the range of its one problem in «», and the same text as
// it was meant. The browser tests show that Chromium reads the two differently.

const CONFLICT = (ours, theirs, base = "") =>
  `«<<<<<<< HEAD»\n${ours}\n${base}=======\n${theirs}\n>>>>>>> topic\n`;

export const MISTAKES = {
  "line-comment": [
    ["«// header»\n.a{top:0}", ".a{top:0}"],
    [".a{top:0} «// note»\r\n.b{left:0}", ".a{top:0} .b{left:0}"],
    ["«//note»\n@media print{.a{top:0}}", "@media print{.a{top:0}}"],
    [".a{\n  «// note»\n  .b{top:0}\n}", ".a{.b{top:0}}"],
    ['«// fonts»\n@import "f.css";\n.a{top:0}', '@import "f.css"; .a{top:0}'],
    [".a{\n  top:0; «// it's (not /* {»\n  left:0\n}", ".a{top:0;left:0}"],
    [".a{top:0 «// note»\n}", ".a{top:0}"],
    [".a{top:0 «// note } .b{left:0}»", ".a{top:0} .b{left:0}"],
    [".a, «// first»\n.b{top:0}", ".a, .b{top:0}"],
    ["«// see https://a.test/b»\n.a{top:0}", ".a{top:0}"],
    [":root{\n  --a: 1; «// note»\n  --b: 2;\n}", ":root{--a: 1;--b: 2}"],
  ],
  "stray-comment-end": [
    ["/* old /* note */ «*/»\n.a{top:0}", ".a{top:0}"],
    ["/* see src/**/*.css «*/»\n.a{top:0}", ".a{top:0}"],
    ["/* .b { top: 0; /* note */ left: 0 } «*/»\n.a{top:0}", ".a{top:0}"],
    ["/* a /* b */ don't (c; «*/»\n.a{top:0}", ".a{top:0}"],
    [".a{ /* left: 0; /* note */ «*/» top:0}", ".a{top:0}"],
    ["header «*/»\n.a{top:0}", ".a{top:0}"],
  ],
  "conflict-marker": [
    [`${CONFLICT(".a{top:0}", ".a{top:1px}")}.b{left:0}`, ".a{top:0}.b{left:0}"],
    [`.a{\n${CONFLICT("top:0;", "top:1px;")}left:0}`, ".a{top:0;left:0}"],
    [`${CONFLICT(".a{", ".b{", "||||||| base\n.c{\n")}top:0}`, ".a{top:0}"],
    [CONFLICT(".a{top:0}", "").replaceAll("\n", "\r\n"), ".a{top:0}"],
    ["«>>>>>>> topic»\n.a{top:0}", ".a{top:0}"],
  ],
  "confusable-character": [
    [".a{\n«\xa0 \xa0 »top:0}", ".a{top:0}"],
    [".a{margin:0«\xa0»auto}", ".a{margin:0 auto}"],
    [".a«\u3000»{top:0}", ".a{top:0}"],
    ["@media«\xa0»print{.a{top:0}}", "@media print{.a{top:0}}"],
    [".a{«\u200b»top:0}", ".a{top:0}"],
    [".a{to«\xad»p:0}", ".a{top:0}"],
    [".a{top:0}«\u200b».b{top:0}", ".a{top:0}.b{top:0}"],
    [".a{content:«“x”»}", '.a{content:"x"}'],
    [".a{content:«‘x; (y’»}", ".a{content:'x; (y'}"],
    ['.a{content:«“x"»;top:0}', '.a{content:"x";top:0}'],
    [".a{top:0«；»}", ".a{top:0}"],
    [".a{top:0«；»left:0}", ".a{top:0;left:0}"],
    [".a{top«：»0}", ".a{top:0}"],
    [".a{font-family:宋体«，»serif}", ".a{font-family:宋体,serif}"],
    [".a{top:«–»1px}", ".a{top:-1px}"],
    [".a{color:red«！»important}", ".a{color:red!important}"],
    [".a{top:0}\n«\ufeff»@font-face{font-family:a}", ".a{top:0}@font-face{font-family:a}"],
  ],
  "invalid-selector": [
    ["«{»top:0}", ".a{top:0}"],
    [".a{top:0;«{»left:0}}", ".a{top:0;b{left:0}}"],
    [".a, .b«,» {top:0}", ".a, .b{top:0}"],
    [".a,«,» .b{top:0}", ".a, .b{top:0}"],
    [".a{top:0}«,»\n.b{left:0}", ".a{top:0}.b{left:0}"],
    [".a «>» {top:0}", ".a{top:0}"],
    [".a «+», .b{top:0}", ".a, .b{top:0}"],
    [".a «>» > .b{top:0}", ".a > .b{top:0}"],
    ["«>» .a{top:0}", ".a{top:0}"],
    ["a\n«@media» print{b{top:0}}", "@media print{b{top:0}}"],
    ["«color: red»\na{top:0}", "a{top:0}"],
    ["a«:» hover{top:0}", "a:hover{top:0}"],
    ["«.» a{top:0}", ".a{top:0}"],
    ["«.2col»{top:0}", ".\\32 col{top:0}"],
    ["«#1a»{top:0}", "#a{top:0}"],
    ["a «not(».b){top:0}", "a :not(.b){top:0}"],
    ["«<style>»\na{top:0}\n</style>", "a{top:0}"],
    ['«<style type="text/css">»@import "a";', '@import "a";'],
    ["«<!-- header -->»\na{top:0}", "a{top:0}"],
    ["td[colspan=«2»]{top:0}", 'td[colspan="2"]{top:0}'],
    ["a[href$=«.»pdf]{top:0}", 'a[href$=".pdf"]{top:0}'],
    ["a[x]«b»{top:0}", "a[x] b{top:0}"],
    ["a«*».b{top:0}", "a *.b{top:0}"],
    ["«/».a{top:0}", ".a{top:0}"],
    [":not(«.2x»){top:0}", ":not(.x){top:0}"],
    [":has(a,«,»b){top:0}", ":has(a,b){top:0}"],
    [":nth-child(2n+«)»{top:0}", ":nth-child(2n){top:0}"],
    [":nth-child(2 «n»){top:0}", ":nth-child(2n){top:0}"],
    [":not(«)»{top:0}", ":not(a){top:0}"],
    ["a[b «c»]{top:0}", "a[b=c]{top:0}"],
    ["a::before«.»b{top:0}", "a.b::before{top:0}"],
    ["a:not(b[c«!»=d]){top:0}", "a:not(b[c=d]){top:0}"],
    ["@keyframes a{«0»{top:0}}", "@keyframes a{0%{top:0}}"],
    ["@keyframes a{«50» %{top:0}}", "@keyframes a{50%{top:0}}"],
    ["@keyframes a{0% «50%»{top:0}}", "@keyframes a{0%,50%{top:0}}"],
    ["@keyframes a{«form»{top:0}}", "@keyframes a{from{top:0}}"],
    ["@keyframes a{«101%»{top:0}}", "@keyframes a{100%{top:0}}"],
    ["@keyframes a{from«,»{top:0}}", "@keyframes a{from{top:0}}"],
  ],
  "invalid-prelude": [
    ["@media screen «(»min-width:1px){a{top:0}}", "@media screen and (min-width:1px){a{top:0}}"],
    ["@media (max-width «600px»){a{top:0}}", "@media (max-width:600px){a{top:0}}"],
    ["@media (max-width:600px«;»){a{top:0}}", "@media (max-width:600px){a{top:0}}"],
    ["@media (color) and (hover) «or» (grid){a{top:0}}", "@media (color) and (hover){a{top:0}}"],
    ["@media only «(»color){a{top:0}}", "@media (color){a{top:0}}"],
    ["@supports «display»:grid{a{top:0}}", "@supports (display:grid){a{top:0}}"],
    ["@supports (display «grid»){a{top:0}}", "@supports (display:grid){a{top:0}}"],
    ["@container a «b» (width > 0){a{top:0}}", "@container a (width > 0){a{top:0}}"],
    ["@import «a».css;", '@import "a.css";'],
  ],
  "invalid-important": [
    [".a{top:0 «!imporant»}", ".a{top:0 !important}"],
    [".a{margin:0 «!important auto»}", ".a{margin:0 auto !important}"],
    [".a{top:0 important«!»}", ".a{top:0 !important}"],
    [".a{top:0 «!!important»}", ".a{top:0 !important}"],
    [".a{--x:1 «!imp»}", ".a{--x:1 !important}"],
  ],
  "invalid-declaration": [
    [".a{«top:» ; left:0}", ".a{top:0; left:0}"],
    [".a{«top: !important»}", ".a{top:0 !important}"],
  ],
  "missing-space": [
    ["@media screen «and(»min-width:1px){a{top:0}}", "@media screen and (min-width:1px){a{top:0}}"],
    ["@media (color) «OR(»hover){a{top:0}}", "@media (color) or (hover){a{top:0}}"],
    ["@supports «not(»a:b){a{top:0}}", "@supports not (a:b){a{top:0}}"],
    ["@scope (a) «to(»b){a{top:0}}", "@scope (a) to (b){a{top:0}}"],
  ],
  "missing-semicolon": [
    [".a{\n  --a: 1px\n  «--b»: 2px;\n}", ".a{--a: 1px;--b: 2px}"],
    [".a{--a: 1px\r\n«--b»: 2px}", ".a{--a: 1px;--b: 2px}"],
    [".a{\n  --a: 1px\n  «top»: 0;\n}", ".a{--a: 1px;top: 0}"],
    ["a{result: red\n«color»: blue}", "a{color: blue}"],
  ],
};

/** The text without its marks, and the range of each pair of them. */
export function unmark(marked) {
  let css = "";
  const ranges = [];
  for (const [i, piece] of marked.split(/[«»]/).entries()) {
    if (i % 2 === 1) ranges.push([css.length, css.length + piece.length]);
    css += piece;
  }
  return { css, ranges };
}
