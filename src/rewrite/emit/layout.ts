// Puts what a visitor has added in order around its statements, and decides the whitespace before each piece.
import type { Side } from "../guard/guard.ts";
import { IN_BLOCK, TOP_LEVEL } from "../guard/place.ts";
import { parseAfter } from "../read/parse.ts";
import { editedText } from "../records/field-edits.ts";
import type { Sink, Statement } from "../records/statement.ts";
import type { Draft, DraftSink, Shared } from "./draft.ts";
import { declaresEncoding, Separators } from "./separators.ts";

const LINE_ENDS = /[\n\r\f]+/;
/** The last line end of some whitespace, and the indentation after it. */
const LAST_LINE = /(\r\n|[\n\r\f])([ \t]*)$/;

export class Layout implements DraftSink {
  readonly #output: Separators;
  readonly #shared: Shared;
  #isAtStart = true;
  /** With `indent`: the first node of the input. */
  #firstNode: Draft | undefined = undefined;
  /** With `indent`: the whitespace that the statements of this block have before them, if it has any yet. */
  #siblingSpace: string | undefined = undefined;
  /** With `indent`: writes the last draft, given the statement that comes next. */
  #rest: ((next: Statement | undefined) => void) | undefined = undefined;

  /** `isAtStart` is false for a part of the output, such as the text of one node. */
  constructor(sink: Sink, shared: Shared, isAtStart: boolean) {
    this.#output = new Separators(sink, isAtStart);
    this.#shared = shared;
  }

  /** Whether it would now pass on a finished statement with nothing added to it at once, and as it is. */
  get isIdle(): boolean {
    return !this.#shared.indent && this.#output.isIdle;
  }

  keep(draft: Draft): void {
    const { statement } = draft;
    const gap = this.#follow(draft, statement.hasBlock, statement);
    if (draft.additions)
      this.#whenNextIsKnown((next) => this.#writeKept(draft, gap ?? spaceLike(next), next));
    else this.#output.keep(statement, draft.place === TOP_LEVEL);
  }

