// Helpers for lexing in chunks. They import nothing, so any runtime can load them.

/** Cuts a string or bytes into pieces whose sizes `nextSize` gives. */
export function cut(whole, nextSize) {
  const pieces = [];
  for (let start = 0; start < whole.length; start += pieces.at(-1).length) {
    pieces.push(whole.slice(start, start + nextSize()));
  }
  return pieces;
}

/** Every batch that a ChunkLexer makes of `chunks`. */
export function pushAll(lexer, chunks) {
  return [...chunks.map((chunk) => lexer.push(chunk)), lexer.end()];
}

/** The tokens of batches, with their offsets in the whole input. */
export function absoluteTokens(batches) {
  return batches.flatMap((batch) =>
    Array.from(batch, ([type, start, end]) => [type, batch.offset + start, batch.offset + end]),
  );
}

export async function collect(asyncIterable) {
  const items = [];
  for await (const item of asyncIterable) items.push(item);
  return items;
}
