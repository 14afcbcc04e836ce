// Puts what a visitor has added in order around its statements, and decides the whitespace before each piece.

import type { Side } from "../guard/guard.ts";
import { TOP_LEVEL } from "../guard/place.ts";
import { editedText } from "../records/field-edits.ts";
import type { Statement } from "../records/statement.ts";
import type { Draft, DraftSink, Indentation } from "./draft.ts";
import { declaresEncoding, type Separators } from "./separators.ts";

const LINE_ENDS = /[\n\r\f]+/;
/** The last line end of some whitespace, and the indentation after it. */
const LAST_LINE = /(\r\n|[\n\r\f])([ \t]*)$/;

export class Layout implements DraftSink {
  readonly #output: Separators;
  /** It is undefined without the option `indent`. */
  readonly #indentation: Indentation | undefined;
  #isAtStart = true;
  /** With `indent`: the first node of the input. */
  #firstNode: Draft | undefined = undefined;
  /** With `indent`: the whitespace that the statements of this block have before them, if it has any yet. */
  #siblingSpace: string | undefined = undefined;
  /** With `indent`: writes the last draft, given the statement that comes next. */
  #rest: ((next: Statement | undefined) => void) | undefined = undefined;

  constructor(output: Separators, indentation: Indentation | undefined) {
    this.#output = output;
    this.#indentation = indentation;
  }

  get isIdle(): boolean {
    return !this.#indentation && this.#output.isIdle;
  }

  keep(draft: Draft): void {
    const { statement } = draft;
    if (this.#isAtStart && statement.space === "") this.#output.first = statement;
    this.#isAtStart = false;
    const gap = this.#follow(draft, statement.hasBlock);
    if (draft.additions)
      this.#whenNextIsKnown((next) => this.#writeKept(draft, gap ?? spaceLike(next), next));
    else this.#output.keep(statement, draft.place);
  }

  close(draft: Draft, closer: Statement): void {
    this.flush(closer);
    if (draft.additions?.appended.length) this.#writeAppended(draft, closer);
    else this.#output.keep(closer, draft.place);
    const gap = this.#follow(draft, false);
    if (draft.additions)
      this.#whenNextIsKnown((next) =>
        this.#addAll(draft, "after", closer.inputEnd, gap ?? (spaceLike(next) || spaceLike(closer))),
      );
  }

  remove(draft: Draft, last: Statement): void {
    this.#isAtStart = false;
    const gap = this.#follow(draft, false);
    if (draft.additions?.replacement.length)
      this.#whenNextIsKnown((next) => this.#writeReplaced(draft, last, gap ?? spaceLike(next)));
    else if (draft.additions) {
      this.#addAll(draft, "before", draft.statement.inputStart, gap ?? "");
      this.#addAll(draft, "after", last.inputEnd, gap ?? "");
    }
  }

  /** Writes what is left of the last draft. */
  flush(next?: Statement): void {
    const rest = this.#rest;
    this.#rest = undefined;
    rest?.(next);
  }

  /** With `indent`, text at the start of a block or of the input is laid out like the statement after it. */
  #whenNextIsKnown(write: (next: Statement | undefined) => void): void {
    if (this.#indentation) this.#rest = write;
    else write(undefined);
  }

  /**
   * Moves on to a draft, and returns the whitespace between it and text that is added beside it. That is undefined for
   * the first statement of the input, which has no whitespace to copy.
   */
  #follow(draft: Draft, opensBlock: boolean): string | undefined {
    const indentation = this.#indentation;
    if (!indentation) return "";
    const { kind, statement, parent } = draft;
    this.flush(statement);
    if (draft.isNode) this.#firstNode ??= draft;
    const { space } = statement;
    const line = space.match(LAST_LINE);
    if (line?.[2] && parent && !parent.parent) indentation.unit ??= line[2];
    // A comment at the end of a line says nothing about how statements are laid out.
    const siblingSpace = kind === "comment" && !line ? (this.#siblingSpace ?? space) : space;
    this.#siblingSpace = opensBlock ? undefined : siblingSpace;
    return draft === this.#firstNode && space === "" ? undefined : siblingSpace;
  }

  /** The whitespace before a statement in an empty block: one step deeper than its `}`, if that starts a line. */
  #spaceInside({ space }: Statement): string {
    const line = space.match(LAST_LINE);
    return line ? line[0] + (this.#indentation?.unit ?? (line[2].includes("\t") ? "\t" : "  ")) : space;
  }

  #writeKept(draft: Draft, gap: string, next: Statement | undefined): void {
    const { statement, place } = draft;
    // An `@charset` declares the encoding only at the very start.
    const staysFirst =
      place === TOP_LEVEL &&
      statement === this.#output.first &&
      declaresEncoding(editedText(statement)) &&
      !declaresEncoding(draft.added("before").at(0)?.css ?? "");
    this.#output.keep(staysFirst ? statement : statement.withSpace(this.#addBefore(draft, gap)), place);
    if (staysFirst) this.#addAll(draft, "before", statement.inputEnd, gap);
    if (!statement.hasBlock) this.#addAll(draft, "after", statement.inputEnd, gap);
    else
      this.#addAll(
        draft,
        "prepended",
        statement.inputEnd,
        next?.kind === "close" ? this.#spaceInside(next) : (next?.space ?? ""),
      );
  }

  /** Appended text goes after the whitespace at the end of the block, or with `indent` before it. */
  #writeAppended(draft: Draft, closer: Statement): void {
    if (this.#indentation) {
      const offset = closer.inputRange ? closer.inputStart : closer.spaceStart;
      this.#addAll(draft, "appended", offset, this.#siblingSpace ?? this.#spaceInside(closer));
    } else {
      const inputRange = draft.statement.rangeAt(closer.inputStart);
      for (const [i, { statements }] of draft.added("appended").entries())
        this.#output.add(statements, i === 0 ? closer.space : "", inputRange);
    }
    this.#output.keep(this.#indentation ? closer : closer.withSpace(""), draft.place);
  }

  #writeReplaced(draft: Draft, last: Statement, gap: string): void {
    const { statement } = draft;
    const inputRange = statement.rangeAt(statement.inputStart, last.inputEnd);
    const firstSpace = this.#addBefore(draft, gap);
    for (const [i, { statements }] of draft.added("replacement").entries())
      this.#output.replace(statements, i === 0 ? firstSpace : statement.space, inputRange);
    this.#addAll(draft, "after", last.inputEnd, gap);
  }

  /** The first addition takes the statement's whitespace. Returns the whitespace that is left for the statement. */
  #addBefore(draft: Draft, gap: string): string {
    const { statement } = draft;
    let { space } = statement;
    for (const { statements, isClone } of draft.added("before")) {
      this.#output.add(statements, space, statement.rangeAt(statement.inputStart));
      space = isClone ? statement.space : gap;
    }
    return space;
  }

  /** Adds the text of one side at an offset in the input, each piece after `gap`, or a clone after its own whitespace. */
  #addAll(draft: Draft, side: Side, offset: number, gap: string): void {
    const { statement } = draft;
    for (const { statements, isClone } of draft.added(side))
      this.#output.add(statements, isClone ? statement.space : gap, statement.rangeAt(offset));
  }
}

/** Top-level whitespace in the style of that before `statement`: its line ends, or a space, or none. */
function spaceLike(statement: Statement | undefined): string {
  const space = statement?.space ?? "";
  return space.match(LINE_ENDS)?.[0] ?? space.slice(0, 1);
}
