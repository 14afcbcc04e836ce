// Holds the expected outputs of tests/rewrite/losses.test.js to the browsers.
import assert from "node:assert/strict";
import { test } from "uvu";
import { EMPTY_AT_RULES, STRAYS } from "../support/losses.js";
import { readInBothBrowsers, withPage } from "../support/page.js";

test("after stray text, browsers read each rule that they should, and no other", async () => {
  const outputs = STRAYS.map(([, , output]) => output);
  for (const texts of await readInBothBrowsers(outputs, (rules) =>
    rules.map(({ cssText }) => cssText).join(),
  ))
    assert.deepEqual(
      outputs.filter((_, i) => !texts[i].includes("9px") || texts[i].includes("8px")),
      [],
    );
});

test("each empty at-rule that stays has an effect in Chromium, and those that go have none", async () => {
  const looksOf = (sheets) =>
    sheets.map((css) => {
      document.body.innerHTML = "<style></style><p>a</p>";
      const [style, paragraph] = document.body.children;
      style.textContent = css;
      const { color, top } = getComputedStyle(paragraph);
      return color + top;
    });
  await withPage(async (page) => {
    for (const [css, , output] of EMPTY_AT_RULES) {
      const withoutEmpty = css.replace(/@[^{}]*{( |\/\*\*\/)?}/g, "");
      const [before, after, ifRemoved] = await page.evaluate(looksOf, [css, output, withoutEmpty]);
      assert.equal(after, before, css);
      assert.equal(ifRemoved !== before, output === css, css);
    }
  });
});

test.run();
