// Holds the grammars of `check` to Chromium and Firefox: it reports what both drop. The pieces name only what Chromium
// knows, so validity is a matter of grammar.
import assert from "node:assert/strict";
import { test } from "uvu";
import { check } from "../../src/outline/mod.ts";
import { readInBothBrowsers } from "../support/page.js";
import { seededRandom } from "../support/random.ts";

const random = seededRandom(24);
const pick = (items) => items[Math.floor(random() * items.length)];

/** Random joins of the pieces, in which each "…" is a further join. */
function samples(list, count = 12_000) {
  const pieces = list.split(/\s+/).map((piece) => piece.replaceAll("_", " "));
  const join = (depth) =>
    Array.from({ length: 1 + random() * (5 - depth) }, () => pick(pieces))
      .map((piece) => piece.replace("…", () => (depth < 2 ? join(depth + 1) : "")))
      .join("");
  return [...new Set(Array.from({ length: count }, () => join(0)))];
}

/** `isValid` runs in the page, on the first rule of each stylesheet. */
async function assertAgrees(texts, toSheet, isValid, fewest = 40) {
  const sheets = texts.map(toSheet);
  const [chromium, firefox] = await readInBothBrowsers(
    sheets,
    `([rule]) => Boolean(rule && (${isValid})(rule))`,
  );
  const verdicts = chromium.map((verdict, i) => Number(verdict || firefox[i])).join("");
  const differences = sheets.flatMap((css, i) => {
    const [problem] = check(css);
    return !problem === (verdicts[i] === "1") ? [] : `${css} ${problem?.message ?? "has no report"}`;
  });
  assert.deepEqual(differences.slice(0, 25), []);
  for (const verdict of "01")
    assert.ok(verdicts.split(verdict).length > fewest, `few verdicts are ${verdict}`);
}

const SELECTORS = `a .b .b #c #1 * _ _ _>_ + ~ , , [d] [d=e] [d=1] :hover :hover :not(…) :not(…) :nth-child(odd_of_…)
  :nth-child(2n+) . :_ 1 "f" / /**/ (…) 5% !`;
