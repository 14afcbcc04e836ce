/**
 * A chunk is taken in pieces of this length. V8 maps fresh memory for each string over 128 KB, which costs more
 * than lexing it, and decodes slowly all of a piece that has one non-ASCII character.
 */
const PIECE_LENGTH = 32_768;

/** The ranges of the pieces of a chunk. An empty chunk has one. */
export function pieceRanges({ length }: { length: number }): [start: number, end: number][] {
  const ranges: [start: number, end: number][] = [];
  for (let start = 0; start === 0 || start < length; start += PIECE_LENGTH)
    ranges.push([start, Math.min(start + PIECE_LENGTH, length)]);
  return ranges;
}
