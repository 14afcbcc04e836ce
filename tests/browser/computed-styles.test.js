// Holds the visitors in examples/ to how pages look in Chromium: every computed property of every element.
import assert from "node:assert/strict";
import { test } from "uvu";
import { hover } from "../../examples/hover/hover.ts";
import { purge } from "../../examples/purge/purge.ts";
import { pxToRem } from "../../examples/px-to-rem/px-to-rem.ts";
import { renameClasses } from "../../examples/rename-classes/rename-classes.ts";
import { scope } from "../../examples/scope/scope.ts";
import { rewrite } from "../../src/rewrite/mod.ts";
import { launchChromium } from "../support/browser.js";
import { seededRandom } from "../support/random.ts";
import { readInstalled } from "../support/stylesheets.ts";

const REAL = [
  "bootstrap/dist/css/bootstrap.css",
  "bulma/css/bulma.css",
  "@picocss/pico/css/pico.css",
  "github-markdown-css/github-markdown.css",
  "open-props/normalize.min.css",
].map(readInstalled);

const CONTENT = `<h1 class="title display-1">a</h1><p>b</p><div class="a card box markdown-body"><p class="md:w-1/2 lead">b <a href="#">c</a></p>
  <button class="btn btn-primary button is-primary">d</button><table class="table"><tr><td>e</td></tr></table><input class="form-control"></div>`;
const THEME = 'class="dark" data-theme="dark" data-bs-theme="dark"';
const USED = [...`${CONTENT} ${THEME}`.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(" "));

const PLAIN_PAGE = `<html ${THEME}><body class="wide">${CONTENT}`;
const HOST_PAGE = `<html><body><section><p class="a">f</p><div id="app" ${THEME.replace("dark", "dark wide")}>${CONTENT}</div>${CONTENT}</section>`;

let browser;
let page;
test.before(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
test.after(() => browser.close());

/** In the page. Without `names`, it reads every property. Sizes are left unresolved, as they depend on the host's layout. */
function readStyles([sheets, markup, selector, names]) {
  return sheets.map((css) => {
    document.open();
    document.write(`<!doctype html>${markup}`);
    document.close();
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = css;
    for (const animation of document.getAnimations()) animation.cancel();
    return Array.from(document.querySelectorAll(selector), (element) => {
      const map = element.computedStyleMap();
      const all = names ?? [...map.keys()].filter((name) => !name.startsWith("--"));
      const before = getComputedStyle(element, "::before");
      const values = all.map((name) => `${name}: ${map.get(name)}`);
      return [element.localName, ...values, `::before: ${before.content} ${before.color}`].join("\n");
    });
  });
}

const stylesOf = (sheets, markup, selector, names) =>
  page.evaluate(readStyles, [sheets, markup, selector, names]);

function assertAlike(actual, expected, sheets) {
  for (const [i, css] of sheets.entries()) {
    assert.ok(expected[i].length > 0 && actual[i].length === expected[i].length);
    for (const [j, style] of actual[i].entries()) {
      const lines = expected[i][j].split("\n");
      const different = style.split("\n").filter((line, k) => line !== lines[k]);
      assert.deepEqual(
        different,
        [],
        `${lines[0]} (element ${j}) has ${different}, with ${css.slice(0, 200)}`,
      );
    }
  }
}

/** `$` stands for a declaration that sets a colour of its own. */
function withColours(css) {
  let count = 0;
  return css.replaceAll("$", () => `color:rgb(${++count},0,0)`);
}

/** Seeded stylesheets of a few rules, some nested. */
function randomSheets(seed, selectors, nestedSelectors) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const list = (items) => (random() < 0.3 ? `${pick(items)},${pick(items)}` : pick(items));
  const rule = () =>
    `${list(selectors)}{${pick(["$", "$", `${list(nestedSelectors)}{$}`, "@media all{$}"])}}`;
  return Array.from({ length: 400 }, () => withColours(rule() + rule() + rule()));
}

