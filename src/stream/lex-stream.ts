import type { Batch, TokenBatch } from "./batch.ts";
import { ChunkSource, type Source } from "./chunk-source.ts";
import { Pipeline, type StreamOptions } from "./pipeline.ts";
import { stoppable } from "./stoppable.ts";

/**
 * Yields the tokens of `source` in batches, none of them empty. It reads a chunk only when a batch is
 * wanted, and leaving the loop cancels the source.
 */
export function lexStream(source: Source, options?: StreamOptions): AsyncGenerator<Batch, void> {
  const chunks = new ChunkSource(source);
  return stoppable(batchesOf(chunks, new Pipeline(options)), chunks, options?.signal);
}

/** @internal */
export async function* batchesOf(chunks: ChunkSource, pipeline: Pipeline): AsyncGenerator<TokenBatch, void> {
  for (let isLast = false; !isLast; ) {
    const read = await chunks.read();
    isLast = read.done === true;
    const batch = read.done ? pipeline.end() : pipeline.push(read.value);
    if (batch.css) yield batch;
    if (pipeline.failure) throw pipeline.failure;
  }
}
