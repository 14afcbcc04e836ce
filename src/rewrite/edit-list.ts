/** A change to the input: the text from `start` up to `end` becomes `text`. */
export interface Edit {
  /** An offset in the input. */
  start: number;
  /** For an insertion, this equals `start`. */
  end: number;
  /** For a removal, this is "". */
  text: string;
}

/** A point in the output to which the list can go back. @internal */
export interface Mark {
  inputOffset: number;
  outputOffset: number;
  /** How many edits came before it. */
  count: number;
}

/** The edits so far, in order. @internal */
export class EditList {
  /** How much longer they have made the output than the input. */
  growth = 0;
  #edits: Edit[] = [];
  #takenCount = 0;
  /** Set when `rollBack` has undone edits that were taken already. */
  #undoneFrom: Mark | undefined = undefined;

  get count(): number {
    return this.#takenCount + this.#edits.length;
  }

  add(start: number, end: number, text: string): void {
    if (start === end && text === "") return;
    this.#edits.push({ start, end, text });
    this.growth += text.length - (end - start);
  }

  /** Inserts text at an earlier offset, where there were `count` edits. None after that has been taken. */
  insertEarlier(count: number, offset: number, text: string): void {
    this.#edits.splice(count - this.#takenCount, 0, { start: offset, end: offset, text });
    this.growth += text.length;
  }

  mark(inputOffset: number): Mark {
    return { inputOffset, outputOffset: inputOffset + this.growth, count: this.count };
  }

  /** Undoes the edits since the mark. */
  rollBack(mark: Mark): void {
    if (mark.count <= this.#takenCount) {
      this.#undoneFrom = mark;
      this.#takenCount = mark.count;
    }
    this.#edits.length = mark.count - this.#takenCount;
    this.growth = mark.outputOffset - mark.inputOffset;
  }

  /** Takes the edits since the last call. Output that was made of earlier ones is void from `undoneFrom` on. */
  take(): { edits: Edit[]; undoneFrom: Mark | undefined } {
    const taken = { edits: this.#edits, undoneFrom: this.#undoneFrom };
    this.#takenCount += this.#edits.length;
    this.#edits = [];
    this.#undoneFrom = undefined;
    return taken;
  }
}
