import { join } from "node:path";
import { withSite } from "./browser.js";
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

/** What `checkRuntime` finds in a page. */
export function checkPage(page, corpus) {
  const check = async (json) => {
    const { checkRuntime } = await import("/support/portable.js");
    return checkRuntime((name) => import(`/lexcade/dist${name || "/mod"}.js`), json);
  };
  return page.evaluate(check, corpus);
}
