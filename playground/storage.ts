// The tab's session storage. That can be full, and the browser's settings can forbid it.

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
    sessionStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
