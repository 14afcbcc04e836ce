import { detached } from "../shared/strings.ts";

/** The output of a stream that has not been yielded yet. Its offsets count from the start of the whole output. */
export class HeldOutput {
  /** One for each chunk, so that cutting off the end copies little. */
  #pieces: string[] = [];
  #start: number;
  #end: number;

  constructor(start: number) {
    this.#start = this.#end = start;
  }

  add(piece: string): void {
    if (piece !== "") this.#pieces.push(detached(piece));
    this.#end += piece.length;
  }

  /** Drops the output from this offset on, and returns it in pieces. */
  cutFrom(offset: number): string[] {
    const cut: string[] = [];
    while (this.#end > offset) {
      const piece = this.#pieces.pop() as string;
      const keptLength = Math.max(0, offset - (this.#end - piece.length));
      if (keptLength > 0) this.#pieces.push(detached(piece.slice(0, keptLength)));
      cut.push(piece.slice(keptLength));
      this.#end -= piece.length - keptLength;
    }
    return cut.reverse();
  }

  /** Takes the output up to this offset. */
  takeUpTo(offset: number): string {
    if (offset === this.#start) return "";
    const rest = this.cutFrom(offset);
    const taken = this.#pieces.join("");
    this.#pieces = [];
    this.#start = offset;
    for (const piece of rest) this.add(piece);
    return taken;
  }
}
