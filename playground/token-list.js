// A list box that holds only the rows that are in view.
import { element, onPointAtToken } from "./dom.js";
import { withInvisiblesEscaped } from "./invisible.js";

/** @import { TokenValue } from "lexcade" */
/** @import { Sheet } from "./sheet.js" */

const ROW_HEIGHT = 24;
/** Browsers limit an element's height. In a longer list, a pixel of scrolling passes more than one. */
const MAX_HEIGHT = 8_000_000;
const MAX_VALUE_LENGTH = 200;

export class TokenList {
  #box;
  #spacer = element("div", "spacer");
  #rows = element("div", "rows");
  /** @type {Sheet} */
  #sheet;
  /** The indexes of the tokens that have a row. */
  #shown = [0];
  #marked = -1;

  /**
   * @param {HTMLElement} box
   * @param {Sheet} sheet
   * @param {(index: number) => void} point Called when the pointer or a key comes to a token.
   * @param {(index: number) => void} choose Called on Enter or a double click.
   */
  constructor(box, sheet, point, choose) {
    this.#box = box;
    this.#sheet = sheet;
    this.#spacer.append(this.#rows);
    box.append(this.#spacer);
    this.show(sheet);
    box.addEventListener("scroll", () => this.#paint());
    new ResizeObserver(() => this.#paint()).observe(box);
    onPointAtToken(box, point);
    box.addEventListener("dblclick", () => this.#marked >= 0 && choose(this.#marked));
    box.addEventListener("keydown", (event) => {
      const index = this.#indexAfter(event.key);
      if (index === undefined) return;
      event.preventDefault();
      point(index);
      this.reveal(index);
      if (event.key === "Enter") choose(index);
    });
  }

  /** @param {Sheet} sheet */
  show(sheet, hidesWhitespace = false) {
    this.#sheet = sheet;
    this.#shown = [...sheet.tokens.keys()].filter((index) => !(hidesWhitespace && sheet.isWhitespace(index)));
    this.#marked = -1;
    this.#spacer.style.height = `${Math.min(MAX_HEIGHT, this.#shown.length * ROW_HEIGHT)}px`;
    this.#paint();
  }

  /** @param {number} index */
  mark(index) {
    this.#marked = index;
    this.#box.removeAttribute("aria-activedescendant");
    for (const row of this.#rows.children) {
      const isMarked = row.getAttribute("data-token") === String(index);
      row.ariaSelected = String(isMarked);
      if (isMarked) this.#box.setAttribute("aria-activedescendant", row.id);
    }
  }

  /**
   * Scrolls just far enough to show a token's row.
   * @param {number} index
   */
  reveal(index) {
    const box = this.#box;
    const scale = this.#scale();
    const row = this.#rowOf(index);
    const least = Math.ceil(((row + 1) * ROW_HEIGHT - box.clientHeight) / scale);
    box.scrollTop = Math.min(Math.max(box.scrollTop, least), Math.floor((row * ROW_HEIGHT) / scale));
  }

  /**
   * The token that a key leads to, if it leads to one.
   * @param {string} key
   * @returns {number | undefined}
   */
  #indexAfter(key) {
    const { length } = this.#shown;
    const page = Math.floor(this.#box.clientHeight / ROW_HEIGHT);
    /** @type {Record<string, number | undefined>} */
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -length,
      End: length,
      Enter: 0,
    };
    const step = steps[key];
    return step === undefined || length === 0
      ? undefined
      : this.#shown[Math.max(0, Math.min(length - 1, this.#rowOf(this.#marked) + step))];
  }

  /**
   * A token's row. For a hidden token it is the row before, which may be -1.
   * @param {number} index
   */
  #rowOf(index) {
    let row = Math.min(index, this.#shown.length - 1);
    while (this.#shown[row] > index) row--;
    return row;
  }

  /** How many pixels of the list pass for each that is scrolled. */
  #scale() {
    const height = this.#shown.length * ROW_HEIGHT;
    const { clientHeight } = this.#box;
    return height > MAX_HEIGHT ? (height - clientHeight) / (MAX_HEIGHT - clientHeight) : 1;
  }

  #paint() {
    const { scrollTop, clientHeight } = this.#box;
    const top = scrollTop * this.#scale();
    const first = Math.floor(top / ROW_HEIGHT);
    const end = Math.min(this.#shown.length, Math.ceil((top + clientHeight) / ROW_HEIGHT) + 1);
    this.#rows.replaceChildren(...Array.from({ length: end - first }, (_, i) => this.#row(first + i)));
    this.#rows.style.translate = `0 ${scrollTop - (top % ROW_HEIGHT)}px`;
    this.mark(this.#marked);
  }

  /** @param {number} position */
  #row(position) {
    const index = this.#shown[position];
    const sheet = this.#sheet;
    const { line, column } = sheet.locate(sheet.tokens[index][1]);
    const row = element(
      "div",
      "",
      element("span", "place", `${line}:${column}`),
      element("span", `type ${sheet.classes(index)}`, sheet.typeName(index)),
      element("span", `role ${sheet.roleClass(index)}`, sheet.roleName(index)),
      element("span", "value", describe(sheet.value(index))),
    );
    row.id = `token-${index}`;
    row.dataset.token = String(index);
    row.role = "option";
    row.ariaPosInSet = String(position + 1);
    row.ariaSetSize = String(this.#shown.length);
    row.style.height = `${ROW_HEIGHT}px`;
    return row;
  }
}

/**
 * A value in a few words, such as `1.5 "em" (number)`.
 * @param {TokenValue} value
 * @returns {string}
 */
function describe(value) {
  if (value === null) return "null";
  if (typeof value === "string") {
    const quoted = JSON.stringify(value.slice(0, MAX_VALUE_LENGTH));
    return withInvisiblesEscaped(quoted) + (value.length > MAX_VALUE_LENGTH ? "…" : "");
  }
  const sign = "signCharacter" in value ? value.signCharacter : "";
  const main = typeof value.value === "string" ? describe(value.value) : `${sign}${Math.abs(value.value)}`;
  return [main, ...("unit" in value ? [describe(value.unit)] : []), `(${value.type})`].join(" ");
}
