// The playground in Firefox, by keyboard. Playwright cannot drive an ordinary Firefox, and Puppeteer can.
import assert from "node:assert/strict";
import puppeteer from "puppeteer-core";
import { test } from "uvu";
import { serve } from "../../scripts/serve.ts";
import { findProgram } from "../support/browser.js";
import { loopbackPreferences } from "../support/firefox.js";
import { dropFile, MARKED_ROW, selectedText, startPlayground, textsOf } from "../support/playground.js";
import { copyingNothing, LOSING_PATHS } from "../support/playground-paths.js";
import { temporaryFolder } from "../support/project.js";

const { url, stop } = await startPlayground();
/** The proxy for all that is not loopback. It serves nothing. */
const proxy = await serve({});
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
  extraPrefsFirefox: loopbackPreferences(Number(new URL(proxy.url).port)),
  env: { ...process.env, HOME: temporaryFolder() },
});
test.after(async () => {
  await browser.close();
  proxy.close();
  stop();
});

test("typing, the documents, the token list, an example and a reload all work by keyboard", async () => {
  const page = await browser.newPage();
  const { keyboard } = page;
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const until = (selector, text) =>
    page.waitForFunction(
      (selector, text) => document.querySelector(selector)?.textContent.includes(text),
      {},
      selector,
      text,
    );
  async function tabTo(id) {
    for (let i = 0; i < 12 && (await page.evaluate(() => document.activeElement.id)) !== id; i++)
      for (const key of ["Escape", "Tab"]) await keyboard.press(key);
    assert.equal(await page.evaluate(() => document.activeElement.id), id);
  }

  await page.goto(`${url}#css=`);
  await until("#status", "0 tokens");
  await tabTo("example");
  await keyboard.press("ArrowDown");
  await tabTo("source");
  await keyboard.type("a{top 0}");
  await until("#output", "a:where(#app *){top 0}");
  assert.deepEqual(await textsOf(page, "#source .problem"), ["top 0"]);
  assert.deepEqual(await textsOf(page, "#source .role-selector"), ["a"]);

  await dropFile(page, "b.css", "b{}");
  await until("#source", "b{}");
  await page.focus("#documents li:last-child button");
  await keyboard.press("Enter");
  await until("#source", "a{top 0}");

  await tabTo("tokens");
  for (const key of ["Home", "ArrowDown", "ArrowDown"]) await keyboard.press(key);
  assert.deepEqual(await textsOf(page, `${MARKED_ROW} > span`), ["1:3", "IDENT", "INVALID", '"top"']);
  await keyboard.press("Enter");
  assert.equal(await selectedText(page), "top");

  await keyboard.type("left:");
  await page.reload();
  await until("#output", "a:where(#app *){left: 0}");
  assert.deepEqual(errors, []);
});

for (const [title, steps] of Object.entries({
  ...LOSING_PATHS,
  "Copy works, but not on a blank output": copyingNothing,
})) {
  test(title, async () => {
    const context = await browser.createBrowserContext();
    await steps(await context.newPage(), url, () => context.newPage());
    await context.close();
  });
}

test.run();
