// The guard's promise, in Chromium and Firefox: new text throws, or else browsers lose no neighbour, and gain no rule
// that was not added as one.
import assert from "node:assert/strict";
import { test } from "uvu";
import { rewrite } from "../../src/rewrite/mod.ts";
import { withSite } from "../support/browser.js";
import { resultInFirefox } from "../support/firefox.js";
import { temporaryFolder } from "../support/project.js";
import { seededRandom } from "../support/random.ts";
import { forAll, outlineOf } from "../support/rewriting.js";

// Each neighbour has a mark, 71px or 72px, that shows in `cssText` if the browser has kept it.
const RULES = ["p{top:71px}", "q{top:72px}"];
const DECLARATIONS = ["top:71px;", "left:72px;"];
const MARGINS = ["margin-top:71px;", "margin-left:72px;"];
const STYLE_ATTRIBUTE = "style=";

/** What opens each kind of block, and the neighbours that can stand in it. */
// biome-ignore format: a table
const BLOCKS = [
  ...["", "@media all{", "@layer a{", "@supports (top:0){", "@container (width>0){", "@starting-style{", "@media all{@layer{",
    "@scope (a){", "@scope (a){@media all{", "a{", "a{@media all{", "a{@scope (b){@media all{", "@media all{a{"].map((opening) => [opening, RULES]),
  ...["a{", "a{b{", "a{@media all{", "@scope (a){", "@keyframes a{to{", "@position-try --a{", STYLE_ATTRIBUTE].map((opening) => [opening, DECLARATIONS]),
  ["@keyframes a{", ["1%{top:71px}", "2%{top:72px}"]],
  ["@-webkit-keyframes a{", ["1%{top:71px}", "2%{top:72px}"]],
  ["@font-face{", ['font-family:"71px";', 'src:local("72px");']],
  ["@page{", MARGINS],
  ["@page{", ["@top-left{margin-top:71px}", "@top-right{margin-top:72px}"]],
  ["@page{@top-left{", MARGINS],
  ["@counter-style a{system:cyclic;symbols:a;", ['prefix:"71px";', 'suffix:"72px";']],
  ['@property --a{syntax:"*";inherits:false;', ["", "initial-value:72px;"]],
  ["@font-feature-values a{", ["@swash{a71px:1}", "@styleset{a72px:1}"]],
  ["@font-palette-values --a{", ['font-family:"71px";', "base-palette:72;"]],
  ["@view-transition{", ["navigation:auto;", "types:a72px;"]],
  ["@function --a(){", ["--b:71px;", "result:72px;"]],
  ["@function --a(){@media all{", ["--b:71px;", "result:72px;"]],
];

const TARGETS = [
  "t{}",
  "t{}",
  "t:u;",
  "--t:u;",
  "--t:{};",
  "--t:{} u;",
  "*t:u;",
  "/*t*/",
  "@t;",
  "@t{}",
  "t(u){}",
];
const PARTS = [
  ..."; ; {} { } .c c c:d c:d; --c: --c:d; --:{} c:{} c{} 3%{} f(c) f(c){} @c @c; @c{} @media{ !important <!-- /**/ ( )".split(
    " ",
  ),
  ...[" ", "// c\n", '"\n', "body{top:99px}", "9%{top:99px}", "{} body{top:99px}", "--c:{} body{top:99px}"],
];
const ACTIONS = [
  "before",
  "after",
  "replaceWith",
  "cloneAfter",
  "prepend",
  "append",
  "value",
  "property",
  "selector",
  "prelude",
  "important",
];

function cloneWith(node, text) {
  if (node.kind === "declaration") node.cloneAfter({ value: text });
  // At the top level, a rule that starts with `t:u;` takes in its neighbour, whose mark would be cloned too.
  else if (node.selector && !node.selector.includes(";"))
    node.onEnd(() => node.cloneAfter({ selector: text }));
}

