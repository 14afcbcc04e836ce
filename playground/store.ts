// The documents, in IndexedDB. That outlives the tab and holds large files, but a write takes a moment.
import { createStore, del, promisifyRequest, values } from "idb-keyval";
import type { Saved } from "./link.ts";

export interface Doc extends Saved {
  id: string;
  /** When it was last changed. A random fraction tells apart the changes of two tabs. */
  time: number;
}

const store = createStore("lexcade", "documents");
const BACKUP_PREFIX = "lexcade-unsaved-";

/** The times of the versions that this page has shown or made. It may overwrite only those. */
export const known: number[] = [];
const unsaved = new Set<Doc>();
let writes = Promise.resolve(true);

/** Notes that a document has changed, and tells whether that could be stored. */
export function save(doc: Doc, time: number = Date.now() + Math.random()): Promise<boolean> {
  known.push((doc.time = time));
  unsaved.add(doc);
  return (writes = writes.then(() => !unsaved.has(doc) || write(doc).catch(() => false)));
}

/** If another tab has changed the document meanwhile, this one becomes a copy. */
function write(doc: Doc): Promise<boolean> {
  return store("readwrite", async (docs) => {
    const stored = await promisifyRequest<Doc | undefined>(docs.get(doc.id));
    if (stored && stored.css !== doc.css && !known.includes(stored.time)) doc.id = String(Math.random());
    const { time } = doc;
    docs.put(doc, doc.id);
    await promisifyRequest(docs.transaction);
    if (doc.time === time) unsaved.delete(doc);
    localStorage.removeItem(BACKUP_PREFIX + time);
    return true;
  });
}

/** All the documents, newest first. */
export async function readAll(): Promise<Doc[]> {
  await writes;
  const all = [...(await values<Doc>(store).catch(() => [])), ...unsaved];
  return [...new Map(all.map((doc) => [doc.id, doc])).values()].sort((a, b) => b.time - a.time);
}

export async function remove(id: string): Promise<void> {
  await writes;
  for (const doc of unsaved) if (doc.id === id) unsaved.delete(doc);
  await del(id, store).catch(() => {});
}

/** A page that closes cannot wait for a write. So it leaves its last changes in the local storage, for the next page. */
function backUp(event: Event): void {
  try {
    for (const doc of unsaved) localStorage.setItem(BACKUP_PREFIX + doc.time, JSON.stringify({ doc, known }));
  } catch {
    event.preventDefault();
  }
}

// A phone may close a hidden page with no further event.
for (const type of ["beforeunload", "visibilitychange"]) addEventListener(type, backUp);
try {
  for (const key of Object.keys(localStorage).filter((key) => key.startsWith(BACKUP_PREFIX))) {
    const backup: { doc: Doc; known: number[] } = JSON.parse(localStorage[key]);
    known.push(...backup.known);
    save(backup.doc, backup.doc.time);
  }
} catch {
  // The browser's settings forbid storage. The first `save` will tell.
}
