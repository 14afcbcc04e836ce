// Changes that could make browsers lose or revive a rule. The browser tests hold them to Chromium and Firefox.
import { call, forAll, remove } from "./rewriting.js";

const onOld = (change) => ({ rule: (rule) => /^(\.old|1%)$/.test(rule.selector) && change(rule) });
const appending = (css) => forAll((node) => node.parent === null && node.append(css));
const LONG_COMMENT = `/*${" ".repeat(65_536)}*/`;
const REMOVE_OLD = onOld(remove);

/** An input, a visitor, and the output, in which browsers must read each `9px`, and no `8px`. */
// biome-ignore format: a table
export const STRAYS = [
  ["@media screen{.a{top:0};.old{top:1px}.b{top:9px}}", REMOVE_OLD, "@media screen{.a{top:0}.b{top:9px}}"],
  ["@media all{;/*a*/ ; .old{} .b{top:9px}}", REMOVE_OLD, "@media all{/*a*/ .b{top:9px}}"],
  ["@layer{;.old{};.old{}.b{top:9px};}", onOld(call("removeIfEmpty")), "@layer{.b{top:9px};}"],
  ["@layer{;.old{}}", onOld((rule) => rule.after(".b{top:9px}") ?? rule.replaceWith()), "@layer{.b{top:9px}}"],
  ["@keyframes a{;1%{}2%{top:9px}}", { keyframe: REMOVE_OLD.rule }, "@keyframes a{2%{top:9px}}"],
  ["@layer{;@media a{}.b{top:9px}}", { atRule: call("removeIfEmpty") }, "@layer{.b{top:9px}}"],
  ["@layer{top:8px; .old{} /*a*/ .b{top:9px}}", REMOVE_OLD, "@layer{top:8px; {} /*a*/ .b{top:9px}}"],
  ["@layer{--a:{};.old{}.old{}.b{top:9px}}", REMOVE_OLD, "@layer{--a:{};{}.b{top:9px}}"],
  ["@layer{a;.old{}}", onOld((rule) => rule.after(".b{top:9px}") ?? rule.remove()), "@layer{a;{}.b{top:9px}}"],
  ["@layer{;.old{}.b{top:9px}}", onOld((rule) => rule.before(";") ?? rule.remove()), "@layer{;{}.b{top:9px}}"],
  ["@layer{;/**/.old{}.b{top:9px}}", { ...REMOVE_OLD, comment: call("after", ";") }, "@layer{/**/;{}.b{top:9px}}"],
  ["@layer{a:b;.old{}}.b{top:9px}", REMOVE_OLD, "@layer{a:b;}.b{top:9px}"],
  ["@layer{a:b;.old{}.b{top:9px}}", { ...REMOVE_OLD, declaration: (node) => node.property === "a" && node.remove() }, "@layer{.b{top:9px}}"],
  ["@layer{a:b;.a{top:8px}.old{}.b{top:9px}}", REMOVE_OLD, "@layer{a:b;.a{top:8px}.b{top:9px}}"],
  [`@layer{${";".repeat(1024)}.old{}.b{top:9px}}`, REMOVE_OLD, `@layer{${";".repeat(1024)}{}.b{top:9px}}`],
  [`@layer{;${LONG_COMMENT}.old{}.b{top:9px}}`, REMOVE_OLD, `@layer{;${LONG_COMMENT}{}.b{top:9px}}`],
  ["@layer{.a{};}", appending(".b{top:9px}"), "@layer{.a{}.b{top:9px}}"],
  ["@layer{a:b}", appending(".b{top:9px}"), "@layer{a:b;{}.b{top:9px}}"],
  ["a{f(b){}}", appending("top:9px"), "a{f(b){};top:9px;}"],
];

const EVERY_AT_RULE = { atRule: call("removeIfEmpty") };
const POSITIONED = "p{position:fixed;top:200vh;position-try:--a}";

/** An input, a visitor, and the output, in which a paragraph must look the same. */
// biome-ignore format: a table
export const EMPTY_AT_RULES = [
  ...[
    "@layer a{}@layer b{p{color:red}}@layer a{p{color:blue}}",
    "@media all{@supports (top:0){@LAYER a{/**/}}}@layer b{p{color:red}}@layer a{p{color:blue}}",
    "@keyframes a{from{color:blue}}@keyframes a{}p{animation:a 1s paused}",
    "@keyframes a{from{color:blue}}@-webkit-keyframes b{}@keyframes a{ }p{animation:a 1s paused}",
    "@function --a(){result:blue}@function --a(){}p{color:--a()}",
    `@position-try --a{top:0}@position-try --a{}${POSITIONED}`,
  ].flatMap((css) => [
    [css, EVERY_AT_RULE, css],
    [css, { atRule: (rule) => rule.onEnd(call("removeIfEmpty")) }, css],
  ]),
  ["@layer{}@layer /**/{}@media all{}@page a{}p{color:red}", EVERY_AT_RULE, "p{color:red}"],
  ["@media{@layer a{}}", { atRule: (rule) => rule.removeIfEmpty() ?? rule.onEnd(({ children }) => children.map((child) => (child.prelude = ""))) }, ""],
];
