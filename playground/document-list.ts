// The list of documents above the editor.
import { button, byId, element } from "./dom.ts";
import type { Doc } from "./store.ts";

type ListEvents = Record<"onPick" | "onDelete", (id: string) => void>;

export function listDocuments(docs: Doc[], current: Doc, { onPick, onDelete }: ListEvents): void {
  const list = byId("documents", HTMLElement);
  const hadFocus = list.contains(document.activeElement);
  const items = docs.map(({ id, name, css }) => {
    const label = name ?? (css.trimStart().slice(0, 60).replace(/\s+/g, " ") || "Empty");
    const remove = button("×", () => confirm(`Delete "${label}" for good?`) && onDelete(id));
    remove.ariaLabel = `Delete ${label}`;
    const pick = button(label, () => onPick(id));
    return Object.assign(element("li", "", pick, remove), { id });
  });
  const shown = items[docs.indexOf(current)];
  shown.ariaCurrent = "true";
  // A click would be lost if its button were replaced between the press and the release.
  if (list.innerHTML === items.map((item) => item.outerHTML).join("")) return;
  list.replaceChildren(...items);
  list.scrollLeft = Math.min(
    shown.offsetLeft,
    Math.max(list.scrollLeft, shown.offsetLeft + shown.offsetWidth - list.clientWidth),
  );
  if (hadFocus) shown.querySelector("button")?.focus();
}
