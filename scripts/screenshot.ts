// npm run screenshot: writes docs/playground.png.
import type { Page } from "playwright-core";
import { SAMPLE } from "../playground/sample.ts";
import { withSite } from "../tests/support/browser.js";
import { temporaryFolder } from "../tests/support/project.js";
import { buildSite } from "./site.ts";

const folder = temporaryFolder();
buildSite(folder);
await withSite({ "/": folder }, {}, async (page: Page) => {
  await page.setViewportSize({ width: 1180, height: 780 });
  await page.fill("#source", SAMPLE.replace("32px);", "32px)"));
  await page.getByLabel("Hide whitespace").check();
  await page.getByLabel("Rewrite").selectOption("scope");
  await page.locator("#source .dimension").first().hover();
  await page.screenshot({ path: "docs/playground.png" });
});
