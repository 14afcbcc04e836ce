import { type Editor, editedText, editFields } from "../records/field-edits.ts";
import { NO_CHANGES, type Sink, type Statement } from "../records/statement.ts";

/** A change to the input: the text from `start` up to `end` becomes `text`. */
export interface Edit {
  /** An offset in the input. */
  start: number;
  /** For an insertion, this equals `start`. */
  end: number;
  /** For a removal, this is "". */
  text: string;
}

/** Writes statements as edits of the input. The input that no statement stands for is removed. @internal */
export class EditWriter implements Sink, Editor {
  readonly edits: Edit[] = [];
  readonly #input: string;
  /** The input before this offset has all its edits. */
  #position = 0;
  /** The last edit that holds added text. More text at its end joins it. */
  #insertion: Edit | undefined = undefined;

  constructor(input: string) {
    this.#input = input;
  }

  write(statement: Statement): void {
    const { inputRange, changes } = statement;
    // Most statements need no edit. Testing for that first makes `edits` a twentieth faster.
    if (changes === NO_CHANGES && inputRange === undefined && statement.spaceStart === this.#position)
      this.#position = statement.end;
    else this.#writeChanged(statement);
  }

  #writeChanged(statement: Statement): void {
    const { inputRange, changes } = statement;
    // Several statements can replace one range. The first of them takes it, and the others follow.
    const start = Math.max(statement.inputStart, this.#position);
    const end = Math.max(statement.inputEnd, start);
    const hasOwnSpace = !inputRange && changes.space === undefined && statement.spaceStart >= this.#position;
    if (hasOwnSpace) this.replace(this.#position, statement.spaceStart, "");
    else this.#writeSpace(statement.space, start);

    if (inputRange?.isCopy) this.#writeDifference(start, end, editedText(statement));
    else if (inputRange) this.#insert(start, end, editedText(statement));
    else if (changes !== NO_CHANGES) editFields(statement, this);
    this.#position = end;
  }

  replace(start: number, end: number, text: string): void {
    if (start < end || text !== "") this.edits.push({ start, end, text });
  }

  /** Makes the input up to `offset` into this whitespace, and keeps the whitespace that is there if it is the same. */
  #writeSpace(space: string, offset: number): void {
    const start = offset - space.length;
    const isThere = start >= this.#position && this.#input.startsWith(space, start);
    this.replace(this.#position, isThere ? start : offset, "");
    if (!isThere) this.#insert(offset, offset, space);
  }

  #insert(start: number, end: number, text: string): void {
    const last = this.#insertion;
    if (start === end && last?.end === start && last === this.edits.at(-1)) last.text += text;
    else if (start < end || text !== "") this.edits.push((this.#insertion = { start, end, text }));
  }

  /** Replaces a range, apart from what is the same at its two ends. */
  #writeDifference(start: number, end: number, text: string): void {
    let first = 0;
    let limit = text.length;
    while (start + first < end && first < limit && this.#input[start + first] === text[first]) first++;
    for (; start + first < end && first < limit && this.#input[end - 1] === text[limit - 1]; end--) limit--;
    // An edit must not cut a surrogate pair in two.
    const before = /[\ud800-\udbff]/.test(text.charAt(first - 1)) ? 1 : 0;
    const after = /[\udc00-\udfff]/.test(text.charAt(limit)) ? 1 : 0;
    this.replace(start + first - before, end + after, text.slice(first - before, limit + after));
  }
}
