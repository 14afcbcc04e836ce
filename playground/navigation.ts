// Keeps what the page shows, for reloads and for the tab's history.
//
// A URL has a size limit, and can be changed only so often. So the latest version also goes in the tab's storage, as a draft.
import { leftAt, noteReplaced, type Version } from "./earlier-texts.ts";
import { fragmentOf, readLink, type Saved } from "./link.ts";
import { readStored, store } from "./storage.ts";

/** What to show, if anything was kept, and whether that is from a link which was cut short. */
export type Arrival = ReturnType<typeof readLink>;

/** Browsers ignore a page that changes its URL too often. */
const PAUSE_MS = 350;
const DRAFT_KEY = "lexcade-draft";
/** Which page wrote the draft. A tab can have several, since a browser keeps pages for its Back button. */
const WRITER_KEY = "lexcade-writer";
const PAGE_ID = String(Math.random());

/** Tells this entry of the tab's history from others. */
let entryId = "";
let timer: ReturnType<typeof setTimeout> | undefined;
let waitingUrl: string | undefined;

/** What was last shown at this entry of the history, or else its link. */
function arriveAt(id: string = String(Math.random())): Arrival {
  entryId = id;
  history.replaceState({ entryId }, "");
  const draft = readStored<Version>(DRAFT_KEY);
  const saved = draft?.entryId === id ? draft.saved : leftAt(id);
  return saved ? { saved, isCut: false } : readLink();
}

/** What the page should open with. With no link, that is the tab's latest text. */
export function load(): Arrival {
  const draft = readStored<Version>(DRAFT_KEY);
  // A reload loses `history.state` if the URL changes while it is under way.
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const { saved, isCut } = arriveAt(
    (navigation?.type === "reload" && draft?.entryId) || history.state?.entryId,
  );
  return { saved: saved ?? draft?.saved, isCut };
}

/** Keeps the draft now, and the link soon. Tells which of the two had room for it. */
export function save(saved: Saved): { fitsInLink: boolean; fitsInDraft: boolean } {
  if (readStored(WRITER_KEY) !== PAGE_ID) noteReplaced(readStored<Version>(DRAFT_KEY), saved.css);
  store(WRITER_KEY, PAGE_ID);
  const fragment = fragmentOf(saved);
  waitingUrl = location.pathname + location.search + fragment;
  if (timer === undefined) writeUrl();
  return { fitsInLink: fragment !== "", fitsInDraft: store(DRAFT_KEY, { entryId, saved } satisfies Version) };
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
 * Calls `open` when the user comes to an entry of the history without the page loading, with the entry that they left. If
 * there is nothing to open, what the page shows must be saved again.
 */
export function onNavigation(open: (arrival: Arrival, leftId: string) => void): void {
  addEventListener("popstate", () => {
    clearTimeout(timer);
    timer = waitingUrl = undefined;
    const leftId = entryId;
    open(arriveAt(history.state?.entryId), leftId);
  });
  addEventListener(
    "pageshow",
    ({ persisted }) => persisted && open({ saved: undefined, isCut: false }, entryId),
  );
}
