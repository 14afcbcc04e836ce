// Which token is marked. The mark follows the pointer, unless a click has pinned it.
import { byId } from "./dom.ts";

export interface MarkEvents {
  /** The pointer has come to a token. */
  onPoint(index: number): void;
  onClick(index: number): void;
  /** The caret or a key has. */
  onMove(index: number): void;
}

let pinned: number | undefined;

/** Pins a token, or with undefined releases it. */
export function pin(index: number | undefined): void {
  pinned = index;
  byId("tokens-pane", HTMLElement).classList.toggle("pinned", index !== undefined);
  byId("pin-hint", HTMLElement).textContent =
    index === undefined ? "Click a token to pin it." : "Pinned. Escape releases it.";
}

/** The events of one side of the page. `mark` is called when they move the mark. */
export function markEvents(mark: (index: number) => void): MarkEvents {
  return {
    onPoint: (index) => pinned === undefined && mark(index),
    onClick(index) {
      pin(index === pinned ? undefined : index);
      mark(index);
    },
    onMove(index) {
      pin(undefined);
      mark(index);
    },
  };
}

pin(undefined);
document.addEventListener("keydown", ({ key }) => key === "Escape" && pin(undefined));
