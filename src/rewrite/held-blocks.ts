// The blocks that `onEnd` holds. Each is a small tree of drafts, which can be as deep as the input, so nothing here recurses.
import { Draft, type DraftSink } from "./draft.ts";
import { EmptyBlocks } from "./empty-blocks.ts";
import { textWithoutSemicolon } from "./field-edits.ts";
import { Layout } from "./layout.ts";
import { Separators } from "./separators.ts";
import type { Statement } from "./statement.ts";
import { TextWriter } from "./text-writer.ts";

/** Goes through a held draft and all that it holds so far. It passes over a block's contents if `enter` returns false. */
export function walk(root: Draft, enter: (draft: Draft) => boolean, leave: (draft: Draft) => void): void {
  if (!enter(root)) return;
  const open = [{ draft: root, index: 0 }];
  while (open.length > 0) {
    const top = open[open.length - 1];
    const child = top.draft.held?.contents.at(top.index++);
    if (!child) {
      open.pop();
      leave(top.draft);
    } else if (enter(child)) {
      if (child.held) open.push({ draft: child, index: 0 });
      else leave(child);
    }
  }
}

/** Gives a block that has ended to `sink`, with all that it holds. */
export function writeBlock(root: Draft, sink: DraftSink): void {
  const enter = (draft: Draft): boolean => {
    if (draft.isRemoved) sink.remove(draft, draft.held?.closer ?? draft.statement);
    else sink.keep(draft);
    return !draft.isRemoved;
  };
  walk(root, enter, (draft) => draft.held && sink.close(draft, draft.held.closer as Statement));
}

/** Ends the time for changes to a held block, and to all that it holds. */
export function finishBlock(root: Draft): void {
  walk(
    root,
    () => true,
    (draft) => draft.finish(),
  );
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
  writeBlock(alone, new EmptyBlocks(layout, Infinity));
  layout.flush();
  separators.flush();
  return writer.take();
}
