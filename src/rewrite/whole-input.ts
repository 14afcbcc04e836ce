import { firstOffset } from "../core/options.ts";
import { defaultFinder } from "../lexer/finder.ts";
import type { RoleOptions } from "../roles/token.ts";
import { meansBlockContents } from "../structure/options.ts";
import type { Edit } from "./edit-list.ts";
import { InputSlice } from "./input-slice.ts";
import { Rewriter } from "./rewriter.ts";
import type { Visitor } from "./types.ts";
import { handlersOf } from "./visitor.ts";

/** Calls the visitor's handlers for the statements of `css`, and returns it with their changes. All else stays as it was. */
export function rewrite(css: string, visitor: Visitor, options?: RoleOptions): string {
  const changes = edits(css, visitor, options);
  return new InputSlice(css, 0).edited(0, css.length, changes);
}

/** The changes that `rewrite` would make, in order and not overlapping. Use them for a source map or an editor. */
export function edits(css: string, visitor: Visitor, options?: RoleOptions): Edit[] {
  const start = firstOffset(css);
  const rewriter = new Rewriter(handlersOf(visitor), {
    isBlockContents: meansBlockContents(options?.context),
  });
  const { queue, writer } = rewriter;
  writer.source = new InputSlice(css, 0);
  queue.input.parseAll(css, start, defaultFinder(css.length), () => {
    const promise = rewriter.run();
    if (promise === undefined) return;
    // Nobody else can handle its rejection, which would end the process.
    promise.then(undefined, () => {});
    throw new TypeError("a handler returned a promise, which only streamRewrite can wait for");
  });
  writer.end(css.length);
  return writer.edits.take().edits;
}
