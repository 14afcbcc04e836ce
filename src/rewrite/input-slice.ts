import { isWhitespace } from "../core/characters.ts";
import { detached } from "../shared/strings.ts";
import type { Edit } from "./edit-list.ts";

/** A part of the input, which is read by offsets in the whole input. */
export class InputSlice {
  readonly text: string;
  /** Where `text` starts in the whole input. */
  readonly start: number;

  constructor(text: string, start: number) {
    this.text = text;
    this.start = start;
  }

  get end(): number {
    return this.start + this.text.length;
  }

  slice(start: number, end: number): string {
    return this.text.slice(start - this.start, end - this.start);
  }

  /** The character at an offset, or "" outside the slice. */
  charAt(offset: number): string {
    return this.text.charAt(offset - this.start);
  }

  /** The text from `start` up to `end`, with these edits made in it. */
  edited(start: number, end: number, edits: readonly Edit[]): string {
    let output = "";
    let copied = start;
    for (const edit of edits) {
      output += this.slice(copied, edit.start) + edit.text;
      copied = edit.end;
    }
    return output + this.slice(copied, end);
  }

  /** A smaller slice that does not keep this one in memory. */
  copy(start: number, end: number): InputSlice {
    return new InputSlice(detached(this.slice(start, end)), start);
  }

  /** Where the whitespace that ends at `offset` starts. It looks back no further than `limit`. */
  whitespaceBefore(offset: number, limit: number): number {
    while (offset > limit && isWhitespace(this.text.charCodeAt(offset - 1 - this.start))) offset--;
    return offset;
  }
}
