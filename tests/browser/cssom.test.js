import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { calc } from "../../examples/calc/calc.ts";
import { check, outline } from "../../src/outline/mod.ts";
import { anPlusB, escapeIdent } from "../../src/tools/mod.ts";
import { MISTAKES, unmark } from "../support/mistakes.js";
import { readInBothBrowsers, withPage } from "../support/page.js";

test("escapeIdent equals CSS.escape for ASCII text", async () => {
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  const random = fc.sample(fc.string({ unit: "binary-ascii", minLength: 1 }), { seed: 1, numRuns: 2000 });
  const texts = [...ascii.flatMap((unit) => [unit, `-${unit}`, `a${unit}`, `--${unit}`]), ...random];
  assert.deepEqual(
    texts.map(escapeIdent),
    await withPage((page) => page.evaluate((all) => all.map(CSS.escape), texts)),
  );
});

// The browser also drops what is invalid, so whatever survives parsing here is valid.
const CASES = [
  "a { b:hover { top: 0 } left: 0 }",
  "a { --x: { top: 0 }; left: 0 }",
  "a { top: 0; & > b { left: 0 ! IMPORTANT } right: 0; @media print { bottom: 0 } }",
  "a { color:hover b { top: 0 } }",
  "a { *zoom: 1; top: 0; oops; 1 2; left: 0 }",
  "a { oops } b { top: 0 }",
  "a { oops (}; top: 0); left: 0 }",
  'a { oops "b\n; top: 0 }',
  "a { oops url(b c;}); top: 0 }",
  'a[b="{;"] { content: "}"; /* ; } */ top: 0 }',
  "<!-- a { top: 0 } --> b { left: 0 }",
  "--x: { top: 0 } a { left: 0 }",
  "@layer a, b; @layer c { @container (width > 0px) { @scope (a) { b { top: 0 } } } }",
  "@keyframes a { 0% { top: 0 } 100% { top: 1px } }",
  "@media print { a { top: 0; b { left: 0",
  "a { top: 0 } b",
];

function describeInBrowser(cases) {
  const describe = (rule) => {
    const own = Array.from(
      rule.style ?? [],
      (name) => name + (rule.style.getPropertyPriority(name) ? "!" : ""),
    );
    const inner = [...own, ...Array.from(rule.cssRules ?? [], describe)].join(" ");
    if (rule instanceof CSSNestedDeclarations) return inner;
    const head = rule.selectorText?.replace(/^& /, "") ?? rule.keyText ?? rule.cssText.match(/^@\S+/)[0];
    return `${head}[${inner}]`;
  };
  return cases.map((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return Array.from(sheet.cssRules, describe).join(" ");
  });
}

function describe(node) {
  if (node.kind === "declaration") return node.property + (node.important ? "!" : "");
  return `${node.selector?.replace(/^& /, "") ?? `@${node.name}`}[${(node.children ?? []).map(describe).join(" ")}]`;
}

test("nesting and recovery from errors equal the CSSOM's", async () => {
  const expected = await withPage((page) => page.evaluate(describeInBrowser, CASES));
  assert.deepEqual(
    CASES.map((css) => outline(css).nodes.map(describe).join(" ")),
    expected,
  );
});

test("the declarations context gives what a style attribute does", async () => {
  const texts = [
    "color: red; top: 0",
    "color: red} top: 0; left: 0",
    "color: red;} top: 0; left: 0",
    "--a: b}c; top: 0",
    "}{;}; top: 0",
    "oops; top: 0 !important",
    "@media x { top: 0 } left: 0",
  ];
  const namesIn = (all) =>
    all.map((text) => {
      document.body.setAttribute("style", text);
      return Array.from(document.body.style);
    });
  assert.deepEqual(
    texts.map((text) =>
      outline(text, { context: "declarations" }).nodes.flatMap((node) => node.property ?? []),
    ),
    await withPage((page) => page.evaluate(namesIn, texts)),
  );
});

test("check reports a semicolon exactly where it costs the next rule, and says in which browsers", async () => {
  const heads = [
    "@media x",
    "@supports (top: 0)",
    "@layer",
    "@container (width > 0)",
    "@starting-style",
    "@scope (a)",
    "a",
  ];
  const nests = [[], ...heads.flatMap((outer) => [[outer], ...heads.map((inner) => [outer, inner])])];
  const cases = nests.map((nest) =>
    nest.reduceRight((css, head) => `${head} { ${css} }`, "p { top: 0 }; b { left: 0 }"),
  );
  const [chromium, firefox] = await readInBothBrowsers(
    cases,
    (rules) => !rules.some(({ cssText }) => cssText.includes("left")),
  );
  assert.deepEqual(
    cases.map((css) => [css, check(css)[0]?.message.match(/so (.*) drops? the next rule/)[1]]),
    cases.map((css, i) => [css, chromium[i] ? (firefox[i] ? "browsers" : "Chromium") : undefined]),
  );
});