  close(draft: Draft, closer: Statement): void {
    this.#flush(closer);
    if (draft.additions?.appended.length) this.#writeAppended(draft, closer);
    else this.#output.keep(closer, false);
    const gap = this.#follow(draft, false, undefined);
    if (draft.additions)
      this.#whenNextIsKnown((next) =>
        this.#addAll(draft, "after", closer.inputEnd, gap ?? (spaceLike(next) || spaceLike(closer))),
      );
  }

  remove(draft: Draft, last: Statement): void {
    const gap = this.#follow(draft, false, draft.additions?.replacement[0]?.statements[0]);
    if (draft.additions || draft.place.followsMisplacedRule)
      this.#whenNextIsKnown((next) =>
        this.#writeRemoved(draft, last, gap ?? (spaceLike(next) || spaceLike(last)), gap === undefined),
      );
  }

  /** Writes all that is waiting, as it is. */
  end(): void {
    this.#flush(undefined);
    this.#output.flush();
  }

  /** Writes what is left of the last draft. */
  #flush(next: Statement | undefined): void {
    const rest = this.#rest;
    this.#rest = undefined;
    rest?.(next);
  }

  /** With `indent`, text at the start of a block or of the input is laid out like the statement after it. */
  #whenNextIsKnown(write: (next: Statement | undefined) => void): void {
    if (this.#shared.indent) this.#rest = write;
    else write(undefined);
  }

  /**
   * Moves on to a draft, and returns the whitespace between it and text that is added beside it. That is undefined for
   * the first statement of the input, which has no whitespace to copy. `written` is what stands for the draft in the output.
   */
  #follow(draft: Draft, opensBlock: boolean, written: Statement | undefined): string | undefined {
    const { kind, statement, parent } = draft;
    if (this.#isAtStart && statement.space === "") this.#output.first = written;
    this.#isAtStart = false;
    if (!this.#shared.indent) return "";
    this.#flush(statement);
    if (draft.isNode) this.#firstNode ??= draft;
    const { space } = statement;
    const line = space.match(LAST_LINE);
    if (line?.[2] && parent && !parent.parent) this.#shared.indentUnit ??= line[2];
    // A comment at the end of a line says nothing about how statements are laid out.
    const siblingSpace = kind === "comment" && !line ? (this.#siblingSpace ?? space) : space;
    this.#siblingSpace = opensBlock ? undefined : siblingSpace;
    return draft === this.#firstNode && space === "" ? undefined : siblingSpace;
  }

  /** The whitespace before a statement in an empty block: one step deeper than its `}`, if that starts a line. */
  #spaceInside({ space }: Statement): string {
    const line = space.match(LAST_LINE);
    return line ? line[0] + (this.#shared.indentUnit ?? (line[2].includes("\t") ? "\t" : "  ")) : space;
  }

  #writeKept(draft: Draft, gap: string, next: Statement | undefined): void {
    const { statement } = draft;
    const isTopLevel = draft.place === TOP_LEVEL;
    // An `@charset` declares the encoding only at the very start.
    const staysFirst =
      isTopLevel &&
      statement === this.#output.first &&
      declaresEncoding(editedText(statement)) &&
      !declaresEncoding(draft.added("before").at(0)?.css ?? "");
    this.#output.keep(staysFirst ? statement : statement.withSpace(this.#addBefore(draft, gap)), isTopLevel);
    if (staysFirst) this.#addAll(draft, "before", statement.inputEnd, gap);
    const spaceInside = next?.kind === "close" ? this.#spaceInside(next) : (next?.space ?? "");
    if (statement.hasBlock) this.#addAll(draft, "prepended", statement.inputEnd, spaceInside);
    else this.#addAll(draft, "after", statement.inputEnd, gap);
  }

  /** Appended text goes after the whitespace at the end of the block, or with `indent` before it. */
  #writeAppended(draft: Draft, closer: Statement): void {
    if (this.#shared.indent) {
      const offset = closer.inputRange ? closer.inputStart : closer.spaceStart;
      this.#addAll(draft, "appended", offset, this.#siblingSpace ?? this.#spaceInside(closer));
    } else {
      const inputRange = draft.statement.rangeAt(closer.inputStart);
      for (const [i, { statements }] of draft.added("appended").entries())
        this.#output.add(statements, i === 0 ? closer.space : "", inputRange);
    }
    this.#output.keep(this.#shared.indent ? closer : closer.withSpace(""), false);
  }

  /** The whitespace before a draft goes with it, unless it is replaced. `isFirst` says that no gap may come first. */
  #writeRemoved(draft: Draft, last: Statement, gap: string, isFirst: boolean): void {
    const { statement, place } = draft;
    const replacement = draft.added("replacement");
    let space: string | undefined;
    if (replacement.length > 0 || isFirst) space = this.#addBefore(draft, gap);
    else this.#addAll(draft, "before", statement.inputStart, gap);
    const range = statement.rangeAt(statement.inputStart, last.inputEnd);
    for (const { statements, kind } of replacement) {
      if (kind !== "own") this.#output.replace(statements, space as string, range);
      else
        for (const [i, each] of statements.entries())
          this.#output.keep(i === 0 ? each.withSpace(space as string) : each, i === 0 && place === TOP_LEVEL);
      space = statement.space || gap;
    }
    // Its `;` also ended the misplaced rule, which would now take in the next declaration.
    const added = replacement.at(-1)?.statements.filter(({ kind }) => kind !== "end");
    if (place.followsMisplacedRule && last.ending === "semicolon" && added?.pop()?.ending !== "semicolon")
      this.#output.add(parseAfter(IN_BLOCK, ";").slice(0, 1), "", statement.rangeAt(last.inputEnd));
    this.#addAll(draft, "after", last.inputEnd, gap, replacement.length > 0 ? undefined : space);
  }

  /** The first addition takes the statement's whitespace. Returns the whitespace that is left for the statement. */
  #addBefore(draft: Draft, gap: string): string {
    const { statement } = draft;
    let { space } = statement;
    for (const { statements, kind } of draft.added("before")) {
      this.#output.add(statements, space, statement.rangeAt(statement.inputStart));
      space = (kind === "clone" && statement.space) || gap;
    }
    return space;
  }

  /** Adds the text of one side at an offset in the input, each piece after `gap`, or a clone after its own whitespace. */
  #addAll(draft: Draft, side: Side, offset: number, gap: string, firstSpace?: string): void {
    const { statement } = draft;
    for (const { statements, kind } of draft.added(side)) {
      const space = firstSpace ?? ((kind === "clone" && statement.space) || gap);
      this.#output.add(statements, space, statement.rangeAt(offset));
      firstSpace = undefined;
    }
  }
}

/** Top-level whitespace in the style of that before `statement`: its line ends, or a space, or none. */
function spaceLike(statement: Statement | undefined): string {
  const space = statement?.space ?? "";
  return space.match(LINE_ENDS)?.[0] ?? space.slice(0, 1);
}
