import type { Sink, Statement } from "../records/statement.ts";
import type { Draft, DraftSink, Shared } from "./draft.ts";
import { EmptyBlocks } from "./empty-blocks.ts";
import { Layout } from "./layout.ts";
import { Strays } from "./strays.ts";

/**
 * Turns a stage's drafts into statements, through `EmptyBlocks`, `Strays`, `Layout` and `Separators`. Most are complete, have nothing
 * added to them, and come while none of those is waiting for anything. They go straight on, which is a fifth faster.
 */
export class Emitter implements DraftSink {
  readonly #sink: Sink;
  readonly #emptyBlocks: EmptyBlocks;
  readonly #strays: Strays;
  readonly #layout: Layout;
  #isIdle = false;

  constructor(sink: Sink, shared: Shared, maxHeldLength: number | undefined) {
    this.#sink = sink;
    this.#layout = new Layout(sink, shared, true);
    this.#strays = new Strays(this.#layout);
    this.#emptyBlocks = new EmptyBlocks(this.#strays, maxHeldLength);
  }

  /** Passes a statement straight on, if it can. `isLast` says that only the end of its block will follow it. */
  tryToWrite(statement: Statement, isLast = false): boolean {
    const { ending } = statement;
    if (!this.#isIdle || (ending !== "semicolon" && ending !== "block" && !isLast)) return false;
    this.#sink.write(statement);
    return true;
  }

  keep(draft: Draft): void {
    const { statement } = draft;
    const isPlain = draft.additions === undefined && draft.removal === "none";
    if (isPlain && (statement.hasBlock || !draft.place.isAmongRules) && this.tryToWrite(statement)) return;
    this.#emptyBlocks.keep(draft);
    this.#noteIdle();
  }

  close(draft: Draft, closer: Statement): void {
    if (this.#isIdle && draft.additions === undefined && closer.start < closer.end && !closer.isAmbiguous)
      this.#sink.write(closer);
    else {
      this.#emptyBlocks.close(draft, closer);
      this.#noteIdle();
    }
  }

  remove(draft: Draft, last: Statement): void {
    this.#emptyBlocks.remove(draft, last);
    this.#noteIdle();
  }

  #noteIdle(): void {
    this.#isIdle = this.#emptyBlocks.isIdle && this.#strays.isIdle && this.#layout.isIdle;
  }
}
