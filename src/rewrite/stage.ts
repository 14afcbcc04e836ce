// Calls one visitor's handlers for the statements that it is given, and passes on what is left and what was added.
import { atRuleSyntax } from "../structure/at-rules.ts";
import { Draft, type DraftSink, type Indentation } from "./draft.ts";
import { EmptyBlocks, isEmpty } from "./empty-blocks.ts";
import { finishBlock, writeBlock } from "./held-blocks.ts";
import { Layout } from "./layout.ts";
import { checkDepth, checkHeld } from "./limits.ts";
import { nodeOf } from "./nodes.ts";
import { type Place, placeAfter, placeInside } from "./place.ts";
import { isOutdated, update } from "./reparse.ts";
import { Separators } from "./separators.ts";
import { NO_CHANGES, type Sink, type Statement } from "./statement.ts";
import type { Handler, Handlers } from "./visitor.ts";

export interface StageOptions {
  /** The place of the first statement. */
  place: Place;
  indent: boolean;
  /** The most text to keep back for `onEnd` or `removeIfEmpty`. */
  maxHeld: number;
  /** Is called before each handler, and can throw to stop the work. */
  beforeHandler: (() => void) | undefined;
}

/** A handler's promise, which must be awaited before the work goes on. */
export type Pause = PromiseLike<unknown> | undefined;

export class Stage implements Sink {
  /** The statements to visit. Those before `#index` have been taken. */
  input: Statement[] = [];
  #index = 0;
  readonly #handlers: Handlers;
  readonly #options: StageOptions;
  readonly #indentation: Indentation | undefined;
  readonly #output: DraftSink;
  /** What to do once the promise of the last handler has settled. */
  #resume: (() => Pause) | undefined = undefined;

  /** The innermost open block, and how many there are. */
  #block: Draft | undefined = undefined;
  #depth = 0;
  /** The last statement in that block, and the last that is a node. */
  #last: Draft | undefined = undefined;
  #lastNode: Draft | undefined = undefined;
  /** The outermost `@keyframes` that is open. */
  #keyframes: Draft | undefined = undefined;
  /** How many blocks are open inside one that has been removed. */
  #skippedDepth = 0;
  /** The outermost block that `onEnd` holds, and how many statements and how much text it has so far. */
  #holder: Draft | undefined = undefined;
  #heldCount = 0;
  #heldLength = 0;

  constructor(handlers: Handlers, sink: Sink, options: StageOptions) {
    this.#handlers = handlers;
    this.#options = options;
    this.#indentation = options.indent ? { unit: undefined } : undefined;
    this.#output = new EmptyBlocks(
      new Layout(new Separators(sink, true), this.#indentation),
      options.maxHeld,
    );
  }

  write(statement: Statement): void {
    this.input.push(statement);
  }