function* seededCases(count) {
  const random = seededRandom(5);
  const pick = (items) => items[Math.floor(random() * items.length)];
  for (let i = 0; i < count; i++) {
    const [opening, [first, second]] = pick(BLOCKS);
    const isAttribute = opening === STYLE_ATTRIBUTE;
    const head = (isAttribute ? "" : opening) + first + pick(["", "", "", ";", "s:t;"]);
    const css = head + pick(TARGETS) + second + "}".repeat(opening.split("{").length - 1);
    const action = pick(ACTIONS);
    const parts = Array.from({ length: 1 + random() * 3 }, () => pick(PARTS)).join("");
    const text = action === "property" ? pick(["--", "--c", "c"]) : action === "important" || parts;
    const context = isAttribute ? "declarations" : "stylesheet";
    const change = (node) => {
      if (node.start !== head.length) return;
      if (action.endsWith("pend")) node.parent?.[action](text);
      else if (action === "cloneAfter") cloneWith(node, text);
      else if (typeof node[action] === "function") node[action](text);
      else if (node[action] !== undefined) node[action] = text;
    };
    // `prepend` must be called by the block's own handler.
    const prepend = (node) =>
      node.start === opening.lastIndexOf("{", opening.length - 2) + 1 && node.prepend(text);
    try {
      const visitor = forAll(
        action === "prepend" && opening.endsWith("{") ? prepend : action === "prepend" ? () => {} : change,
      );
      const output = rewrite(css, visitor, { context });
      if (output !== css) yield { css, output, isAttribute, context, action, text };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
}

/** In the page: the marks that each text has kept, and whether it has a rule that sets `top` to 99px. */
function readAll(texts) {
  const sheet = new CSSStyleSheet();
  const element = document.createElement("p");
  const isInjected = (rule) => rule.style?.top === "99px" || Array.from(rule.cssRules ?? []).some(isInjected);
  return texts.map(([css, isAttribute]) => {
    sheet.replaceSync(isAttribute ? "" : css);
    element.setAttribute("style", isAttribute ? css : "");
    const rules = Array.from(sheet.cssRules);
    const text = element.style.cssText + rules.map((rule) => rule.cssText).join("");
    return { marks: ["71", "72"].filter((mark) => text.includes(mark)), isInjected: rules.some(isInjected) };
  });
}

/** A statement goes whose `;` also ends a misplaced rule before it. */
function* removalsAfterMisplacedRules() {
  const changes = [[], ["/**/"], ["@c{}"], ["c:d"]];
  for (const [opening, [first, second]] of BLOCKS.filter(([, neighbours]) => neighbours[1].endsWith(";"))) {
    const isAttribute = opening === STYLE_ATTRIBUTE;
    const context = isAttribute ? "declarations" : "stylesheet";
    for (const before of ["s{}", "s(t){}", "s(t){}/**/", "s(t){}@s{t:u;}", "s(t){}s{t:u;}", "s(t){}@s;"]) {
      const head = (isAttribute ? "" : opening) + first + before;
      for (const [target, texts] of TARGETS.flatMap((target) => changes.map((texts) => [target, texts]))) {
        const css = head + target + second;
        const visitor = forAll((node) => node.start === head.length && node.replaceWith(...texts));
        try {
          const output = rewrite(css, visitor, { context });
          yield { css, output, isAttribute, context, action: "replaceWith" };
        } catch (error) {
          // Only a new statement may be refused, and only where no `;` has ended the misplaced rule.
          assert.match(error.message, /^the CSS "(c:d|@c{})" follows a rule that cannot stand/, css);
          assert.ok(!before.endsWith(";") && !target.endsWith(";"), css);
        }
      }
    }
  }
}

const CASES = [...seededCases(150_000), ...removalsAfterMisplacedRules()];
const TEXTS = CASES.flatMap(({ css, output, isAttribute }) => [
  [css, isAttribute],
  [output, isAttribute],
]);

const hasMarkedRule = (nodes) =>
  nodes.some(({ value, children }) => value === "99px" || hasMarkedRule(children ?? []));

function assertPromiseHolds(results) {
  const faults = CASES.filter(({ css, output, context, action }, i) => {
    const [before, after] = results.slice(2 * i, 2 * i + 2);
    const isLost = before.marks.some((mark) => !after.marks.includes(mark));
    // A rule that was dropped must stay so, unless it got a new selector, its cause was replaced, or only Chromium dropped it.
    const mayRevive =
      action === "selector" ||
      (action === "replaceWith" && !css.includes("/*t*/")) ||
      !css.includes(RULES[1]);
    const isRevived = !mayRevive && after.marks.length > before.marks.length;
    return isLost || isRevived || (after.isInjected && !hasMarkedRule(outlineOf(output, context)));
  });
  assert.deepEqual(
    faults.slice(0, 12).map(({ css, output }) => `${css} => ${output}`),
    [],
  );
  assert.ok(CASES.length > 20_000);
  assert.ok(results.filter(({ marks }) => marks.length === 2).length > CASES.length / 2);
  assert.ok(results.some(({ isInjected }) => isInjected));
}

const site = {
  "/": temporaryFolder({
    "index.html": "<!doctype html>",
    "main.js": `export const result = (${readAll})(${JSON.stringify(TEXTS)});`,
  }),
};

test("the promise holds in Chromium", async () => {
  assertPromiseHolds(
    await withSite(site, {}, (page) =>
      page.evaluate('import("/main.js").then(({ result }) => JSON.stringify(result))').then(JSON.parse),
    ),
  );
});

test("the promise holds in Firefox", async () => {
  assertPromiseHolds(await resultInFirefox(site, {}, "/main.js"));
});

test.run();
