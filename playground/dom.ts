/** The page's element with this id, which must be of this class. */
export function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new TypeError(`the page has no ${kind.name} with the id "${id}"`);
  return found;
}

/** A new element. A string among its children is always text, never markup. */
export function element(tag: string, className: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(text: string, onClick: () => void): HTMLElement {
  const made = element("button", "", text);
  made.addEventListener("click", onClick);
  return made;
}

/** Says something at the top of the page, until the next change. */
export function showNotice(text: string): void {
  byId("notice", HTMLElement).textContent = text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
