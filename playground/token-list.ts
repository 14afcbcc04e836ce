// A list box of the tokens. It holds only the rows that are in view.
import { element } from "./dom.ts";
import type { MarkEvents } from "./mark.ts";
import type { Stylesheet } from "./stylesheet.ts";
import { describeValue } from "./token-details.ts";

const ROW_HEIGHT = 24;
/** Browsers limit an element's height. In a longer list, each pixel of scrolling moves the rows by more than one. */
const MAX_HEIGHT = 8_000_000;
/** A row has no room for more. The details below the list show all of a value. */
const MAX_VALUE_LENGTH = 200;

export interface TokenListEvents extends MarkEvents {
  /** Enter or a double click. */
  onChoose(index: number): void;
  placeOf(offset: number): string;
}

function atPointer({ target }: Event, report: (index: number) => void): void {
  const index = (target as Element).closest<HTMLElement>("[data-token]")?.dataset.token;
  if (index !== undefined) report(Number(index));
}

export class TokenList {
  readonly #box: HTMLElement;
  readonly #events: TokenListEvents;
  readonly #spacer = element("div", "spacer");
  readonly #rows = element("div", "rows");
  #stylesheet: Stylesheet;
  /** For each row, the index of its token. */
  #shown: Uint32Array = new Uint32Array(0);
  #marked: number | undefined;

  constructor(box: HTMLElement, stylesheet: Stylesheet, events: TokenListEvents) {
    this.#box = box;
    this.#events = events;
    this.#stylesheet = stylesheet;
    this.#spacer.append(this.#rows);
    box.append(this.#spacer);
    box.addEventListener("scroll", () => this.#paint());
    new ResizeObserver(() => this.#paint()).observe(box);
    box.addEventListener("pointermove", (event) => atPointer(event, events.onPoint));
    box.addEventListener("click", (event) => atPointer(event, events.onClick));
    box.addEventListener("dblclick", () => this.#marked !== undefined && events.onChoose(this.#marked));
    box.addEventListener("keydown", (event) => this.#onKey(event));
  }

  show(stylesheet: Stylesheet, hidesWhitespace: boolean): void {
    const shown = new Uint32Array(stylesheet.length);
    let count = 0;
    for (let index = 0; index < stylesheet.length; index++)
      if (!(hidesWhitespace && stylesheet.isWhitespace(index))) shown[count++] = index;
    this.#stylesheet = stylesheet;
    this.#shown = shown.subarray(0, count);
    this.#spacer.style.height = `${Math.min(MAX_HEIGHT, count * ROW_HEIGHT)}px`;
    this.#paint();
  }

  /** The marked token if it has a row, and otherwise the nearest that has one. */
  get nearestToMark(): number | undefined {
    if (this.#marked === undefined) return undefined;
    return this.#shown.at(Math.min(this.#firstRowFrom(this.#marked), this.#shown.length - 1));
  }

  mark(index: number | undefined): void {
    this.#marked = index;
    this.#box.removeAttribute("aria-activedescendant");
    for (const row of this.#rows.children) {
      const isMarked = row.id === `token-${index}`;
      row.setAttribute("aria-selected", String(isMarked));
      if (isMarked) this.#box.setAttribute("aria-activedescendant", row.id);
    }
  }

  /** Scrolls just far enough to show a token's row. */
  reveal(index: number): void {
    const box = this.#box;
    const scale = this.#scale();
    const row = this.#firstRowFrom(index);
    const height = box.getBoundingClientRect().height;
    const least = Math.ceil(((row + 1) * ROW_HEIGHT - height) / scale);
    box.scrollTop = Math.min(Math.max(box.scrollTop, least), Math.floor((row * ROW_HEIGHT) / scale));
  }

  #onKey(event: KeyboardEvent): void {
    const { length } = this.#shown;
    const page = Math.max(1, Math.floor(this.#box.clientHeight / ROW_HEIGHT));
    const steps: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -length,
      End: length,
      Enter: 0,
    };
    const step = steps[event.key];
    if (step === undefined || length === 0) return;
    event.preventDefault();

    const row = this.#firstRowFrom(this.#marked ?? 0);
    // A hidden token lies between two rows, so the first step down only reaches `row`.
    const from = step > 0 && this.#shown[row] !== this.#marked ? row - 1 : row;
    const index = this.#shown[Math.max(0, Math.min(length - 1, from + step))];
    this.#events.onMove(index);
    this.reveal(index);
    if (event.key === "Enter") this.#events.onChoose(index);
  }

  /** The row of a token, or for a hidden one the row after it. */
  #firstRowFrom(index: number): number {
    let row = Math.min(index, this.#shown.length);
    while (row > 0 && this.#shown[row - 1] >= index) row--;
    return row;
  }

  /** How many pixels the rows move for each that is scrolled. */
  #scale(): number {
    const height = this.#shown.length * ROW_HEIGHT;
    const { clientHeight } = this.#box;
    return height > MAX_HEIGHT ? (height - clientHeight) / (MAX_HEIGHT - clientHeight) : 1;
  }

  #paint(): void {
    const { scrollTop, clientHeight } = this.#box;
    const top = scrollTop * this.#scale();
    const first = Math.floor(top / ROW_HEIGHT);
    const end = Math.min(this.#shown.length, Math.ceil((top + clientHeight) / ROW_HEIGHT) + 1);
    this.#rows.replaceChildren(...Array.from({ length: end - first }, (_, i) => this.#row(first + i)));
    this.#rows.style.translate = `0 ${scrollTop - (top % ROW_HEIGHT)}px`;
    this.mark(this.#marked);
  }

  #row(position: number): HTMLElement {
    const index = this.#shown[position];
    const stylesheet = this.#stylesheet;
    const row = element(
      "div",
      "",
      element("span", "place", this.#events.placeOf(stylesheet.token(index)[1])),
      element("span", `type ${stylesheet.classes(index)}`, stylesheet.typeName(index)),
      element("span", `role ${stylesheet.roleClass(index)}`, stylesheet.roleName(index)),
      element("span", "value", describeValue(stylesheet.value(index), MAX_VALUE_LENGTH)),
    );
    row.id = `token-${index}`;
    row.dataset.token = String(index);
    row.setAttribute("role", "option");
    row.setAttribute("aria-posinset", String(position + 1));
    row.setAttribute("aria-setsize", String(this.#shown.length));
    row.style.height = `${ROW_HEIGHT}px`;
    return row;
  }
}
