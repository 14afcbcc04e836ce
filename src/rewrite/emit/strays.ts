// In a block that holds only rules, browsers take a stray `;` or declaration for the start of the next selector, and drop
// that rule. If it is removed, they must not drop the one after it in its place, nor one that is appended. So a stray `;`
// goes with the rule, as it does at the top level. Other text stays, and gets a `{}` to end it.
import { IN_BLOCK, isMisplaced } from "../guard/place.ts";
import { parseAfter } from "../read/parse.ts";
import type { Statement } from "../records/statement.ts";
import type { Addition, Draft, DraftSink } from "./draft.ts";
import { adds, BESIDE } from "./empty-blocks.ts";

/** Past this many steps, or this much input, the stray `;` are written, and count as text. */
const MOST_STEPS = 1024;
const MOST_LENGTH = 65_536;

/** A draft that waits to see what follows. For one that is removed, `last` is its last statement. */
interface Step {
  draft: Draft;
  last: Statement | undefined;
}

export class Strays implements DraftSink {
  readonly #sink: DraftSink;
  /** What has come since the first stray `;`, or since `#removed`. */
  #steps: Step[] = [];
  /** Whether the output has stray text since its last rule. */
  #hasText = false;
  /** The removed rule that ended that text. It needs no `{}` in its place if nothing follows it. */
  #removed: Draft | undefined = undefined;

  constructor(sink: DraftSink) {
    this.#sink = sink;
  }

  get isIdle(): boolean {
    return this.#steps.length === 0 && !this.#hasText;
  }

  keep(draft: Draft): void {
    if (draft.place.isAmongRules) this.#take(draft, undefined);
    else this.#sink.keep(draft);
  }

  remove(draft: Draft, last: Statement): void {
    if (draft.place.isAmongRules) this.#take(draft, last);
    else this.#sink.remove(draft, last);
  }

  close(draft: Draft, closer: Statement): void {
    const appended = draft.additions?.appended ?? [];
    const needsEnd =
      !this.isIdle && appended.some(({ statements }) => statements.some(({ hasBlock }) => hasBlock));
    if (needsEnd) this.#dropSemicolons();
    const end = needsEnd && this.#hasText ? "{}" : draft.endsInMisplacedRule && appended.length > 0 && ";";
    this.#release();
    this.#sink.close(end ? withAdded(draft, "appended", end) : draft, closer);
  }

  #take(draft: Draft, last: Statement | undefined): void {
    const { statement, place } = draft;
    const writesMore = (!last && !statement.isBlank) || adds(draft, BESIDE);
    if (this.#removed && writesMore) this.#endText();
    if (statement.hasBlock && (!last || draft.additions?.replacement.length)) this.#release();
    else if (statement.hasBlock) {
      this.#dropSemicolons();
      this.#hasText ||= place.stray !== "nothing" && adds(draft, ["before"]);
      if (this.#hasText) this.#removed ??= draft;
    } else if (isMisplaced(place, statement) ? writesMore : place.stray !== "nothing" && adds(draft, BESIDE))
      this.#hasText = true;

    const mustWait = this.#steps.length > 0 || this.#removed !== undefined || statement.kind === "semicolon";
    if (mustWait) this.#steps.push({ draft, last });
    else this.#pass(draft, last);
    if (this.#removed === draft && writesMore) this.#endText();
    if (!this.#hasWaitedTooLong(statement)) return;
    this.#endText();
    this.#hasText = true;
  }

  #hasWaitedTooLong({ inputEnd }: Statement): boolean {
    const steps = this.#steps;
    if (steps.length === 0) return false;
    return steps.length >= MOST_STEPS || inputEnd - steps[0].draft.statement.inputStart > MOST_LENGTH;
  }

  #dropSemicolons(): void {
    for (const step of this.#steps) if (step.draft.kind === "semicolon") step.last = step.draft.statement;
  }

  #endText(): void {
    for (const step of this.#steps)
      if (step.draft === this.#removed) step.draft = withAdded(step.draft, "replacement", "{}");
    this.#release();
  }

  #release(): void {
    this.#hasText = false;
    this.#removed = undefined;
    if (this.#steps.length === 0) return;
    for (const { draft, last } of this.#steps) this.#pass(draft, last);
    this.#steps = [];
  }

  #pass(draft: Draft, last: Statement | undefined): void {
    if (last) this.#sink.remove(draft, last);
    else this.#sink.keep(draft);
  }
}

/** A view of a draft, with this text first on one side. The draft is not changed, since reading `text` writes it too. */
function withAdded(draft: Draft, side: "replacement" | "appended", css: string): Draft {
  const addition: Addition = { css, statements: parseAfter(IN_BLOCK, css).slice(0, -2), kind: "text" };
  const view: Draft = Object.create(draft);
  const others = draft.added(side);
  view.additions = draft.additions && { ...draft.additions, [side]: [addition, ...others] };
  return view;
}
