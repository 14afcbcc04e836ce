import { join } from "node:path";
import { withSite } from "./browser.js";
import { resultInFirefox } from "./firefox.js";
import { install, ROOT, temporaryFolder } from "./project.js";

let packed;

/** The packed files under /lexcade/, as a CDN would have them, the test support under /support/, and `files` at the top. */
export function siteFolders(files) {
  packed ??= join(install(), "node_modules/lexcade");
  const top = temporaryFolder({ "index.html": "<!doctype html><title>test</title>", ...files });
  return { "/lexcade/": packed, "/support/": join(ROOT, "tests/support"), "/": top };
}

/** Calls `use` with a blank page of that site in Chromium. */
export function withPage(use, { files, headers } = {}) {
  return withSite(siteFolders(files), headers, use);
}

/** Runs in a page. In Firefox, a stylesheet has no rules until its imports have loaded. */
async function readRules(css, read) {
  const style = Object.assign(document.createElement("style"), { textContent: css });
  const loaded = new Promise((resolve) => (style.onload = style.onerror = resolve));
  document.head.append(style);
  if (!style.sheet) await loaded;
  const result = read(Array.from(style.sheet.cssRules));
  style.remove();
  return result;
}

/** What `read` makes of each stylesheet's rules, in Chromium and in Firefox. It runs in the page. */
export function readInBothBrowsers(sheets, read) {
  const main = `export const result = [];
    for (const css of ${JSON.stringify(sheets)}) result.push(await (${readRules})(css, ${read}));`;
  const site = { "/": temporaryFolder({ "index.html": "<!doctype html>", "main.js": main }) };
  const inChromium = (page) =>
    page.evaluate('import("/main.js").then(({ result }) => JSON.stringify(result))').then(JSON.parse);
  return Promise.all([withSite(site, {}, inChromium), resultInFirefox(site, {}, "/main.js")]);
}

/** What `checkRuntime` finds in a page. */
export function checkPage(page, corpus) {
  const check = async (json) => {
    const { checkRuntime } = await import("/support/portable.js");
    return checkRuntime((name) => import(`/lexcade/dist${name || "/mod"}.js`), json);
  };
  return page.evaluate(check, corpus);
}
