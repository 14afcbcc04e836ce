// "Opened x.css", and its Undo button. The text that each file replaced is stored, so that a reload does not lose it.
import { byId } from "./dom.ts";
import { readStored, store } from "./storage.ts";
import type { Language } from "./stylesheet.ts";

interface Opened {
  name: string;
  replaced: { text: string; language: Language };
}

const KEY = "lexcade-opened";

export class OpenedFiles {
  /** Whether a reload would keep them. */
  isStored = true;
  /** The latest is last. */
  #files: Opened[] = [];

  /** `isRestored` says whether the page shows the tab's draft. `restore` puts text back in the editor. */
  constructor(isRestored: boolean, restore: (text: string, language: Language) => void) {
    this.#set((isRestored && readStored<Opened[]>(KEY)) || []);
    byId("undo", HTMLElement).addEventListener("click", () => {
      const latest = this.#files.at(-1);
      if (latest) restore(latest.replaced.text, latest.replaced.language);
    });
  }

  add(name: string, { text, language }: Opened["replaced"]): void {
    this.#set([...this.#files, { name, replaced: { text, language } }]);
  }

  /** Forgets the latest file once the text that it replaced is back, by the button or by the keyboard. */
  onText(text: string): void {
    if (text === this.#files.at(-1)?.replaced.text) this.#set(this.#files.slice(0, -1));
  }

  clear(): void {
    this.#set([]);
  }

  #set(files: Opened[]): void {
    this.#files = files;
    this.isStored = store(KEY, files) || files.length === 0;
    const name = files.at(-1)?.name;
    byId("opened", HTMLElement).hidden = name === undefined;
    byId("opened-text", HTMLElement).textContent = name === undefined ? "" : `Opened ${name}`;
  }
}
