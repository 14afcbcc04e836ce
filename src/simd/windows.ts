import { REVERSE_SOLIDUS, SPACE } from "../core/char-codes.ts";
import type { Idents } from "../core/options.ts";
import * as Type from "../core/token-types.ts";
import type { Columns } from "../shared/columns.ts";
import { LONGEST_ESCAPE } from "../shared/look-back.ts";
import { MARGIN, tokenByCore } from "./by-core.ts";
import { copyIn } from "./copy-in.ts";
import { WINDOW } from "./layout.ts";
import type { Kernel } from "./load.ts";

/** The one whose tokens are in the kernel's memory. */
let latest: Windows | undefined;

/**
 * Scans a source one window at a time, and holds the tokens of its last window. They stay in the kernel's
 * memory until another instance needs it, and are copied out then.
 */
export class Windows implements Columns {
  length = 0;
  /** How many of the tokens a reader has taken. */
  index = 0;
  types: Uint8Array;
  offsets: Uint32Array;
  readonly #kernel: Kernel;
  readonly #idents: Idents;
  readonly #size: number;

  /** `size` is from 64 to WINDOW. */
  constructor(kernel: Kernel, idents: Idents, size: number = WINDOW) {
    this.types = kernel.types;
    this.offsets = kernel.offsets;
    this.#kernel = kernel;
    this.#idents = idents;
    this.#size = size;
  }

  /** Finds one token or more from `start`, a token boundary inside the source. */
  scan(source: string | Uint8Array, start: number): void {
    if (latest && latest !== this && latest.index < latest.length) {
      latest.types = latest.types.slice(0, latest.length);
      latest.offsets = latest.offsets.slice(0, latest.length + 1);
    }
    latest = this;
    this.types = this.#kernel.types;
    this.offsets = this.#kernel.offsets;
    this.index = 0;
    this.length = this.#scanWindow(source, start, "");

    // A token fills the window. Open it again at the start of the next, until it ends.
    for (let origin = start; this.length === 0; ) {
      const resume = this.#safeCut();
      const opening = this.#openingAt(resume);
      if (opening) {
        origin += resume - opening.length;
        this.length = this.#scanWindow(source, origin, opening);
      } else {
        [this.types[0], this.offsets[1]] = tokenByCore(source, start, this.#idents);
        this.length = 1;
      }
      this.offsets[0] = start;
    }
  }

  /** Scans the window at `origin`, its start replaced by `opening`, and counts the tokens that are sure. */
  #scanWindow(source: string | Uint8Array, origin: number, opening: string): number {
    const kernel = this.#kernel;
    const end = Math.min(origin + this.#size, source.length);
    copyIn(kernel, source, origin, end, this.#idents === "browser");
    for (let i = 0; i < opening.length; i++) kernel.text[i] = opening.charCodeAt(i);
    let count = kernel.scan(end - origin, origin);
    if (end < source.length) while (count > 0 && kernel.offsets[count] > end - MARGIN) count--;
    return count;
  }

  /** An offset near the end of the window, inside the token that fills it but inside no escape. */
  #safeCut(): number {
    const { text } = this.#kernel;
    const cut = this.#size - 2 * MARGIN;
    for (let at = cut - 1; at >= cut - LONGEST_ESCAPE; at--) {
      let backslashes = 0;
      while (text[at - backslashes] === REVERSE_SOLIDUS) backslashes++;
      if (backslashes > 0) return backslashes % 2 === 1 ? at : cut;
    }
    return cut;
  }

  /** A text that puts the kernel in the state that it had at `cut`, where the kernel can go on from there. */
  #openingAt(cut: number): string | undefined {
    const { types, text } = this.#kernel;
    switch (types[0]) {
      case Type.COMMENT:
        return "/*";
      case Type.STRING:
      case Type.BAD_STRING:
        return String.fromCharCode(text[0]);
      case Type.BAD_URL:
        return "url((";
      case Type.URL:
        return text[cut - 1] > SPACE ? "url(x" : undefined;
    }
    return undefined;
  }
}
