// How the output of a stream declares its encoding. Text that was decoded from bytes will be saved as UTF-8, so its
// `@charset` must not name another encoding.
import { BYTE_ORDER_MARK } from "../core/char-codes.ts";
import { character } from "../core/characters.ts";
import { encodingOf } from "./labels.ts";
import type { Pipeline } from "./pipeline.ts";
import { isUnfinishedCharset, SNIFF_LIMIT } from "./sniff.ts";

/** Corrects the start of the output of a stream that `pipeline` reads. */
export class OutputEncoding {
  readonly #pipeline: Pipeline;
  /** The start of the output, held back while it may still become an `@charset` rule. */
  #held = "";
  #hasStarted = false;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Takes the next piece of output, and returns the text to write now. */
  declareIn(piece: string): string {
    const { encoding } = this.#pipeline;
    if (this.#hasStarted || encoding === undefined) return piece;
    this.#held += piece;
    return this.#held.length < SNIFF_LIMIT && isUnfinishedCharset(this.#held) ? "" : this.end();
  }

  /** Returns the text that is still held back. */
  end(): string {
    if (this.#hasStarted) return "";
    this.#hasStarted = true;
    const { encoding, hadBom } = this.#pipeline;
    const head = this.#held.replace(/^@charset "([^"\n\r\f\\]*)";/, (rule, label: string) => {
      // A byte-order mark or a protocol can make bytes UTF-8 against their label.
      const isRight = encoding === "utf-8" && (encodingOf(label) ?? "utf-8").startsWith("utf-");
      return isRight ? rule : '@charset "utf-8";';
    });
    this.#held = "";
    // The decoder drops a byte-order mark, but that may be all that declares the encoding.
    return hadBom ? character(BYTE_ORDER_MARK) + head : head;
  }
}
