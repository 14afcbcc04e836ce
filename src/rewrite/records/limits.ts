// A statement that has to wait takes far more memory than its text. These limits turn input that would fill a heap of
// 256 MB into an error. The largest real stylesheets stay far below them, even as a whole.

/** Each visitor keeps its own record of each open block, with all that it has added there. */
const MOST_DEPTH = 10_000;
const MOST_WAITING = 2 ** 19;
const MOST_HELD = 2 ** 18;

export function checkDepth(depth: number, offset: number): void {
  if (depth > MOST_DEPTH)
    throw new RangeError(`blocks are nested deeper than ${MOST_DEPTH} at offset ${offset}`);
}

/** For statements and comments that wait for the end of the statement that they follow, or may be part of. */
export function checkWaiting(count: number, offset: number): void {
  if (count > MOST_WAITING)
    throw new RangeError(
      `the statement at offset ${offset} is unfinished after ${MOST_WAITING} comments or inner statements`,
    );
}

export function checkHeld(count: number, offset: number): void {
  if (count > MOST_HELD)
    throw new RangeError(
      `onEnd or removeIfEmpty holds over ${MOST_HELD} nodes, added ones included, at offset ${offset}: hold smaller blocks`,
    );
}

/** `maxLength` is a stream's `maxTokenLength`. */
export function checkHeldLength(length: number, maxLength: number, offset: number): void {
  if (length > maxLength)
    throw new RangeError(
      `the block that onEnd holds at offset ${offset} is longer than maxTokenLength (${maxLength})`,
    );
}
