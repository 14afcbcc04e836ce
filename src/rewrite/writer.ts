// Makes edits of the changes that handlers have asked for, a statement at a time and in source order. It also writes
// what those changes need around them, so that the statements which stay are read as they were before.
import { COMMENT } from "../core/token-types.ts";
import { bomLength } from "../shared/strings.ts";
import { missingCloser } from "../shared/syntax.ts";
import { EditList, type Mark } from "./edit-list.ts";
import { addFieldEdits, editedText } from "./field-edits.ts";
import { InputSlice } from "./input-slice.ts";
import { closersOf, trimmedRange } from "./joints.ts";
import { TOP_LEVEL } from "./place.ts";
import type { Changes, Statement } from "./statement.ts";

/** Keeps an `@charset` or a U+FEFF away from offset 0, where it would declare an encoding. */
const GUARD = "/**/";

/** A statement that every parser drops. After the rule `a:{}`, it keeps that rule from becoming a declaration. */
const FILLER = "0;";

/** A block that is to be removed if it ends up empty, and that is empty so far. */
interface EmptyBlock {
  statement: Statement;
  /** The start of the whitespace before it. */
  mark: Mark;
  /** What `#ambiguousAt` was there. */
  ambiguousAt: number | undefined;
}

export class Writer {
  readonly edits: EditList = new EditList();
  /** The input, from the whitespace before the next statement on. */
  source: InputSlice = new InputSlice("", 0);
  /** The most output that can wait on `removeIfEmpty`. */
  readonly #maxHeld: number;
  /** Where the last statement ends. Whitespace before that is part of it. */
  #position = 0;
  /** Inside a block that is being removed: where the text starts that has no edit yet. */
  #removedFrom: number | undefined = undefined;
  /** The outermost comes first. */
  readonly #emptyBlocks: EmptyBlock[] = [];
  /** The last statement that was kept, if it has no `;`, and how many edits came before its end. */
  #unterminated: Statement | undefined = undefined;
  #unterminatedAt = 0;
  /** The closers of the comment and the blocks that the input has ended in. Only added text needs them. */
  #missingClosers = "";
  /** If the last statement that was kept is a rule such as `a:{}`: how many edits came before its end. */
  #ambiguousAt: number | undefined = undefined;

  constructor(maxHeld: number) {
    this.#maxHeld = maxHeld;
  }

  /** Writes a statement. For one that has a block, `closeBlock` follows after its contents. */
  write(statement: Statement): void {
    const { changes } = statement;
    if (changes === undefined) this.#keep(statement, undefined);
    else if (changes.removal === "always") this.#remove(statement, changes);
    else this.#writeChanged(statement, changes);
    this.#position = statement.end;
  }

