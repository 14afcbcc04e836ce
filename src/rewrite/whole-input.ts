import { firstOffset } from "../core/options.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { InputSlice } from "./records/input-slice.ts";
import { Rewriter } from "./rewriter.ts";
import type { RewriteOptions, Visitor } from "./types.ts";
import { type Edit, EditWriter } from "./write/edit-writer.ts";
import { TextWriter } from "./write/text-writer.ts";

/**
 * Calls the visitor's handlers for the statements of `css`, and returns it with their changes. All else stays as it was.
 * A list of visitors runs in one pass, and each sees the changes of those before it.
 */
export function rewrite(
  css: string,
  visitor: Visitor | readonly Visitor[],
  options?: RewriteOptions,
): string {
  const source = sourceOf(css);
  const writer = new TextWriter(source);
  runAll(new Rewriter(source, visitor, writer, options), source);
  return writer.take();
}

/** The changes that `rewrite` would make, in order and not overlapping. Use them for a source map or an editor. */
export function edits(css: string, visitor: Visitor | readonly Visitor[], options?: RewriteOptions): Edit[] {
  const source = sourceOf(css);
  const writer = new EditWriter(css);
  runAll(new Rewriter(source, visitor, writer, options, { isForEdits: true }), source);
  return writer.edits;
}

function sourceOf(css: string): InputSlice {
  return new InputSlice(css, 0, { line: 1, column: 1 - firstOffset(css) });
}

function runAll(rewriter: Rewriter, source: InputSlice): void {
  const { text } = source;
  const start = firstOffset(text);
  if (start > 0) rewriter.reader.byteOrderMark(start);
  rewriter.reader.input.parseAll(text, start, defaultFinder(text.length), () => {
    const promise = rewriter.run();
    if (promise === undefined) return;
    // Nobody else can handle its rejection, which would end the process.
    promise.then(undefined, () => {});
    throw new TypeError("a handler returned a promise, which only streamRewrite can wait for");
  });
}
