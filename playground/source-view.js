// A text area with invisible text, over a coloured copy of just the part that is in view.
import { element, onPointAtToken } from "./dom.js";
import { withInvisiblesMarked } from "./invisible.js";

/** @import { Sheet } from "./sheet.js" */

/** Columns are estimated from the width of a digit, so this many more are coloured on each side. */
const SPARE_COLUMNS = 80;
/** Past those, this much of a line is still drawn, in case it has characters that take no width. */
const PLAIN_TAIL = 1000;

export class SourceView {
  #input;
  #painted;
  #gutter;
  /** @type {Sheet} */
  #sheet;
  #lineStarts = [0];
  #marked = -1;

  /**
   * @param {HTMLTextAreaElement} input
   * @param {HTMLElement} painted
   * @param {HTMLElement} gutter
   * @param {Sheet} sheet
   * @param {(index: number) => void} point Called when the pointer or the caret comes to a token.
   */
  constructor(input, painted, gutter, sheet, point) {
    this.#input = input;
    this.#painted = painted;
    this.#gutter = gutter;
    this.#sheet = sheet;
    this.show(sheet);
    input.addEventListener("scroll", () => this.#paint());
    new ResizeObserver(() => this.#paint()).observe(input);
    onPointAtToken(input, point);
    input.addEventListener("keyup", () => point(this.#sheet.indexAt(input.selectionStart)));
  }

  /** @param {Sheet} sheet */
  show(sheet) {
    this.#sheet = sheet;
    this.#marked = -1;
    // A text area has no line end but LF.
    this.#lineStarts = [0, ...Array.from(sheet.text.matchAll(/\n/g), ({ index }) => index + 1)];
    this.#gutter.parentElement?.style.setProperty("--digits", `${String(this.#lineStarts.length).length}`);
    this.#paint();
  }

  /** @param {number} index */
  mark(index) {
    if (index === this.#marked) return;
    this.#marked = index;
    for (const span of this.#painted.querySelectorAll("[data-token]")) {
      span.classList.toggle("marked", span.getAttribute("data-token") === String(index));
    }
  }

  /**
   * Scrolls a token into view, if it is not.
   * @param {number} index
   */
  reveal(index) {
    const input = this.#input;
    const { line, column } = this.#sheet.locate(this.#sheet.tokens[index][1]);
    const cell = this.#cell();
    const top = (line - 1) * cell.height;
    const left = (column - 1) * cell.width;
    if (top < input.scrollTop || top > input.scrollTop + input.clientHeight - 2 * cell.height) {
      input.scrollTop = top - input.clientHeight / 2;
    }
    if (left < input.scrollLeft || left > input.scrollLeft + input.clientWidth - 6 * cell.width) {
      input.scrollLeft = left - input.clientWidth / 2;
    }
  }

  /**
   * Moves the focus here, with a token selected.
   * @param {number} index
   */
  select(index) {
    const [, start, end] = this.#sheet.tokens[index];
    this.#input.setSelectionRange(start, end);
    this.#input.focus();
    this.reveal(index);
  }

  /** The size of one character. */
  #cell() {
    const { width, lineHeight } = getComputedStyle(this.#painted, "::before");
    return { width: Number.parseFloat(width) / 100, height: Number.parseFloat(lineHeight) };
  }

  #paint() {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.#input;
    const cell = this.#cell();
    const first = Math.max(0, Math.floor(scrollTop / cell.height) - 1);
    const last = Math.min(this.#lineStarts.length, first + clientHeight / cell.height + 2);
    const from = Math.max(0, Math.floor(scrollLeft / cell.width) - SPARE_COLUMNS);
    const to = Math.ceil((scrollLeft + clientWidth) / cell.width) + SPARE_COLUMNS;
    const lines = element("div", "lines");
    for (let line = first; line < last; line++) lines.append(this.#paintLine(line, from, to));
    lines.style.translate = `${-scrollLeft}px ${first * cell.height - scrollTop}px`;
    this.#painted.replaceChildren(lines);
    const numbers = element("div", "", Array.from(lines.children, (_, i) => first + i + 1).join("\n"));
    numbers.style.translate = `0 ${first * cell.height - scrollTop}px`;
    this.#gutter.replaceChildren(numbers);
  }

  /**
   * One line, coloured between two columns. What is left of them is plain, and keeps the rest in place.
   * @param {number} line
   * @param {number} from
   * @param {number} to
   */
  #paintLine(line, from, to) {
    const sheet = this.#sheet;
    const lineStart = this.#lineStarts[line];
    const lineEnd = (this.#lineStarts[line + 1] ?? sheet.text.length + 1) - 1;
    const end = Math.min(lineStart + to, lineEnd);
    const firstIndex = sheet.indexAt(lineStart + from);
    let offset = Math.min(end, Math.max(lineStart, sheet.tokens[firstIndex]?.[1] ?? end));
    const row = element("div", "", sheet.text.slice(lineStart, offset));
    for (let index = firstIndex; offset < end; index++) {
      const text = sheet.text.slice(offset, Math.min(end, sheet.tokens[index][2]));
      const span = element("span", sheet.classes(index), ...withInvisiblesMarked(text));
      span.classList.toggle("marked", index === this.#marked);
      span.dataset.token = String(index);
      row.append(span);
      offset += text.length;
    }
    row.append(sheet.text.slice(end, Math.min(end + PLAIN_TAIL, lineEnd)));
    return row;
  }
}
