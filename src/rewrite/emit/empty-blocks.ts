// `removeIfEmpty`: a block goes if nothing fills it. `fillsBlock` says what does.
import { atRuleSyntax } from "../../structure/at-rules.ts";
import type { Side } from "../guard/guard.ts";
import { trimmedRange } from "../records/closers.ts";
import { checkHeld } from "../records/limits.ts";
import type { Statement } from "../records/statement.ts";
import type { Draft, DraftSink } from "./draft.ts";

export const BESIDE: Side[] = ["before", "replacement", "after"];
const INSIDE: Side[] = ["prepended", "appended"];

/** Whether more than comments has been added on these sides. */
export function adds({ additions }: Draft, sides: Side[]): boolean {
  if (!additions) return false;
  return sides.some((side) => additions[side].some(({ statements }) => statements.some(isStatement)));
}

function isStatement({ kind }: Statement): boolean {
  return kind !== "comment" && kind !== "end";
}

/** Whether the draft, or the text that was added beside it, keeps the block around it from being empty. */
function fillsBlock(draft: Draft, isRemoved: boolean): boolean {
  return (!isRemoved && !draft.statement.isBlank) || adds(draft, BESIDE);
}

/** Whether its block goes unless its contents fill it. */
function goesIfEmpty(draft: Draft): boolean {
  if (draft.removal !== "if-empty" || adds(draft, INSIDE)) return false;
  const { statement } = draft;
  return (
    statement.kind !== "at-rule" ||
    !atRuleSyntax(statement.name)?.definesName ||
    !trimmedRange(statement.body)
  );
}

/** Whether a held draft is left out of the output, as things stand. */
export function isGone(draft: Draft): boolean {
  if (draft.removal !== "if-empty") return draft.isRemoved;
  return draft.isWhole && draft.held?.fillCount === 0 && goesIfEmpty(draft);
}

/** Brings the counts and the lists of the held blocks around a draft up to date, after a change to it. */
export function recount(draft: Draft): void {
  for (; draft.parent?.held; draft = draft.parent) {
    const { held } = draft.parent;
    const isNowGone = isGone(draft);
    if (isNowGone !== draft.wasGone) held.sharedList = undefined;
    draft.wasGone = isNowGone;
    if (draft.isCounted === fillsBlock(draft, isNowGone)) return;
    draft.isCounted = !draft.isCounted;
    held.fillCount += draft.isCounted ? 1 : -1;
  }
}

/** A draft that is kept back, and the length of all that has been kept back before it. */
interface Step {
  draft: Draft;
  /** For a draft that is removed: its last statement. */
  last: Statement | undefined;
  opensBlock: boolean;
  offset: number;
}

/** Keeps an open block back for as long as nothing fills it. If it ends so, it is never passed on. */
export class EmptyBlocks implements DraftSink {
  readonly #sink: DraftSink;
  /** The most text to keep back. A block that is longer stays. */
  readonly #maxLength: number;
  /** A queue, from `#first` on. Its first step opens a block, and all the blocks in it are still open. */
  readonly #steps: Step[] = [];
  #first = 0;
  /** Where the text of the steps ends, on the scale of their offsets. */
  #offset = 0;

  constructor(sink: DraftSink, maxLength: number = Number.MAX_VALUE) {
    this.#sink = sink;
    this.#maxLength = maxLength;
  }

  get isIdle(): boolean {
    return this.#steps.length === this.#first;
  }

  keep(draft: Draft): void {
    const mayGo = goesIfEmpty(draft);
    if (!this.isIdle && fillsBlock(draft, mayGo)) this.#release(Infinity);
    if (mayGo || !this.isIdle) this.#putOff(draft, undefined, mayGo);
    else this.#sink.keep(draft);
  }

  close(draft: Draft, closer: Statement): void {
    if (!this.isIdle) this.#release(adds(draft, INSIDE) ? Infinity : closer.length);
    if (this.isIdle) this.#sink.close(draft, closer);
    else {
      let step: Step;
      do step = this.#steps.pop() as Step;
      while (!step.opensBlock);
      this.#offset = step.offset;
      this.remove(draft, closer);
    }
  }

  remove(draft: Draft, last: Statement): void {
    if (!this.isIdle && fillsBlock(draft, true)) this.#release(Infinity);
    if (this.isIdle) this.#sink.remove(draft, last);
    else if (draft.additions) this.#putOff(draft, last, false);
  }

  #putOff(draft: Draft, last: Statement | undefined, opensBlock: boolean): void {
    const count = this.#steps.push({ draft, last, opensBlock, offset: this.#offset }) - this.#first;
    checkHeld(count, draft.statement.inputStart);
    this.#offset += draft.statement.length;
    this.#release(0);
  }

  /** Passes on the blocks that would be too long with this much more text. They stay. `Infinity` passes on all. */
  #release(extraLength: number): void {
    const steps = this.#steps;
    for (; this.#first < steps.length; this.#first++) {
      const { draft, last, opensBlock, offset } = steps[this.#first];
      if (opensBlock && this.#offset - offset + extraLength <= this.#maxLength) break;
      if (last) this.#sink.remove(draft, last);
      else this.#sink.keep(draft);
    }
    if (2 * this.#first < steps.length) return;
    steps.splice(0, this.#first);
    this.#first = 0;
  }
}