  /** Visits all of its input. If a handler returns a promise, this returns that: await it, and call again. */
  run(): Pause {
    const resume = this.#resume;
    this.#resume = undefined;
    let pause = resume?.();
    const { input } = this;
    while (pause === undefined && this.#index < input.length) {
      const statement = input[this.#index];
      if (this.#block?.isRemoved && (statement.kind !== "close" || this.#skippedDepth > 0))
        this.#skip(statement);
      else pause = statement.kind === "close" ? this.#close(statement) : this.#visit(statement);
      this.#index++;
    }
    if (pause === undefined && input.length > 0) {
      this.input = [];
      this.#index = 0;
    }
    return pause;
  }

  #skip({ kind, hasBlock }: Statement): void {
    if (hasBlock) this.#skippedDepth++;
    else if (kind === "close") this.#skippedDepth--;
  }

  #visit(statement: Statement): Pause {
    const block = this.#block;
    const last = this.#last;
    const place = last
      ? placeAfter(last.place, last.original)
      : block
        ? placeInside(block.place, block.statement)
        : this.#options.place;
    if (statement.changes !== NO_CHANGES && isOutdated(statement)) {
      update(this.input, this.#index, place);
      statement = this.input[this.#index];
    }
    const kind = statement.kind === "rule" && this.#keyframes ? "keyframe" : statement.kind;
    const draft = new Draft(kind, statement, block, this.#lastNode, place, this.#indentation);
    if (this.#holder) this.#hold(draft);
    const handler = this.#handlerOf(kind);
    const pause = handler && this.#call(handler, draft);
    if (pause) this.#resume = () => this.#afterHandler(draft);
    else this.#afterHandler(draft);
    return pause;
  }

  #handlerOf(kind: Draft["kind"]): Handler | undefined {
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

  #call(handler: Handler, draft: Draft): Pause {
    this.#options.beforeHandler?.();
    const result = handler(nodeOf(draft) as never);
    return result !== undefined && isPromise(result) ? result : undefined;
  }

  #afterHandler(draft: Draft): undefined {
    if (draft.statement.hasBlock) return this.#open(draft);
    this.#last = draft;
    if (draft.isNode) this.#lastNode = draft;
    if (this.#holder) {
      draft.phase = "held";
      return;
    }
    draft.finish();
    if (draft.isRemoved) this.#output.remove(draft, draft.statement);
    else this.#output.keep(draft);
  }

  #open(draft: Draft): undefined {
    const { original } = draft;
    checkDepth(++this.#depth, original.inputStart);
    // Its contents need it as their `parent`.
    nodeOf(draft);
    this.#block = draft;
    this.#last = this.#lastNode = undefined;
    if (original.kind === "at-rule" && atRuleSyntax(original.name)?.block === "keyframes")
      this.#keyframes ??= draft;
    if (draft.held && !this.#holder) {
      this.#holder = draft;
      this.#heldCount = 0;
      this.#heldLength = original.end - original.start;
    }
    draft.phase = this.#holder ? "held" : "open";
    if (!this.#holder && !draft.isRemoved) this.#output.keep(draft);
  }

  #hold(draft: Draft): void {
    draft.parent?.hold().contents.push(draft);
    if (draft.statement.hasBlock) draft.hold();
    checkHeld(++this.#heldCount, draft.statement.inputStart);
    this.#countHeld(draft.statement);
  }

  #countHeld({ length }: Statement): void {
    const { maxHeld } = this.#options;
    if ((this.#heldLength += length) <= maxHeld) return;
    const offset = this.#holder?.statement.inputStart;
    throw new RangeError(
      `the block that onEnd holds at offset ${offset} is longer than maxTokenLength (${maxHeld})`,
    );
  }

  #close(closer: Statement): Pause {
    const block = this.#block as Draft;
    closer.isAmbiguous = block.statement.isAmbiguous;
    this.#depth--;
    this.#block = block.parent;
    this.#last = this.#lastNode = block;
    if (this.#keyframes === block) this.#keyframes = undefined;
    if (block.held) {
      this.#countHeld(closer);
      block.held.closer = closer;
      return this.#endHeld(block, block.isRemoved ? [] : block.held.endHandlers);
    }
    block.finish();
    if (block.isRemoved) this.#output.remove(block, closer);
    else this.#output.close(block, closer);
    return undefined;
  }

  /** Calls the handlers that wait for a block. Then it passes the block on, unless one around it is held too. */
  #endHeld(block: Draft, handlers: Handler[]): Pause {
    for (let i = 0; i < handlers.length; i++) {
      const pause = this.#call(handlers[i], block);
      if (!pause) continue;
      this.#resume = () => this.#endHeld(block, handlers.slice(i + 1));
      return pause;
    }
    if (block === this.#holder) {
      this.#holder = undefined;
      writeBlock(block, this.#output);
      finishBlock(block);
    } else if (block.removal === "if-empty" && isEmpty(block)) block.removal = "always";
    return undefined;
  }
}

function isPromise(result: unknown): result is PromiseLike<unknown> {
  return typeof (result as Partial<PromiseLike<unknown>> | null)?.then === "function";
}
