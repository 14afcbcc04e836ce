// Takes statements from the queue, calls their handlers, and passes them to the writer. `rewrite`, `edits` and
// `streamRewrite` differ only in how they feed it, and in what they do with its edits.
import { innerPlaceOf } from "./changing.ts";
import { placeAfter } from "./containment.ts";
import { RewriteNode } from "./nodes.ts";
import { type Place, STYLE_ATTRIBUTE, TOP_LEVEL } from "./place.ts";
import type { Statement } from "./statement.ts";
import { StatementQueue } from "./statement-queue.ts";
import type { StatementNode } from "./types.ts";
import type { Handlers } from "./visitor.ts";
import { Writer } from "./writer.ts";

interface OpenBlock {
  statement: Statement;
  node: RewriteNode;
  outer: OpenBlock | undefined;
}

export interface RewriterOptions {
  /** Whether the input is the inside of a block, as in a `style` attribute. */
  isBlockContents: boolean;
  /** For a stream, the most output to hold back. There, each node also gets a copy of its text, and so keeps no chunk alive. */
  maxHeld?: number;
}

export class Rewriter {
  readonly queue: StatementQueue;
  readonly writer: Writer;
  readonly #handlers: Handlers;
  /** The place of the next statement. */
  #place: Place;
  readonly #copiesText: boolean;
  #block: OpenBlock | undefined = undefined;
  /** Inside a block that is being removed: how many blocks are open, its own included. Otherwise 0. */
  #removedDepth = 0;
  /** The statement whose handler has returned a promise, and its node. */
  #awaited: [Statement, RewriteNode] | undefined = undefined;

  constructor(handlers: Handlers, { isBlockContents, maxHeld }: RewriterOptions) {
    this.queue = new StatementQueue(isBlockContents);
    this.writer = new Writer(maxHeld ?? Infinity);
    this.#handlers = handlers;
    this.#place = isBlockContents ? STYLE_ATTRIBUTE : TOP_LEVEL;
    this.#copiesText = maxHeld !== undefined;
  }

  /** Handles the statements that are settled. If a handler returns a promise, this returns it: await it, and call again. */
  run(): PromiseLike<unknown> | undefined {
    if (this.#awaited) this.#finish(...this.#awaited);
    this.#awaited = undefined;
    const { queue } = this;
    for (let statement = queue.take(); statement !== undefined; statement = queue.take()) {
      if (this.#removedDepth > 0) this.#skip(statement);
      else if (statement.kind === "close") this.#closeBlock(statement);
      else {
        const promise = this.#visit(statement);
        if (promise) return promise;
      }
    }
    return undefined;
  }

  #visit(statement: Statement): PromiseLike<unknown> | undefined {
    const { source } = this.writer;
    const block = this.#block;
    const handler = this.#handlerOf(statement);
    statement.source = source;
    statement.place = this.#place;
    this.#place = placeAfter(this.#place, statement);
    if (handler === undefined && !statement.hasBlock) {
      this.writer.write(statement);
      return undefined;
    }
    if (this.#copiesText) statement.source = source.copy(statement.start, statement.stop + 1);
    const node = new RewriteNode(statement, block ? (block.node as StatementNode["parent"]) : null);
    if (handler !== undefined) {
      statement.phase = "handler";
      const result = handler(node as never);
      if (result !== undefined && isPromise(result)) {
        this.#awaited = [statement, node];
        return result;
      }
    }
    this.#finish(statement, node);
    return undefined;
  }

  #handlerOf({ kind }: Statement): Handlers[keyof Handlers] {
    const handlers = this.#handlers;
    switch (kind) {
      case "declaration":
        return handlers.declaration;
      case "rule":
        return handlers.rule;
      case "at-rule":
        return handlers.atRule;
      case "keyframe":
        return handlers.keyframe;
      case "comment":
        return handlers.comment;
      default:
        return kind === "invalid" ? handlers.invalid : undefined;
    }
  }

  /** Writes a statement whose handler has ended. */
  #finish(statement: Statement, node: RewriteNode): void {
    statement.phase = statement.hasBlock ? "block" : "done";
    this.writer.write(statement);
    if (!statement.hasBlock) return;
    this.#place = statement.innerPlace = innerPlaceOf(statement);
    this.#block = { statement, node, outer: this.#block };
    if (statement.changes?.removal === "always") this.#removedDepth = 1;
  }

  #skip(statement: Statement): void {
    if (statement.hasBlock) this.#removedDepth++;
    else if (statement.kind === "close" && --this.#removedDepth === 0) this.#closeBlock(statement);
  }

  #closeBlock(closer: Statement): void {
    const { statement, outer } = this.#block as OpenBlock;
    statement.phase = "done";
    this.writer.closeBlock(statement, closer);
    this.#block = outer;
    this.#place = placeAfter(statement.place, statement);
  }
}

function isPromise(result: unknown): result is PromiseLike<unknown> {
  return typeof (result as Partial<PromiseLike<unknown>> | null)?.then === "function";
}