/** A piece that runs into a pseudo-class would make one that Chromium does not know. */
const isKnown = (text) => !/hover[a\d(]/.test(text);

test("selectors", () =>
  assertAgrees(
    samples(SELECTORS).filter(isKnown),
    (text) => `${text}{}`,
    () => true,
  ));

test("relative selectors", async () => {
  const texts = samples(SELECTORS, 5000).filter(isKnown);
  await assertAgrees(
    texts,
    (text) => `:has(${text}){}`,
    () => true,
  );
  await assertAgrees(
    texts.filter((text) => !/^[ *]*(a|\/\*\*\/)+ ?:_/.test(text)),
    (text) => `p{${text}{}}`,
    (rule) => rule.cssRules[0]?.selectorText,
  );
});

test("pseudo-elements", () =>
  assertAgrees(
    samples("a .b _ > , , [c] ::before ::after").filter((text) => !/(before|after)(a|:)|>>>/.test(text)),
    (text) => `${text}{}`,
    () => true,
  ));

test("attribute selectors", () =>
  assertAgrees(
    samples('= = ~= |= ^ * _ _ b "c" "c" 1 . _i /**/'),
    (text) => `[a${text}]{}`,
    () => true,
  ));

test("keyframe selectors", () =>
  assertAgrees(
    samples("from_ to_ 0% 50% 101% 0 % , , _ -1% entry_"),
    (text) => `@keyframes a{${text}{}}`,
    (rule) => rule.cssRules.length,
  ));

test("media queries", () =>
  assertAgrees(
    samples("screen_ print_ not_ only_ and_ and_ or_ (color) (color) (width>0) f(x) , 1_ :").filter(
      (text) => !/\)\w*\($/.test(text),
    ),
    (text) => `@media ${text}{}`,
    (rule) => !Array.from(rule.media).includes("not all"),
  ));

test("tests in parentheses", async () => {
  // A test that is neither true nor false is one that Chromium could not read.
  const isDecided = (rule) => matchMedia(`${rule.conditionText} or (not ${rule.conditionText})`).matches;
  const features = samples("width_ width_ 1px_ 1px_ : < < > = _ ;", 60_000).filter(
    (text) => !/width.*width/.test(text),
  );
  await assertAgrees(features, (text) => `@media (${text}){}`, isDecided);
});

test("supports conditions", () =>
  assertAgrees(
    samples("(top:0) (left:0) (--a:b) (not_(top:0)) not_ _and_ _and_ _or_ selector(a) top:0_ ,"),
    (text) => `@supports ${text}{}`,
    () => true,
  ));

test("container conditions", () =>
  assertAgrees(
    // Against the spec, Chromium lets a condition after a name end in a keyword.
    samples("a_ only_ none_ (width>0) (height>0) not_ _and_ _or_ style(--b:c) 1_").filter(
      (text) => !/^(a|only) .*(and|or|not) $/.test(text),
    ),
    (text) => `@container ${text}{}`,
    () => true,
  ));

test("the arguments of :host() and ::slotted()", async () => {
  const texts = samples("a .b .b #c [d] _ _ > , :not(…)", 3000);
  for (const name of [":host", "::slotted"])
    await assertAgrees(
      texts,
      (text) => `${name}(${text}){}`,
      () => true,
    );
});

test("pseudo-elements and :has() inside other pseudo-classes", async () => {
  const outer = [
    ":has(…)",
    ":has(>b…)",
    ":not(…)",
    ":NOT(b,…)",
    ":nth-child(odd of …)",
    ":is(…)",
    ":host(…)",
    ":host-context(…)",
    "::slotted(…)",
  ];
  const inner = ["a", "a:hover", ":has(a)", "::before", "a:after", "::marker", "::part(a)", "::-webkit-a"];
  const wrap = (texts) => outer.flatMap((around) => texts.map((text) => around.replace("…", text)));
  // These join what only Chromium allows to what only Firefox does.
  const isMixed = (text) => /of ::slotted\(.*:has|(host|slotted)\(:has.*-context/.test(text);
  const texts = [wrap(inner), wrap(wrap(inner)), wrap(wrap(wrap(inner)))]
    .flat()
    .filter((text) => !isMixed(text));
  await assertAgrees(
    texts,
    (text) => `${text}{}`,
    () => true,
  );
  await assertAgrees(
    [...inner, ...wrap(inner)],
    (text) => `@scope (${text}){}`,
    () => true,
    10,
  );
  await assertAgrees(
    [...inner, ...wrap(inner)],
    (text) => `@scope (a) to (${text}){}`,
    () => true,
    10,
  );
});

test("the consequence that a message states is what both browsers do", async () => {
  const queries = samples(
    "all_ all_ not_ and_ _or_ _or_ (width>0) (width>0) (width_1px) _and(color) , , 1_",
    4000,
  );
  const tests = samples("(top:0) (top:0) (foo) not_ _and_ _or_ _or_ _or(top:0) 1_ (…)", 4000);
  const sheets = [
    ...queries.flatMap((text) => [`@media ${text}{}`, `@import "data:," ${text};`]),
    ...tests.map((text) => `@supports ${text}{}`),
  ];
  const [results, inFirefox] = await readInBothBrowsers(sheets, ([rule]) => {
    const media = Array.from(rule?.media ?? []);
    const applies =
      rule && (rule.media ? matchMedia(media.join()).matches : CSS.supports(rule.conditionText));
    return { isKept: Boolean(rule), applies, media };
  });
  const CLAIMS = {
    "ignore the rule": ({ isKept }) => !isKept,
    "never matches": ({ applies }) => !applies,
    "skip this part of the list": ({ media }) => media.length > 1 && media.includes("not all"),
  };
  for (const [claim, isTrue] of Object.entries(CLAIMS)) {
    const claimed = sheets.filter((css) => check(css).some(({ message }) => message.endsWith(claim)));
    assert.ok(claimed.length > 100, claim);
    for (const found of [results, inFirefox])
      assert.deepEqual(claimed.filter((css) => !isTrue(found[sheets.indexOf(css)])).slice(0, 10), [], claim);
  }
  const stillApplying = sheets.filter(
    (css, i) => results[i].applies && /never true$/.test(check(css)[0]?.message),
  );
  assert.ok(stillApplying.length > 5);
});

test.run();
