// The tab's session storage. That can be full, and the browser's settings can forbid it.

/** When the storage was last changed. */
const TIME_KEY = "lexcade-time";

export function readStored<T>(key: string): T | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether there was room. */
export function store(key: string, value: unknown): boolean {
  try {
    // If the new value does not fit, an old one must not come back in its place.
    sessionStorage.removeItem(key);
    sessionStorage.setItem(TIME_KEY, String(Date.now()));
    sessionStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

// After Back, Firefox gives a page the session storage as it was when the user left that page. So each page that is left
// hands all of it over in the local storage, and the tab's next page takes it from there.
const HANDOVER_KEY = "lexcade-handover";
const TAB_KEY = "lexcade-tab";

function handOver(): void {
  try {
    const items = Object.entries(sessionStorage).filter(([key]) => key.startsWith("lexcade-"));
    localStorage.removeItem(HANDOVER_KEY);
    localStorage.setItem(HANDOVER_KEY, JSON.stringify(Object.fromEntries(items)));
  } catch {
    // The session storage still has it all.
  }
}

function takeOver(): void {
  if (readStored(TAB_KEY) === undefined) store(TAB_KEY, Math.random());
  try {
    const items: Record<string, string> = JSON.parse(localStorage.getItem(HANDOVER_KEY) ?? "{}");
    if (items[TAB_KEY] !== sessionStorage.getItem(TAB_KEY)) return;
    localStorage.removeItem(HANDOVER_KEY);
    if (Number(items[TIME_KEY]) > Number(sessionStorage.getItem(TIME_KEY)))
      Object.assign(sessionStorage, items);
  } catch {
    // As above.
  }
}

takeOver();
addEventListener("pagehide", handOver);
addEventListener("pageshow", ({ persisted }) => persisted && takeOver());