async function assertScopes(sheets, names) {
  const scoped = sheets.map((css) => rewrite(css, scope("#app")));
  assertAlike(
    await stylesOf(scoped, HOST_PAGE, "#app *", names),
    await stylesOf(sheets, PLAIN_PAGE, "body *", names),
    sheets,
  );
  const [unstyled, ...outside] = await stylesOf(
    ["", ...scoped],
    HOST_PAGE,
    ":not(#app, #app *, head *)",
    names,
  );
  assertAlike(
    outside,
    sheets.map(() => unstyled),
    sheets,
  );
}

test("scope: a framework styles what is in the container as it did a page, theme and all, and nothing outside", () =>
  // `rem` stays global, so the frameworks must not change it.
  assertScopes(REAL.map((css) => `${css} :root { font-size: 16px !important }`)));

test("scope: selectors that reach out, depend on specificity or on the root, or are invalid", async () => {
  const sheets =
    `body ~ p{$} | body + *{$} | a{:not(&){$}} | a{body:has(&){$}} | .a{& ~ *{$}} | :has(.a){$} | .a::before{content:"";$}
    body p{$} p{$} | .a{$} :root{$} | [data-theme=dark] p{$} | p{html.dark &{$}} | *{$} | :root :where(body){$} | html{body{$}} | body{.dark &{$}}
    html.dark > body.wide > p{$} | .dark body p{$} | html{> body > h1{$}} | html{&.dark body{$}} | :scope{$} | & > body p{$} | *|body{$}
    body > div{$} | div{$} | body > *:not(h1){$} | * html p{$} | *:first-child + html p{$} | :not(body) > p{$} | html.light body{$}
    .a,{$} | > p{$} | p >{$} | ,p{$} | {$} | .wide/**/body{$} | [class]html{$} | x|body,p{$} | html:nope body,p{$} | :root(),p{$}
    @scope (.a){$;p{$}} | @scope (body){p{$}} | @scope (:root){:scope{$}} | @scope (html){body{$}} | @scope (.a,){p{$}} | .a{@scope (:not(&)){$}}`
      .split(/ \| |\n/)
      .map(withColours);
  await assertScopes(sheets, ["color"]);
  const [[container]] = await stylesOf([rewrite("*{top:1px}", scope("#app"))], HOST_PAGE, "#app", ["top"]);
  assert.match(container, /top: 1px/);
});

test("scope: a negated condition on the root holds while the host's root meets it, as the README says", async () => {
  const css = rewrite("html:not(.dark) h1{top:1px}", scope("#app"));
  const tops = [];
  for (const markup of [HOST_PAGE, HOST_PAGE.replace("<html>", '<html class="dark">')])
    tops.push((await stylesOf([css], markup, "#app h1", ["top"]))[0][0].match(/top: (.*)/)[1]);
  assert.deepEqual(tops, ["1px", "auto"]);
});

test("scope: seeded stylesheets", () =>
  assertScopes(
    randomSheets(
      1,
      [
        "p",
        ".a",
        "body",
        "body p",
        "body > p",
        "html body",
        ".dark p",
        ":root .a",
        "h1 ~ *",
        "div a",
        "> p",
        "",
        ":where(body) p",
        "p:nope",
      ],
      ["p", "& > p", "+ *", "html.dark &", "&.a", "body &", ":is(&, h1)"],
    ),
    ["color"],
  ));

async function assertKeepsLook(sheets, visitor, names) {
  const changed = sheets.map((css) => rewrite(css, visitor));
  const read = (all) => stylesOf(all, PLAIN_PAGE, "html, body, body *", names);
  assertAlike(await read(changed), await read(sheets), sheets);
  return changed;
}

