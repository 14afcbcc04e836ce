// The blocks that `onEnd` holds. Each is a small tree of drafts, which can be as deep as the input, so nothing here recurses.

import type { Draft, DraftSink } from "./draft.ts";
import { isGone } from "./empty-blocks.ts";

/** What `walk` calls, before and after the contents of each draft. */
interface Walker<Node> {
  /** Returns whether to go through the draft's contents. */
  enter(draft: Draft<Node>): boolean;
  leave(draft: Draft<Node>): void;
}

type Outer<Node> = { block: Draft<Node>; index: number; outer: Outer<Node> | undefined };

/** Goes through a draft and all that it holds so far. */
export function walk<Node>(root: Draft<Node>, walker: Walker<Node>): void {
  /** The blocks around the present one, each with the index of its next draft. */
  let outer: Outer<Node> | undefined;
  for (let block = root, index = walker.enter(root) ? 0 : (root.held?.contents.length ?? 0); ; ) {
    const contents = block.held?.contents;
    if (contents && index < contents.length) {
      const draft = contents[index++];
      if (walker.enter(draft) && draft.held) {
        outer = { block, index, outer };
        block = draft;
        index = 0;
      } else walker.leave(draft);
    } else {
      walker.leave(block);
      if (!outer) return;
      ({ block, index, outer } = outer);
    }
  }
}

/** Gives a block that has ended to a sink, with all that it holds. */
export class BlockWriter<Node> implements Walker<Node> {
  readonly #sink: DraftSink;
  /** If there is one, it is called for every draft, even inside those that are gone. */
  readonly #finish: ((draft: Draft<Node>) => void) | undefined;
  /** The outermost draft around the walk that is gone. */
  #gone: Draft | undefined = undefined;

  constructor(sink: DraftSink, finish?: (draft: Draft<Node>) => void) {
    this.#sink = sink;
    this.#finish = finish;
  }

  enter(draft: Draft<Node>): boolean {
    if (!this.#gone && isGone(draft)) this.#gone = draft;
    if (!this.#gone) this.#sink.keep(draft);
    return !this.#gone || this.#finish !== undefined;
  }

  leave(draft: Draft<Node>): void {
    const closer = draft.held?.closer;
    if (draft === this.#gone) {
      this.#gone = undefined;
      this.#sink.remove(draft, closer ?? draft.statement);
    } else if (closer && !this.#gone) this.#sink.close(draft, closer);
    this.#finish?.(draft);
  }
}
