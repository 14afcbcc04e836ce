import { detached } from "../../shared/strings.ts";
import { type Editor, editFields } from "../records/field-edits.ts";
import type { InputSlice } from "../records/input-slice.ts";
import { NO_CHANGES, type Sink, type Statement } from "../records/statement.ts";

/** Until a string that was built with `+` is copied, each of its pieces takes memory of its own. */
const MOST_PIECES = 65_536;

/** Writes statements as text. What was together in the input is copied in one piece. */
export class TextWriter implements Sink, Editor {
  /** The part of the input that most statements come from now. */
  input: InputSlice;
  #output = "";
  /** The latest output, and how many pieces it was joined from. */
  #latest = "";
  #pieceCount = 0;
  /** The range that is to be copied next. */
  #source: InputSlice;
  #start = 0;
  #end = 0;

  constructor(input: InputSlice) {
    this.input = this.#source = input;
  }

  write(statement: Statement): void {
    const { input } = this;
    const { spaceStart, end, changes } = statement;
    const isInInput = statement.inputRange === undefined && spaceStart >= input.start && end <= input.end;
    const source = isInInput ? input : statement.source;
    if (source !== this.#source || spaceStart !== this.#end) {
      this.replace(this.#end, spaceStart, "");
      this.#source = source;
    }
    if (changes !== NO_CHANGES) {
      if (changes.space !== undefined) this.replace(spaceStart, statement.start, changes.space);
      editFields(statement, this);
    }
    this.#end = end;
  }

  replace(start: number, end: number, text: string): void {
    this.#latest += this.#source.slice(this.#start, start) + text;
    this.#start = end;
    if (++this.#pieceCount < MOST_PIECES) return;
    this.#output += detached(this.#latest);
    this.#latest = "";
    this.#pieceCount = 0;
  }

  /** Returns the text since the last call. */
  take(): string {
    this.replace(this.#end, this.#end, "");
    const output = this.#output + this.#latest;
    this.#output = this.#latest = "";
    this.#pieceCount = 0;
    return output;
  }
}
