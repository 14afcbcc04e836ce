// Calls one visitor's handlers for the statements that it is given, and passes on what is left and what was added.
import { opensKeyframes } from "../../structure/at-rules.ts";
import { Draft, type Handler, type Shared } from "../emit/draft.ts";
import { Emitter } from "../emit/emitter.ts";
import { recount } from "../emit/empty-blocks.ts";
import { BlockWriter, walk } from "../emit/held-blocks.ts";
import { type Place, placeAfter, placeInside } from "../guard/place.ts";
import { isOutdated, updated } from "../guard/reparse.ts";
import { splitDeclarations } from "../read/parse.ts";
import { checkDepth, checkHeld } from "../records/limits.ts";
import { NO_CHANGES, type Sink, type Statement } from "../records/statement.ts";
import { type Drafter, detach, type NodeDraft, nodeOf, RewriteNode } from "./nodes.ts";
import type { Handlers } from "./visitor.ts";

/** What the stages of one rewrite have in common. */
export interface Pass extends Pick<Shared, "indent" | "isForEdits"> {
  /** On a stream: the most text that `removeIfEmpty` may hold. */
  readonly maxHeldLength?: number;
  /** Is told how much text the block at `offset` holds for `onEnd`, and can throw to stop the work. */
  readonly onHeld?: (length: number, offset: number) => void;
  /** Is called before each handler, and can throw to stop the work. */
  readonly beforeHandler?: () => void;
}

export class Stage implements Sink {
  /** Whether it needs each declaration on its own. Whether its visitor holds blocks shows only once that has run. */
  needsDeclarations: boolean;
  readonly #handlers: Handlers;
  readonly #pass: Pass;
  readonly #shared: Shared;
  readonly #output: Emitter;
  readonly #blockWriter: BlockWriter<RewriteNode>;

  /** The statements from `#index` up to `#count` are to be visited. A batch is faster than one statement at a time. */
  #input: (Statement | undefined)[] = [];
  #index = 0;
  #count = 0;
  /** A handler's promise, and the draft that the handler was called for. */
  #promise: PromiseLike<unknown> | undefined = undefined;
  #awaited: NodeDraft | undefined = undefined;
  /** Whitespace that goes before that of the next statement. */
  #space = "";

  /** The innermost open block, and how many there are. */
  #block: NodeDraft | undefined = undefined;
  #depth = 0;
  /** The place of the next statement, and the node before it. */
  #place: Place;
  #previous: NodeDraft["previous"] = undefined;
  /** The outermost `@keyframes` that is open. */
  #keyframes: NodeDraft | undefined = undefined;
  /** How many blocks are open inside one that has been removed. */
  #skippedDepth = 0;
  /** The outermost block that `onEnd` holds, and how much text it has so far. */
  #holder: NodeDraft | undefined = undefined;
  #heldLength = 0;

  constructor(handlers: Handlers, sink: Sink, place: Place, pass: Pass) {
    this.needsDeclarations = pass.indent || handlers.declaration !== undefined;
    this.#handlers = handlers;
    this.#pass = pass;
    this.#shared = { indent: pass.indent, isForEdits: pass.isForEdits, indentUnit: undefined, heldCount: 0 };
    this.#place = place;
    this.#output = new Emitter(sink, this.#shared, pass.maxHeldLength);
    this.#blockWriter = new BlockWriter(this.#output, RewriteNode.finish);
  }

  write(statement: Statement): void {
    this.#input[this.#count++] = statement;
  }

