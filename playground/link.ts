// Keeps the source and the settings, so that a link shares them and a reload does not lose them.
//
// They go in the URL's fragment, which a browser never sends to a server. But a URL has a size limit, and can be changed
// only so often. So the latest version also goes in the tab's session storage, as a draft.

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

/** Reads or writes the tab's storage. That can be full, and the browser's settings can forbid it. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function enterEntry(id: string = String(Math.random())): void {
  entryId = id;
  history.replaceState({ entryId }, "");
  withStorage((storage) => storage.setItem(ENTRY_KEY, id));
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

/** What the page should open with, if anything was kept. */
export function load(): Saved | undefined {
  // A reload loses `history.state` if the URL changes while it is under way.
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const reloadedId =
    navigation?.type === "reload" ? withStorage((storage) => storage.getItem(ENTRY_KEY)) : undefined;
  enterEntry(reloadedId ?? history.state?.entryId);
  const link = readLink();
  const draft = withStorage<Draft | null>((storage) => JSON.parse(storage.getItem(DRAFT_KEY) ?? "null"));
  return draft && (!link || draft.entryId === entryId) ? draft.saved : link;
}

/** Keeps the draft now, and the link soon. Tells which of the two had room for it. */
export function save(saved: Saved): { fitsInLink: boolean; fitsInDraft: boolean } {
  const fragment = `#${encode({ ...saved, css: saved.css.slice(0, MAX_URL_LENGTH) })}`;
  const fitsInLink = fragment.length <= MAX_URL_LENGTH;
  waitingUrl = location.pathname + location.search + (fitsInLink ? fragment : "");
  if (timer === undefined) writeUrl();
  return { fitsInLink, fitsInDraft: writeDraft(saved) };
}

function writeUrl(): void {
  timer = undefined;
  if (waitingUrl === undefined) return;
  history.replaceState({ entryId }, "", waitingUrl);
  waitingUrl = undefined;
  timer = setTimeout(writeUrl, PAUSE_MS);
}

function writeDraft(saved: Saved): boolean {
  const isWritten = withStorage((storage) => {
    // If the new draft does not fit, an old one must not come back in its place.
    storage.removeItem(DRAFT_KEY);
    storage.setItem(DRAFT_KEY, JSON.stringify({ entryId, saved } satisfies Draft));
    return true;
  });
  return isWritten ?? false;
}

/** Calls `open` when the user goes to another link without leaving the page. */
export function onNewLink(open: (saved: Saved) => void): void {
  addEventListener("hashchange", () => {
    const link = readLink();
    if (!link) return;
    clearTimeout(timer);
    timer = undefined;
    enterEntry();
    open(link);
  });
}
