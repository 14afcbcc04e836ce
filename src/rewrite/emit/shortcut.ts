import type { Sink, Statement } from "../records/statement.ts";
import type { Draft, DraftSink } from "./draft.ts";

/**
 * A shortcut past `EmptyBlocks`, `Layout` and `Separators`. Most statements are complete, have nothing added to them,
 * and come while none of those is waiting for anything. They go straight on, which makes a rewrite a fifth faster.
 */
export class Shortcut implements DraftSink {
  isIdle = false;
  readonly #longWay: DraftSink;
  readonly #sink: Sink;

  /** `longWay` ends in `sink`. */
  constructor(longWay: DraftSink, sink: Sink) {
    this.#longWay = longWay;
    this.#sink = sink;
  }

  /** Passes a statement on, if it can. `isLast` says that only the end of its block will follow it. */
  tryToWrite(statement: Statement, isLast = false): boolean {
    const { ending } = statement;
    if (!this.isIdle || (ending !== "semicolon" && ending !== "block" && !isLast)) return false;
    this.#sink.write(statement);
    return true;
  }

  keep(draft: Draft): void {
    if (draft.additions === undefined && draft.removal === "none" && this.tryToWrite(draft.statement)) return;
    this.#longWay.keep(draft);
    this.isIdle = this.#longWay.isIdle;
  }

  close(draft: Draft, closer: Statement): void {
    if (this.isIdle && draft.additions === undefined && closer.start < closer.end && !closer.isAmbiguous)
      this.#sink.write(closer);
    else {
      this.#longWay.close(draft, closer);
      this.isIdle = this.#longWay.isIdle;
    }
  }

  remove(draft: Draft, last: Statement): void {
    this.#longWay.remove(draft, last);
    this.isIdle = this.#longWay.isIdle;
  }
}
