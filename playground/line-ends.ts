// The editor counts every line end as one character. The source keeps its own, so that offsets and copies are the file's.
import type { ChangeSet } from "@codemirror/state";
import { countWhile } from "./search.ts";

/** Converts between positions in the editor and offsets in the source. */
export class LineEnds {
  /** The line end for new lines: the source's first. */
  readonly #usual: string;
  readonly #text: string;
  /** The offset of each CRLF. */
  readonly #pairs: number[];

  constructor(text: string) {
    this.#text = text;
    this.#usual = text.match(/\r\n?|\n/)?.[0] ?? "\n";
    this.#pairs = Array.from(text.matchAll(/\r\n/g), ({ index }) => index);
  }

  positionOf(offset: number): number {
    return offset - countWhile(this.#pairs.length, (index) => this.#pairs[index] < offset);
  }

  offsetOf(position: number): number {
    return position + countWhile(this.#pairs.length, (index) => this.#pairs[index] - index < position);
  }

  /** The source, with the editor's changes. */
  edited(changes: ChangeSet): string {
    let text = "";
    let copied = 0;
    changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
      text += this.#text.slice(copied, this.offsetOf(from)) + this.restoredIn(String(inserted));
      copied = this.offsetOf(to);
    });
    return text + this.#text.slice(copied);
  }

  /** Text from the editor, with the source's usual line end. */
  restoredIn(text: string): string {
    return text.replaceAll("\n", this.#usual);
  }
}
