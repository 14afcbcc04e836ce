// Text that was decoded from bytes will be saved as UTF-8, so its `@charset` must not name another encoding.
import { encodingOf } from "../stream/labels.ts";
import { isUnfinishedCharset, SNIFF_LIMIT } from "../stream/sniff.ts";

/** Passes a text on in pieces, with `utf-8` as the label of a leading `@charset` where that is needed. */
export class CharsetRelabeller {
  /** The start of the text, while it may yet become that rule. */
  held = "";
  #isDecided = false;

  /** `encoding` is that of the bytes, or undefined for a source of text. */
  write(piece: string, encoding: string | undefined): string {
    if (this.#isDecided || encoding === undefined) return piece;
    const head = this.held + piece;
    this.#isDecided = head.length >= SNIFF_LIMIT || !isUnfinishedCharset(head);
    this.held = this.#isDecided ? "" : head;
    if (!this.#isDecided) return "";
    return head.replace(/^@charset "([^"\n\r\f\\]*)";/, (rule, label: string) => {
      // A byte-order mark or a protocol can make bytes UTF-8 against their label.
      const isRight = encoding === "utf-8" && (encodingOf(label) ?? "utf-8").startsWith("utf-");
      return isRight ? rule : '@charset "utf-8";';
    });
  }
}
