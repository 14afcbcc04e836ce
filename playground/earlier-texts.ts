// The way back. Whatever replaces the editor's text adds the old text to this list, which is kept in the tab's storage.
import { byId, element } from "./dom.ts";
import type { Saved } from "./link.ts";
import { SAMPLE } from "./sample.ts";
import { readStored, store } from "./storage.ts";

export interface Version {
  saved: Saved;
  /** The entry of the tab's history that showed it last, if the user left it there. */
  entryId?: string;
}

const KEY = "lexcade-earlier";
const LABEL_LENGTH = 24;

/** The latest comes first. */
let versions: Version[] = [];
let isStored = true;
let restore: (saved: Saved) => void;

/** Another page of this tab may have changed the list. If it was too large to store, only this page has it. */
function latest(): Version[] {
  return isStored ? (readStored<Version[]>(KEY) ?? []) : versions;
}

function show(newVersions: Version[]): void {
  versions = newVersions;
  isStored = store(KEY, versions) || versions.length === 0;
  byId("earlier", HTMLElement).hidden = versions.length === 0;
  byId("versions", HTMLElement).replaceChildren(...versions.map(buttonFor));
}

function buttonFor({ saved }: Version): HTMLElement {
  const text = saved.css.trim();
  const start = text.slice(0, LABEL_LENGTH).replace(/\s+/g, " ") + (text.length > LABEL_LENGTH ? "…" : "");
  const size = element("span", "hint", `${saved.css.length.toLocaleString("en")} characters`);
  const button = element("button", "", "Restore ", element("code", "", start), " ", size);
  button.addEventListener("click", () => restore(saved));
  return button;
}

/** Notes that the text `css` has taken the place of `old`. */
export function noteReplaced(old: Version | undefined, css: string): void {
  const isWorthKeeping = old && old.saved.css.trim() !== "" && old.saved.css !== SAMPLE;
  const others = latest().filter(({ saved }) => saved.css !== old?.saved.css);
  show((isWorthKeeping ? [old, ...others] : others).filter(({ saved }) => saved.css !== css));
}

export function leftAt(entryId: string): Saved | undefined {
  return latest().find((version) => version.entryId === entryId)?.saved;
}

/** Whether a reload would keep them. */
export function areEarlierTextsStored(): boolean {
  return isStored;
}

export function onRestore(listener: (saved: Saved) => void): void {
  restore = listener;
  byId("forget", HTMLElement).addEventListener("click", () => {
    if (confirm("Forget all the earlier texts for good?")) show([]);
  });
}
