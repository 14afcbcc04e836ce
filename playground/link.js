// Keeps the source and its settings in the URL's fragment, which a browser never sends to a server.

/** @typedef {{ css: string, isScss: boolean, idents: "spec" | "browser" }} Shared */

/** Browsers refuse a URL that is much longer. */
const MAX_LENGTH = 500_000;
/** They also ignore a page that changes its URL too often. */
const PAUSE_MS = 350;

let isPaused = false;
/** @type {string | undefined} */
let waiting;

/** @returns {Shared | undefined} */
export function readLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const css = fields.get("css");
  const idents = fields.get("idents") === "browser" ? "browser" : "spec";
  return css === null ? undefined : { css, isScss: fields.has("scss"), idents };
}

/**
 * Tells whether the source fits. If it does not, the URL has no fragment.
 * @param {Shared} shared
 */
export function writeLink({ css, isScss, idents }) {
  const fields = new URLSearchParams({ css: css.slice(0, MAX_LENGTH) });
  if (isScss) fields.set("scss", "1");
  if (idents !== "spec") fields.set("idents", idents);
  const fragment = `#${fields}`;
  const fits = fragment.length <= MAX_LENGTH;
  waiting = location.pathname + location.search + (fits ? fragment : "");
  if (!isPaused) flush();
  return fits;
}

function flush() {
  isPaused = waiting !== undefined;
  if (!isPaused) return;
  history.replaceState(null, "", waiting);
  waiting = undefined;
  setTimeout(flush, PAUSE_MS);
}
