import { indexLines, type Position } from "../../shared/lines.ts";
import { detached } from "../../shared/strings.ts";

/** A copy for each short statement would take a fifth of a stream's time. This much text is smaller than a node. */
const SHARED_LENGTH = 128;

/** A part of the input, which is read by offsets in the whole input. New text is an input of its own. */
export class InputSlice {
  readonly text: string;
  /** Where `text` starts in the whole input. */
  readonly start: number;
  /** The position of `start`, or undefined where lines are not counted. */
  readonly position: Position | undefined;
  /** Whether it is a stream's, so that what outlives it must take a `copy`. */
  readonly isChunk: boolean;
  #positionAt: ((offset: number) => Position) | undefined = undefined;
  #lastCopy: InputSlice | undefined = undefined;

  constructor(text: string, start: number, position?: Position, isChunk = false) {
    this.text = text;
    this.start = start;
    this.position = position;
    this.isChunk = isChunk;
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

  /** The line and column of an offset, if lines are counted. */
  locate(offset: number): Position | undefined {
    return this.position && (this.#positionAt ??= indexLines(this.text, this.position))(offset - this.start);
  }

  /** A smaller slice that does not keep this one in memory. */
  copy(start: number, end: number): InputSlice {
    return new InputSlice(detached(this.slice(start, end)), start, this.locate(start));
  }

  /** A `copy` that holds this range, and may be shared with the next few statements. */
  copyAround(start: number, end: number): InputSlice {
    const last = this.#lastCopy;
    if (last !== undefined && start >= last.start && end <= last.end) return last;
    return (this.#lastCopy = this.copy(start, Math.max(end, start + SHARED_LENGTH)));
  }
}