test("purge changes no element, and removes most of a framework", async () => {
  const [bootstrap] = await assertKeepsLook(REAL, purge(USED));
  assert.ok(bootstrap.length < REAL[0].length / 6);
  const sheets =
    String.raw`.x,div{& p{$}} div p{$} | .x{p:not(& *){$}} | .x{@layer b{$}}@layer a{p{$}}@layer b{p{$}} | .x:-moz-focusring,.a{$}
    .x{@media all{:is(&,p){$}}} | .x{@scope (:not(&)){p{$}}} | .x{.y{@layer b{}}}@layer a{p{$}}@layer b{p{$}} | :is(.a,.x,.y){$} | .md\:w-1\/2:not(.x){$}`
      .split(/ \| |\n/)
      .map(withColours);
  const dead =
    ".x:nope|.x::-ms-check|.x >|> .x|.x::before.y|.x::before p|.x:not()|.x:not(::after)|.x:nth-child(y)|.x[a=1]|.x[a=b s]|.x:hover()|.x:has(:has(a))|.x#1|.x /deep/ p|.x>>>p|.x&-a|.x/**/p".split(
      "|",
    );
  const random = randomSheets(
    2,
    [".x", ".x.y", ".a", "p", "div p", ".x p", ":not(.x)", ":is(.x,.a)", ...dead],
    ["p", ".x", "& p", ":not(&)", "> .x", ".a"],
  );
  await assertKeepsLook(
    [...sheets, ...dead.map((selector) => `${selector},.a{color:red}`), ...random],
    purge(USED),
    ["color"],
  );
});

test("px to rem changes no element", async () => {
  // Pico's root size is 16px only on a narrow screen.
  await page.setViewportSize({ width: 500, height: 720 });
  const warnings = [];
  const [converted] = await assertKeepsLook(REAL, pxToRem(16, { warn: (message) => warnings.push(message) }));
  assert.doesNotMatch(converted.replace(/@media.*|url\(.*| {2}--.*/g, ""), /\dpx/);
  // Bulma and Pico set the root size through a custom property.
  assert.ok(warnings.length >= 2);
  for (const message of warnings)
    assert.match(message, /to "var\(.*\)"\. Sizes will now scale with the root/);
  await assertKeepsLook(
    [":root{--base:20px;font-size:var(--base)}p{width:200px}"],
    pxToRem(20, { warn() {} }),
  );
  await assertKeepsLook(
    [
      ".a{--gap:8px}@container style(--gap: 8px){p{color:red}}",
      ".a{--gap:8px;color:if(style(--gap: 8px): red; else: blue)}",
      "@scope (.a){:scope{font-size:20px}} @scope (h1){&{font-size:20px}}",
      "@function --size(){result:16px}html{font-size:--size()}p{width:32px}",
    ],
    pxToRem(16, { warn() {} }),
  );
  const sheets = [
    "html{font-size:10px} p{width:160px}",
    "html{font-size:62.5%}p{color:if(media(width > 400px): red; else: blue)}",
    ":root{font:62.5%/20px a;top:5px} p{font-size:20px}",
  ];
  await assertKeepsLook(sheets, pxToRem(10));
  await page.setViewportSize({ width: 1280, height: 720 });
});

test("renamed classes style a page whose classes are renamed too", async () => {
  const markup = PLAIN_PAGE.replace(/(?<=class=")[^"]*/g, (names) => names.replace(/\S+/g, "x-$&"));
  const renamed = REAL.map((css) =>
    rewrite(
      css,
      renameClasses(
        (name) => `x-${name}`,
        () => {},
      ),
    ),
  );
  assertAlike(
    await stylesOf(renamed, markup, "html, body *"),
    await stylesOf(REAL, PLAIN_PAGE, "html, body *"),
    REAL,
  );
});

test("hover: a page looks as before with a mouse, and has no hover styles without one", async () => {
  const sheets = [
    ...REAL,
    withColours("a:hover,h1{$} .a:hover,div{p{$}} div p{$} a:hover,td:nope{$} td:not(:hover){$}"),
  ];
  const moved = sheets.map((css) => rewrite(css, hover));
  // A class stands in for the pointer, and a query that is always true or false for the device.
  const markup = PLAIN_PAGE.replace('<a href="#"', '<a class="h" href="#"').replace(
    /class="(a|btn) /g,
    'class="h $1 ',
  );
  const read = (all, query, html) =>
    stylesOf(
      all.map((css) => css.replaceAll(":hover", ".h").replaceAll("(hover: hover)", query)),
      html,
      "body *",
    );
  assertAlike(await read(moved, "all", markup), await read(sheets, "all", markup), sheets);
  const [bootstrap] = moved;
  assertAlike(await read([bootstrap], "not all", markup), await read([REAL[0]], "not all", PLAIN_PAGE), [
    bootstrap,
  ]);
  assert.notDeepEqual(await read([bootstrap], "all", markup), await read([bootstrap], "not all", markup));
});

test.run();
