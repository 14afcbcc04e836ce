// Keeps the source and the settings, so that a link shares them and a reload does not lose them.
//
// They go in the URL's fragment, which a browser never sends to a server. But a URL has a size limit, and can be changed
// only so often. So the latest version also goes in the tab's session storage, as a draft.
import { readStored, store } from "./storage.ts";

/** All that is kept. It is only ever used as data. */
export interface Saved {
  css: string;
  isScss: boolean;
  idents: "spec" | "browser";
  hidesWhitespace: boolean;
  /** The name of the example that is shown, or "", and the text of its one setting. */
  example: string;
  argument: string;
}

interface Draft {
  entryId: string;
  saved: Saved;
}

/** Browsers refuse a URL that is much longer. */
const MAX_URL_LENGTH = 500_000;
/** They also ignore a page that changes its URL too often. */
const PAUSE_MS = 350;
const DRAFT_KEY = "lexcade-draft";
const ENTRY_KEY = "lexcade-entry";

/** Tells this entry of the tab's history from others, so that a draft does not replace a link that was opened later. */
let entryId = "";
let timer: ReturnType<typeof setTimeout> | undefined;
let waitingUrl: string | undefined;

function enterEntry(id: string = String(Math.random())): void {
  entryId = id;
  history.replaceState({ entryId }, "");
  store(ENTRY_KEY, id);
}

function encode({ css, isScss, idents, hidesWhitespace, example, argument }: Saved): string {
  const fields = new URLSearchParams({ css });
  if (isScss) fields.set("scss", "1");
  if (idents !== "spec") fields.set("idents", idents);
  if (hidesWhitespace) fields.set("hide-whitespace", "1");
  if (example) fields.set("example", example);
  if (example) fields.set("argument", argument);
  return String(fields);
}

function readLink(): Saved | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  const css = fields.get("css");
  if (css === null) return undefined;
  return {
    css,
    isScss: fields.has("scss"),
    idents: fields.get("idents") === "browser" ? "browser" : "spec",
    hidesWhitespace: fields.has("hide-whitespace"),
    example: fields.get("example") ?? "",
    argument: fields.get("argument") ?? "",
  };
}

/** What the page should open with, if anything was kept, and whether that is the tab's draft. */
export function load(): { saved: Saved | undefined; isDraft: boolean } {
  // A reload loses `history.state` if the URL changes while it is under way.
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const reloadedId = navigation?.type === "reload" ? readStored<string>(ENTRY_KEY) : undefined;
  enterEntry(reloadedId ?? history.state?.entryId);
  const link = readLink();
  const draft = readStored<Draft>(DRAFT_KEY);
  const isDraft = draft !== undefined && (!link || draft.entryId === entryId);
  return { saved: isDraft ? draft.saved : link, isDraft };
}

/** Keeps the draft now, and the link soon. Tells which of the two had room for it. */
export function save(saved: Saved): { fitsInLink: boolean; fitsInDraft: boolean } {
  const fragment = `#${encode({ ...saved, css: saved.css.slice(0, MAX_URL_LENGTH) })}`;
  const fitsInLink = fragment.length <= MAX_URL_LENGTH;
  waitingUrl = location.pathname + location.search + (fitsInLink ? fragment : "");
  if (timer === undefined) writeUrl();
  return { fitsInLink, fitsInDraft: store(DRAFT_KEY, { entryId, saved } satisfies Draft) };
}

/** Writes a link that is waiting at once. */
export function writeUrl(): void {
  clearTimeout(timer);
  timer = undefined;
  if (waitingUrl === undefined) return;
  history.replaceState({ entryId }, "", waitingUrl);
  waitingUrl = undefined;
  timer = setTimeout(writeUrl, PAUSE_MS);
}

/**
 * Calls `open` when the user comes to another entry of the history without the page loading. If that brings no link, or
 * the browser has kept the page as it was, there is nothing to open, but what the page shows must be saved again.
 */
export function onNavigation(open: (link: Saved | undefined) => void): void {
  addEventListener("hashchange", () => {
    clearTimeout(timer);
    timer = waitingUrl = undefined;
    enterEntry();
    open(readLink());
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    enterEntry(entryId);
    open(undefined);
  });
}