  /** Visits all that it has been given. If a handler returns a promise, this returns that: await it, and call again. */
  run(): PromiseLike<unknown> | undefined {
    const awaited = this.#awaited;
    this.#awaited = this.#promise = undefined;
    if (awaited?.phase === "handler") this.#afterHandler(awaited);
    else if (awaited) this.#endHeld(awaited);
    while (this.#promise === undefined && this.#index < this.#count) {
      const statement = this.#input[this.#index] as Statement;
      // The array keeps its room, since growing it again for each batch would cost a twentieth.
      this.#input[this.#index++] = undefined;
      const isDeclaration = statement.kind === "declaration" || statement.kind === "declarations";
      if (isDeclaration && this.#needsNoDraft(statement)) this.#visitWithoutDraft(statement);
      else this.#take(statement);
    }
    if (this.#promise === undefined) this.#count = this.#index = 0;
    return this.#promise;
  }

  /** Whether a declaration is as it was parsed, is not held or skipped, and leaves the place as it is. */
  #needsNoDraft(statement: Statement): boolean {
    const { isAmongRules, followsMisplacedRule } = this.#place;
    if (this.#holder !== undefined || isAmongRules || followsMisplacedRule || this.#space !== "")
      return false;
    return this.#block?.removal !== "always" && (statement.changes === NO_CHANGES || !isOutdated(statement));
  }

  #take(statement: Statement): void {
    if (this.#space !== "") {
      statement = statement.withSpace(this.#space + statement.space);
      this.#space = "";
    }
    const { kind } = statement;
    if (this.#block?.isRemoved && (kind !== "close" || this.#skippedDepth > 0))
      this.#skippedDepth += statement.hasBlock ? 1 : kind === "close" ? -1 : 0;
    else if (kind === "close") this.#close(statement);
    else if (statement.changes !== NO_CHANGES && isOutdated(statement))
      this.#takeInstead(updated(statement, this.#place));
    else if (kind === "declarations") this.#takeInstead(splitDeclarations(statement));
    else if (kind === "space") this.#space = statement.space;
    else this.#visit(statement);
  }

  /** Puts these statements in the place of those that have been taken. Only near the start of a batch is there no room. */
  #takeInstead(statements: Statement[]): void {
    if (statements.length > this.#index) {
      this.#input = [...statements, ...this.#input.slice(this.#index, this.#count)];
      this.#count = this.#input.length;
      this.#index = 0;
    } else for (const statement of statements.reverse()) this.#input[--this.#index] = statement;
  }

  #visit(statement: Statement): void {
    const draft = this.#newDraft(statement);
    if (this.#holder) this.#hold(draft);
    const handler = draft.kind === "rule" ? this.#handlers.rule : this.#handlers[draft.kind];
    if (handler === undefined || this.#call(handler, nodeOf(draft), this.#handlers.visitor))
      this.#afterHandler(draft);
    else this.#awaited = draft;
  }

  /** Most declarations are at most read. Making a draft only for the others makes a rewrite a tenth faster. */
  #visitWithoutDraft(statement: Statement): void {
    const handler = this.#handlers.declaration;
    let node: RewriteNode | undefined;
    if (handler !== undefined) {
      node = new RewriteNode("declaration", statement, this.#block, this.#newDraft);
      const hasEnded = this.#call(handler, node, this.#handlers.visitor);
      const draft = RewriteNode.afterHandler(node, !hasEnded);
      if (draft !== undefined) {
        if (hasEnded) this.#afterHandler(draft);
        else this.#awaited = draft;
        return;
      }
    }
    if (!this.#output.tryToWrite(statement, this.#isLastInBlock(statement)))
      this.#output.keep(this.#newDraft(statement));
    this.#previous = node ?? statement;
  }

  readonly #newDraft: Drafter = (statement) => {
    const kind = statement.kind === "rule" && this.#keyframes ? "keyframe" : statement.kind;
    return new Draft(kind, statement, this.#block, this.#previous, this.#place, this.#shared);
  };

  /** Returns whether the handler has ended. */
  #call(handler: Handler, node: RewriteNode, visitor?: object): boolean {
    this.#pass.beforeHandler?.();
    const result = handler.call(visitor, node as never);
    if (result === undefined || !isPromise(result)) return true;
    this.#promise = result;
    return false;
  }

  #afterHandler(draft: NodeDraft): void {
    if (draft.statement.hasBlock) {
      this.#open(draft);
      return;
    }
    this.#place = placeAfter(draft.place, draft.received);
    if (draft.isNode) this.#previous = draft;
    if (this.#holder) {
      draft.phase = "held";
      return;
    }
    RewriteNode.finish(draft);
    if (draft.isRemoved) this.#output.remove(draft, draft.statement);
    else if (
      draft.additions ||
      draft.place.isAmongRules ||
      !this.#output.tryToWrite(draft.statement, this.#isLastInBlock(draft.statement))
    )
      this.#output.keep(draft);
  }

  /** Whether nothing will come between this declaration and the `}` after it, so that it needs no `;`. */
  #isLastInBlock({ ending, end }: Statement): boolean {
    if (ending !== "closer" || this.#index === this.#count || this.#block?.additions) return false;
    const next = this.#input[this.#index] as Statement;
    return next.kind === "close" && next.start === end && next.spaceStart === end && next.start < next.end;
  }

  #open(draft: NodeDraft): void {
    const { received } = draft;
    checkDepth(++this.#depth, received.inputStart);
    // A node inside it keeps it alive, as its `parent`.
    detach(received.origin);
    this.#block = draft;
    this.#place = placeInside(draft.place, draft.statement);
    this.#previous = undefined;
    if (received.kind === "at-rule" && opensKeyframes(received.name)) this.#keyframes ??= draft;
    if (draft.held && !this.#holder) {
      this.needsDeclarations = true;
      this.#holder = draft;
      this.#shared.heldCount = 1;
      this.#heldLength = received.end - received.start;
    }
    draft.phase = this.#holder ? "held" : "open";
    if (!this.#holder && !draft.isRemoved) this.#output.keep(draft);
  }

  #hold(draft: NodeDraft): void {
    const held = (draft.parent as NodeDraft).hold();
    held.contents.push(draft);
    if ((draft.isCounted = !draft.statement.isBlank)) held.fillCount++;
    if (draft.statement.hasBlock) draft.hold();
    checkHeld(this.#shared.heldCount++, draft.statement.inputStart);
    this.#countHeld(draft.statement);
  }

  #countHeld({ length }: Statement): void {
    this.#heldLength += length;
    this.#pass.onHeld?.(this.#heldLength, (this.#holder as NodeDraft).statement.inputStart);
  }

  #close(closer: Statement): void {
    const block = this.#block as NodeDraft;
    closer.isAmbiguous = block.statement.isAmbiguous;
    block.endsInMisplacedRule = this.#place.followsMisplacedRule;
    this.#depth--;
    this.#block = block.parent;
    this.#place = placeAfter(block.place, block.received);
    this.#previous = block;
    if (this.#keyframes === block) this.#keyframes = undefined;
    if (block.held) {
      this.#countHeld(closer);
      block.held.closer = closer;
      recount(block);
      if (block.isRemoved) block.held.endHandlers.length = 0;
      this.#endHeld(block);
      return;
    }
    RewriteNode.finish(block);
    if (block.isRemoved) this.#output.remove(block, closer);
    else this.#output.close(block, closer);
  }

  /** Calls the handlers that wait for a block. Then it passes the block on, unless one around it is held too. */
  #endHeld(block: NodeDraft): void {
    const { endHandlers } = block.hold();
    for (let handler = endHandlers.shift(); handler; handler = endHandlers.shift()) {
      if (this.#call(handler, nodeOf(block))) continue;
      this.#awaited = block;
      return;
    }
    // A handler may have renamed an at-rule around it, which changes the place.
    this.#place = placeAfter(block.place, block.received);
    if (block !== this.#holder) return;
    this.#holder = undefined;
    this.#shared.heldCount = 0;
    walk(block, this.#blockWriter);
  }
}

function isPromise(result: unknown): result is PromiseLike<unknown> {
  return typeof (result as Partial<PromiseLike<unknown>> | null)?.then === "function";
}
