import { isBytes } from "../shared/bytes.ts";
import type { Batch, TokenBatch } from "./batch.ts";
import { ChunkSource, type Source } from "./chunk-source.ts";
import { pieceRanges } from "./decode.ts";
import { type Chunk, Pipeline, type StreamOptions } from "./pipeline.ts";
import { stoppable } from "./stoppable.ts";

/**
 * Yields the tokens of `source` in batches, none of them empty. It reads a chunk only when a batch is
 * wanted, and leaving the loop cancels the source.
 */
export function lexStream(source: Source, options?: StreamOptions): AsyncGenerator<Batch, void> {
  const chunks = new ChunkSource(source);
  return stoppable(batchesOf(chunks, new Pipeline(options)), chunks, options?.signal);
}

/** Yields a batch for each chunk, or for each part of a chunk that is longer than `mostLength`. @internal */
export async function* batchesOf(
  chunks: ChunkSource,
  pipeline: Pipeline,
  mostLength = Infinity,
): AsyncGenerator<TokenBatch, void> {
  for (let isLast = false; !isLast; ) {
    const read = await chunks.read();
    isLast = read.done === true;
    for (const part of read.done ? [undefined] : partsOf(read.value, mostLength)) {
      const batch = read.done ? pipeline.end() : pipeline.push(part as Chunk);
      if (batch.css) yield batch;
      if (pipeline.failure) throw pipeline.failure;
    }
  }
}

/** For callers that make an object for each statement or URL of a batch. One long chunk would fill the heap with those. @internal */
export function shortBatchesOf(chunks: ChunkSource, pipeline: Pipeline): AsyncGenerator<TokenBatch, void> {
  return batchesOf(chunks, pipeline, 65_536);
}

function partsOf(chunk: Chunk, mostLength: number): Chunk[] {
  const isText = typeof chunk === "string";
  // The pipeline reports a chunk of the wrong type.
  if ((!isText && !isBytes(chunk)) || chunk.length <= mostLength) return [chunk];
  return pieceRanges(chunk).map(([start, end]) =>
    isText ? chunk.slice(start, end) : chunk.subarray(start, end),
  );
}
