import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serve } from "../../scripts/serve.ts";

const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);

/** Starts the Chromium that the variable CHROMIUM names, or the one on the PATH. */
export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath)
    throw new Error("Chromium is not on the PATH: install it, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: [...QUIET, "--no-first-run"] });
}

/** Serves `folders` with these headers, calls `use` with their index page and its browser, and closes all. */
export async function withSite(folders, headers, use) {
  const site = await serve(folders, 0, headers);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    return await use(page, browser);
  } finally {
    await browser.close();
    site.close();
  }
}
