// Runs tests on the playground, each on a fresh page in Chromium.
import assert from "node:assert/strict";
import { test } from "uvu";
import { serve } from "../../scripts/serve.ts";
import { buildSite } from "../../scripts/site.ts";
import { launchChromium } from "./browser.js";
import { textsOf } from "./playground.js";
import { temporaryFolder } from "./project.js";

const folder = temporaryFolder();
buildSite(folder);
const site = await serve({ "/": folder });
export const url = `${site.url}/`;
const browser = await launchChromium();
test.after(async () => {
  await browser.close();
  site.close();
});

const TRICKY = String.raw`/* Escapes, and one problem. */
.sm\:w-1\/2, #caf\e9 {
  margin: -1.5e1px +.5em 50%;
  cursor: url(no spaces.cur), auto;
  background: \75rl(img/a\ b.png), url("c.png");
}
`;

/** A test on a fresh page with that source, or with `css`, which must throw nothing and fetch nothing but its own files. */
export function onPage(title, use, options, css = TRICKY) {
  test(title, async () => {
    const context = await browser.newContext({ viewport: { width: 1100, height: 600 }, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(15_000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on("response", (response) => response.ok() || faults.push(response.url()));
    page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
    await page.goto(`${url}#${new URLSearchParams({ css })}`);
    await page.locator("#source").waitFor();
    await use(page);
    await context.close();
    assert.deepEqual(faults, []);
  });
}

/** The page opens its document once it has read the store. */
export async function reload(page) {
  await page.reload();
  await page.locator("#source").waitFor();
}

export const cells = (page, row) => textsOf(page, `${row} > span`);
export const types = (page) => textsOf(page, "#tokens .type");
export const untilText = (page, text, editor = "#source") =>
  page.locator(editor, { hasText: text }).waitFor();
export const PHONE = { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true };

/** Waits until the element's start is inside the pane, where the user can see it. Scrolling is in whole pixels. */
export function untilSeen(page, selector, pane) {
  const isSeen = (selectors) => {
    const [inner, outer] = selectors.map((one) => document.querySelector(one)?.getBoundingClientRect());
    return (
      inner?.top >= outer.top &&
      inner.bottom < outer.bottom + 1 &&
      inner.x >= outer.x &&
      inner.x < outer.right
    );
  };
  return page.waitForFunction(isSeen, [selector, pane]);
}
