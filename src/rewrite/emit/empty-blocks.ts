// `removeIfEmpty`: keeps a block back for as long as it holds only comments. If it ends so, it is never passed on.

import type { Side } from "../guard/guard.ts";
import { checkHeld } from "../records/limits.ts";
import type { Statement } from "../records/statement.ts";
import type { Draft, DraftSink } from "./draft.ts";

/** A draft that is kept back, and the length of all that has been kept back before it. */
interface Step {
  draft: Draft;
  /** For a draft that is removed: its last statement. */
  last: Statement | undefined;
  offset: number;
}

function addsStatement({ additions }: Draft, side: Side): boolean {
  return additions?.[side].some(({ statements }) => statements.some(isStatement)) === true;
}

function isStatement({ kind }: Statement): boolean {
  return kind !== "comment" && kind !== "end";
}

/** Whether the draft, or the text that was added beside it, keeps the block around it from being empty. */
function fillsBlock(draft: Draft, isRemoved: boolean): boolean {
  if (!isRemoved && draft.kind !== "comment") return true;
  return (
    addsStatement(draft, "before") || addsStatement(draft, "replacement") || addsStatement(draft, "after")
  );
}

/** Whether a held block is empty now. */
export function isEmpty(block: Draft): boolean {
  if (addsStatement(block, "prepended") || addsStatement(block, "appended")) return false;
  return !block.held?.contents.some((draft) => fillsBlock(draft, draft.isRemoved));
}

export class EmptyBlocks implements DraftSink {
  readonly #sink: DraftSink;
  /** The most text to keep back. A block that is longer stays. */
  readonly #maxLength: number;
  #steps: Step[] = [];
  /** Where the text of the steps ends, on the scale of their offsets. */
  #offset = 0;
  /** The first step of each open block that is empty so far. The outermost comes first. */
  #blocks: Step[] = [];

  constructor(sink: DraftSink, maxLength: number) {
    this.#sink = sink;
    this.#maxLength = maxLength;
  }

  get isIdle(): boolean {
    return this.#blocks.length === 0 && this.#sink.isIdle;
  }

  keep(draft: Draft): void {
    const mayGo = draft.removal === "if-empty" && !addsStatement(draft, "prepended");
    if (this.#blocks.length > 0 && fillsBlock(draft, mayGo)) this.#release(this.#blocks.length);
    if (mayGo || this.#blocks.length > 0) this.#putOff(draft, undefined, mayGo);
    else this.#sink.keep(draft);
  }

  close(draft: Draft, closer: Statement): void {
    if (this.#blocks.length > 0) {
      if (addsStatement(draft, "appended")) this.#release(this.#blocks.length);
      else this.#releaseLongBlocks(closer.length);
    }
    const first = this.#blocks.pop();
    if (first) {
      this.#steps.length = this.#steps.lastIndexOf(first);
      this.#offset = first.offset;
      this.remove(draft, closer);
    } else this.#sink.close(draft, closer);
  }

  remove(draft: Draft, last: Statement): void {
    if (this.#blocks.length > 0 && fillsBlock(draft, true)) this.#release(this.#blocks.length);
    if (this.#blocks.length === 0) this.#sink.remove(draft, last);
    else if (draft.additions) this.#putOff(draft, last, false);
  }

  #putOff(draft: Draft, last: Statement | undefined, opensBlock: boolean): void {
    const step = { draft, last, offset: this.#offset };
    checkHeld(this.#steps.push(step), draft.statement.inputStart);
    if (opensBlock) this.#blocks.push(step);
    this.#offset += draft.statement.length;
    this.#releaseLongBlocks(0);
  }

  /** Gives up on the blocks that would be too long with this much more text. */
  #releaseLongBlocks(extraLength: number): void {
    const oldest = this.#offset + extraLength - this.#maxLength;
    let count = 0;
    while (count < this.#blocks.length && this.#blocks[count].offset < oldest) count++;
    if (count > 0) this.#release(count);
  }

  /** Passes on this many of the outermost blocks, which stay, and all that comes before the next. */
  #release(count: number): void {
    const steps = this.#steps;
    const blocks = this.#blocks;
    const isAll = count === blocks.length;
    this.#steps = isAll ? [] : steps.splice(steps.indexOf(blocks[count]));
    this.#blocks = isAll ? [] : blocks.slice(count);
    for (const { draft, last } of steps) {
      if (last) this.#sink.remove(draft, last);
      else this.#sink.keep(draft);
    }
  }
}
