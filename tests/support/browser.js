import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serve } from "../../scripts/serve.ts";

const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);

/** The path that the environment variable names, or that of the first of `names` on the PATH. */
export function findProgram(variable, names) {
  const folders = process.env.PATH.split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] || onPath.find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on the PATH: install it, or set ${variable} to its path`);
  return path;
}

export function launchChromium() {
  const executablePath = findProgram("CHROMIUM", ["chromium"]);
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