  #writeChanged(statement: Statement, changes: Changes): void {
    const block = changes.removal === "if-empty" ? this.#emptyBlockAt(statement) : undefined;
    // An `@charset` declares the encoding only at the very start.
    const staysFirst =
      statement.start === 0 && editedText(statement, changes, statement.end).startsWith('@charset "');
    if (!staysFirst) this.#insert(statement.start, changes.before);
    this.#keep(statement, changes);
    if (staysFirst) this.#insert(statement.end, changes.before);
    if (block) this.#emptyBlocks.push(block);
    this.#insert(statement.end, statement.hasBlock ? changes.prepended : changes.after);
  }

  #keep(statement: Statement, changes: Changes | undefined): void {
    const { edits } = this;
    const { kind, start, ending } = statement;
    if (start + edits.growth === 0) this.#guardStart(statement);
    if (kind === "comment") {
      this.#missingClosers = missingCloser(statement.sourceBody, COMMENT, 0);
      return;
    }
    if (this.#ambiguousAt !== undefined) this.#followAmbiguousRule(statement);
    if (this.#emptyBlocks.length > 0 && changes?.removal !== "if-empty") this.#emptyBlocks.length = 0;
    if (changes) addFieldEdits(statement, changes, edits);
    this.#unterminated = ending === "closer" || ending === "input" ? statement : undefined;
    this.#unterminatedAt = edits.count;
  }

  #guardStart(statement: Statement): void {
    const text = editedText(statement, statement.changes, statement.end);
    if (bomLength(text) > 0 || (statement.start > 0 && text.startsWith('@charset "')))
      this.edits.add(statement.start, statement.start, GUARD);
  }

  /** Straight after `a:{}`, each of `;`, `!important` and a stray `}` would end a declaration. */
  #followAmbiguousRule({ kind, source, start }: Statement): void {
    const mayEndValue = kind === "semicolon" || (kind === "invalid" && "!}".includes(source.charAt(start)));
    if (mayEndValue && this.#ambiguousAt !== this.edits.count) this.#insert(start, FILLER);
    this.#ambiguousAt = undefined;
  }

  #remove(statement: Statement, changes: Changes): void {
    const start = this.#startWithWhitespace(statement);
    // The whitespace or comment may be all that ends the last token of the statement before, as after a bad string.
    const last = this.#unterminated;
    if (last && (statement.kind !== "comment" || /["'\\]/.test(editedText(last, last.changes, last.end))))
      this.#terminate();
    this.#insert(start, changes.before);
    if (statement.hasBlock) this.#removedFrom = start;
    else {
      this.edits.add(start, statement.end, "");
      this.#insert(statement.end, changes.after);
    }
  }

  /** Ends the block of `statement` at `closer`, which is empty where the input has no `}` for it. */
  closeBlock(statement: Statement, closer: Statement): void {
    const { changes } = statement;
    if (this.#removedFrom !== undefined) {
      this.edits.add(this.#removedFrom, closer.end, "");
      this.#removedFrom = undefined;
    } else {
      if (changes) this.#insert(closer.start, changes.appended);
      if (this.#emptyBlocks.length > 0) this.#keepLongBlocks(closer.end);
      if (changes && this.#emptyBlocks.at(-1)?.statement === statement)
        this.#removeEmptyBlock(changes, closer.end);
      else this.#keepCloser(statement, closer);
    }
    if (changes) this.#insert(closer.end, changes.after);
    this.#position = closer.end;
  }

  #keepCloser(statement: Statement, closer: Statement): void {
    this.end(closer.start);
    if (closer.start === closer.end) this.#missingClosers += "}";
    else this.#unterminated = undefined;
    if (statement.isAmbiguous) this.#ambiguousAt = this.edits.count;
  }

  /** Ends the statements of a block, or of the whole input. */
  end(offset: number): void {
    if (this.#ambiguousAt !== undefined) this.#insert(offset, FILLER);
  }

  #emptyBlockAt(statement: Statement): EmptyBlock {
    return {
      statement,
      mark: this.edits.mark(this.#startWithWhitespace(statement)),
      ambiguousAt: this.#ambiguousAt,
    };
  }

  #removeEmptyBlock(changes: Changes, end: number): void {
    const { mark, ambiguousAt } = this.#emptyBlocks.pop() as EmptyBlock;
    this.edits.rollBack(mark);
    this.#ambiguousAt = ambiguousAt;
    this.#missingClosers = "";
    this.#insert(mark.inputOffset, changes.before);
    this.edits.add(mark.inputOffset, end, "");
  }

  /** Gives up removing the empty blocks whose output, as far as this offset in the input, is too long to hold back. */
  #keepLongBlocks(offset: number): void {
    const blocks = this.#emptyBlocks;
    const oldest = offset + this.edits.growth - this.#maxHeld;
    let count = 0;
    while (count < blocks.length && blocks[count].mark.outputOffset < oldest) count++;
    if (count > 0) blocks.splice(0, count);
  }

  /**
   * For a stream that has written all the statements before `offset`. Returns how much of the input has all
   * its edits now, and how much of the output can no longer be rolled back.
   */
  pause(offset: number): { inputEnd: number; outputEnd: number } {
    // Whitespace waits, since it would be removed with the next statement.
    const inputEnd = this.source.whitespaceBefore(offset, this.#position);
    if (this.#removedFrom !== undefined) {
      this.edits.add(this.#removedFrom, inputEnd, "");
      this.#removedFrom = inputEnd;
    }
    this.#keepLongBlocks(inputEnd);
    return {
      inputEnd,
      outputEnd: this.#emptyBlocks.at(0)?.mark.outputOffset ?? inputEnd + this.edits.growth,
    };
  }

  /** Adds whole statements at an offset. */
  #insert(offset: number, css: string): void {
    if (css !== "") this.#insertText(offset, css);
  }

  #insertText(offset: number, css: string): void {
    const { edits } = this;
    const last = this.#unterminated;
    if (last && isUnfinishedRule(last)) {
      edits.insertEarlier(this.#unterminatedAt++, last.start, bomLength(css) > 0 ? GUARD + css : css);
      return;
    }
    this.#terminate();
    let joint = this.#missingClosers;
    this.#missingClosers = "";
    if (offset + edits.growth === 0 && bomLength(css) > 0) joint = GUARD;
    const range =
      this.#ambiguousAt !== undefined || this.#emptyBlocks.length > 0 ? trimmedRange(css) : undefined;
    if (range) {
      if (this.#ambiguousAt !== undefined && ";!".includes(css[range.start])) joint += FILLER;
      this.#ambiguousAt = undefined;
      this.#emptyBlocks.length = 0;
    }
    edits.add(offset, offset, joint + css);
  }

  /** Gives the last statement the `;` that it lacks, after the closers of whatever it ends inside. */
  #terminate(): void {
    const last = this.#unterminated;
    if (!last || isUnfinishedRule(last)) return;
    const closers = closersOf(editedText(last, last.changes, last.end), last.isCutAt(last.end));
    this.edits.insertEarlier(this.#unterminatedAt, last.end, `${closers};`);
    this.#unterminated = undefined;
  }

  #startWithWhitespace({ start }: Statement): number {
    return this.source.whitespaceBefore(start, this.#position);
  }
}

/**
 * Whether the input ends in a top-level selector with no block. Only a `{}` could end that, and would make it a rule.
 * So text that is added after it goes before it.
 */
function isUnfinishedRule({ kind, place }: Statement): boolean {
  return kind === "invalid" && place === TOP_LEVEL;
}