test("check reports an @import exactly where both browsers ignore it", async () => {
  const heads =
    `@charset"a"; @layer a; @layer a{} @namespace"a"; a{} @a; @a{} @media{} @font-face{} @-moz-document a{}
    @-moz-keyframes a{} @-webkit-keyframes a{} @top-left{} @import"data:,";`.split(/(?<=[;}])\s+/);
  const cases = heads.flatMap((first) =>
    ["", ...heads].map((second) => `${first}${second}@import "data:,last";`),
  );
  const [chromium, firefox] = await readInBothBrowsers(cases, (rules) => rules.at(-1)?.href === "data:,last");
  const isReported = (css) =>
    check(css).some(({ code, start }) => code === "misplaced-import" && start === css.lastIndexOf("@"));
  assert.deepEqual(
    cases.filter((css, i) => isReported(css) === (chromium[i] || firefox[i])),
    [],
  );
});

test("each mistake that check reports changes what both browsers read", async () => {
  const pairs = Object.values(MISTAKES).flatMap((list) =>
    list.map(([marked, meant]) => [unmark(marked).css, meant]),
  );
  for (const texts of await readInBothBrowsers(pairs.flat(), (rules) =>
    rules.map((rule) => rule.cssText).join(),
  ))
    assert.deepEqual(
      pairs.filter((_, i) => texts[2 * i + 1] === "" || texts[2 * i] === texts[2 * i + 1]),
      [],
    );
});

test("anPlusB equals Chromium's :nth-of-type()", async () => {
  const pieces = [..."n N -n n- + - 0 1 23 +4 -5 1.0 1e1 odd even \\6e \\- /**/ a".split(" "), " "];
  let texts = [""];
  for (let length = 0; length < 4; length++)
    texts = ["", ...texts.flatMap((text) => pieces.map((piece) => text + piece))];
  const piece = fc.constantFrom(..."n n + - 1 2 /**/".split(" "), " ", " ");
  const longer = fc.sample(fc.array(piece, { minLength: 5, maxLength: 8 }), { seed: 1, numRuns: 30_000 });
  texts = texts.concat(longer.map((parts) => parts.join("")));

  const serializeAll = (json) =>
    JSON.parse(json)
      .map((text) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(`:nth-of-type(${text}){}`);
        return sheet.cssRules[0]?.selectorText.slice(":nth-of-type(".length, -1) ?? "";
      })
      .join();
  const serialize = ([a, b]) =>
    a === 0 ? `${b}` : `${a}n${b === 0 ? "" : b < 0 ? b : `+${b}`}`.replace(/^(-?)1n/, "$1n");
  const expected = (await withPage((page) => page.evaluate(serializeAll, JSON.stringify(texts)))).split(",");
  assert.ok(expected.filter(Boolean).length > 3000);
  const differences = texts.flatMap((text, i) => {
    const ours = anPlusB(text);
    return (ours ? serialize(ours) : "") === expected[i] ? [] : [[text, ours, expected[i]]];
  });
  assert.deepEqual(differences.slice(0, 20), []);
});

test("the calc() example accepts what Chromium does, with the same result", async () => {
  const piece = fc.constantFrom(..."1 2 4 ( ) ) + - * / /**/ CALC(".split(" "), " ", " ", " + ", " - ");
  const samples = fc.sample(fc.array(piece, { maxLength: 8 }), { seed: 1, numRuns: 20_000 });
  const texts = ["CALC(1 + 2)", "calc(1+ 2)", ...samples.map((parts) => `calc(2${parts.join("")}`)];
  // `--CALC(` calls a custom function, and Chromium then puts off judging the whole value.
  const inPage = (all) =>
    all.map((text) =>
      !text.includes("--CALC(") && CSS.supports("scale", `1 1 ${text}`)
        ? CSSNumericValue.parse(text).to("number").value
        : null,
    );
  const expected = await withPage((page) => page.evaluate(inPage, texts));
  assert.ok(expected.filter((result) => result !== null).length > 1000);
  for (const [i, text] of texts.entries()) {
    if (expected[i] === null) assert.throws(() => calc(text), { name: "CssSyntaxError" }, text);
    else assert.ok(calc(text) === expected[i] || Math.abs(calc(text) / expected[i] - 1) < 1e-9, text);
  }
});

test("Chromium drops the keyframe after a stray declaration, which outline keeps and check reports", async () => {
  const css = "@keyframes a { top: 0; to { left: 0 } }";
  assert.deepEqual(await withPage((page) => page.evaluate(describeInBrowser, [css])), ["@keyframes[]"]);
  assert.deepEqual([describe(outline(css).nodes[0]), check(css).length], ["@keyframes[top to[left]]", 1]);
});

test.run();
