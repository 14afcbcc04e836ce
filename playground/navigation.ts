// An entry of the tab's history has its document's id as its state, and a link to share as its URL.
import { fragmentOf } from "./link.ts";
import type { Doc } from "./store.ts";

/** Browsers ignore a page that changes its URL too often. */
const PAUSE_MS = 350;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Makes this entry stand for the document: at once if it stood for another, and otherwise after a pause. */
export function showInHistory(doc: Doc): void {
  const write = (): void =>
    history.replaceState({ id: doc.id }, "", location.pathname + location.search + fragmentOf(doc));
  // A window keeps its name from page to page, so a page with no link can go on with this document.
  self.name = doc.id;
  clearTimeout(timer);
  if (history.state?.id === doc.id) timer = setTimeout(write, PAUSE_MS);
  else write();
}

// A link that is waiting belongs to the entry that is being left. And a reload loses the state if the URL changes under it.
for (const type of ["popstate", "beforeunload"]) addEventListener(type, () => clearTimeout(timer));
