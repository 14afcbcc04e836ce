// Which document is open. A file, a link or the list opens another, and leaves the one that was open as it is.
import { listDocuments } from "./document-list.ts";
import { showNotice } from "./dom.ts";
import { readLink, type Saved } from "./link.ts";
import { showInHistory } from "./navigation.ts";
import { SAMPLE } from "./sample.ts";
import { type Doc, known, readAll, remove, save } from "./store.ts";

const CUT_LINK = "This link was cut short, so the end of its source is missing. Ask for the whole link.";
const NOT_STORED = "This browser could not store the document. Copy it before you leave the page.";

let docs: Doc[] = [];
let current: Doc | undefined;
let onOpen: (doc: Doc) => void;
const find = (id: unknown): Doc | undefined => docs.find((doc) => doc.id === id);

/** Opens the document that `pick` gives once the store has been read, or else the newest. */
async function choose(pick: () => Doc | undefined): Promise<void> {
  docs = await readAll();
  const doc = pick() ?? docs[0] ?? withText(SAMPLE);
  if (doc.id !== current?.id || doc.time > current.time) onOpen((current = doc));
  known.push(current.time);
  show(current);
}

function show(doc: Doc): void {
  docs = [doc, ...docs.filter(({ id }) => id !== doc.id)].sort((a, b) => b.time - a.time);
  showInHistory(doc);
  listDocuments(docs, doc, {
    onPick: (id) => choose(() => find(id)),
    onDelete: (id) => remove(id).then(() => choose(() => find(current?.id))),
  });
}

/** Another tab may have changed the documents, or a later page of this one. */
const refresh = (): unknown => current && choose(() => find(current?.id) ?? current);

/** The document that has this very text, with these settings, or else a new one. */
function withText(saved: Saved): Doc {
  const old = docs.find(({ css }) => css === saved.css) ?? { id: String(Math.random()), time: 0 };
  known.push(old.time);
  return stored({ ...old, ...saved });
}

function stored(doc: Doc): Doc {
  const { id } = doc;
  save(doc).then((isStored) => (isStored ? doc.id !== id && refresh() : showNotice(NOT_STORED)));
  return doc;
}

export const openDocument = (saved: Saved): Promise<void> => choose(() => withText(saved));

export function editDocument(changes: Saved): void {
  if (current) show(stored(Object.assign(current, changes)));
}

/** Opens what this entry of the history showed, or else its link. */
async function arrive(): Promise<void> {
  const [id, { saved, isCut }] = [history.state?.id, readLink()];
  await choose(() => find(id) ?? (saved ? withText(saved) : find(self.name)));
  if (isCut) showNotice(CUT_LINK);
}

/** Calls `listener` with the first document, and with each that takes its place. */
export function followDocuments(listener: (doc: Doc) => void): void {
  onOpen = listener;
  addEventListener("popstate", arrive);
  for (const type of ["focus", "pageshow"]) addEventListener(type, refresh);
  arrive();
}
