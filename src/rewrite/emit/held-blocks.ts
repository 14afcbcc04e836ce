// The blocks that `onEnd` holds. Each is a small tree of drafts, which can be as deep as the input, so nothing here recurses.

import { textWithoutSemicolon } from "../records/field-edits.ts";
import type { Statement } from "../records/statement.ts";
import { TextWriter } from "../write/text-writer.ts";
import { Draft, type DraftSink } from "./draft.ts";
import { EmptyBlocks } from "./empty-blocks.ts";
import { Layout } from "./layout.ts";
import { Separators } from "./separators.ts";

/** What `walk` calls, before and after the contents of each draft. */
interface Walker {
  enter(draft: Draft): void;
  leave(draft: Draft): void;
}

interface Outer {
  block: Draft;
  index: number;
  outer: Outer | undefined;
}

/** Goes through a draft and all that it holds so far. */
export function walk(root: Draft, walker: Walker): void {
  walker.enter(root);
  /** The blocks around the present one, each with the index of its next draft. */
  let outer: Outer | undefined;
  for (let block = root, index = 0; ; ) {
    const contents = block.held?.contents;
    if (contents && index < contents.length) {
      const draft = contents[index++];
      walker.enter(draft);
      if (draft.held) {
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
export class BlockWriter implements Walker {
  readonly #sink: DraftSink;
  /** Whether this ends the time for changes. */
  readonly #isFinal: boolean;
  /** The removed draft that the walk is in. */
  #removed: Draft | undefined = undefined;

  constructor(sink: DraftSink, isFinal: boolean) {
    this.#sink = sink;
    this.#isFinal = isFinal;
  }

  enter(draft: Draft): void {
    if (this.#removed) return;
    if (draft.isRemoved) this.#removed = draft;
    else this.#sink.keep(draft);
  }

  leave(draft: Draft): void {
    const closer = draft.held?.closer;
    if (draft === this.#removed) {
      this.#removed = undefined;
      this.#sink.remove(draft, closer ?? draft.statement);
    } else if (closer && !this.#removed) this.#sink.close(draft, closer);
    if (this.#isFinal) draft.finish();
  }
}

/** The text of a whole draft, with its changes and without its final `;`. A clone passes its own fields as `statement`. */
export function textOf(draft: Draft, statement: Statement = draft.statement): string {
  const { kind, additions, indentation } = draft;
  if (kind === "comment" || kind === "invalid") return statement.body;
  if (!statement.hasBlock) return textWithoutSemicolon(statement);
  // The same block, but with nothing beside it.
  const alone = new Draft(kind, statement.withSpace(""), draft.parent, undefined, draft.place, indentation);
  alone.held = draft.held;
  alone.additions = additions && { ...additions, before: [], after: [] };
  const writer = new TextWriter(statement.origin.source);
  const separators = new Separators(writer, false);
  const layout = new Layout(separators, indentation);
  walk(alone, new BlockWriter(new EmptyBlocks(layout, Infinity), false));
  layout.flush();
  separators.flush();
  return writer.take();
}
