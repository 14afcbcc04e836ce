import { join } from "node:path";
import { withSite } from "./browser.js";
import { install, ROOT, temporaryFolder } from "./project.js";

let packed;

/**
 * Calls `use` with a blank page in Chromium. Its server has the packed files under /lexcade/, as a CDN
 * would, the test support under /support/, and `files` at the top.
 */
export async function withPage(use, { files, headers } = {}) {
  packed ??= join(install(), "node_modules/lexcade");
  const top = temporaryFolder({ "index.html": "<!doctype html><title>test</title>", ...files });
  return withSite({ "/lexcade/": packed, "/support/": join(ROOT, "tests/support"), "/": top }, headers, use);
}

/** What `checkRuntime` finds in a page. */
export function checkPage(page, corpus) {
  const check = async (json) => {
    const { checkRuntime } = await import("/support/portable.js");
    return checkRuntime((name) => import(`/lexcade/dist${name || "/mod"}.js`), json);
  };
  return page.evaluate(check, corpus);
}
