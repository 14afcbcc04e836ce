// npm run screenshot: writes docs/playground.png.
import type { Page } from "playwright-core";
import { withSite } from "../tests/support/browser.js";

await withSite({ "/dist/": "dist", "/": "playground" }, {}, async (page: Page) => {
  await page.setViewportSize({ width: 1100, height: 700 });
  await page.fill("#source", (await page.inputValue("#source")).replace("2em);", "2em)"));
  await page.getByLabel("Hide whitespace").check();
  await page.getByLabel("Hide whitespace").blur();
  await page.screenshot({ path: "docs/playground.png" });
});
