import { isBytes } from "../shared/bytes.ts";
import type { Batch } from "./batch.ts";
import { type Chunk, Pipeline, type StreamOptions } from "./pipeline.ts";

type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/**
 * Yields the tokens of `source` in batches, none of them empty. It reads a chunk only when a batch is
 * wanted, and leaving the loop cancels the source. A lone string or Uint8Array is one chunk.
 */
export function lexStream(
  source: AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Chunk> | Uint8Array,
  options?: StreamOptions,
): AsyncGenerator<Batch, void> {
  return batchesOf(chunksOf(source), new Pipeline(options));
}

async function* batchesOf(chunks: Chunks, pipeline: Pipeline): AsyncGenerator<Batch, void> {
  for await (const chunk of chunks) {
    const batch = pipeline.push(chunk);
    if (batch.css) yield batch;
    if (pipeline.failure) throw pipeline.failure;
  }
  const batch = pipeline.end();
  if (batch.css) yield batch;
  if (pipeline.failure) throw pipeline.failure;
}

function chunksOf(source: Chunks | ReadableStream<Chunk> | Uint8Array): Chunks {
  if (typeof source === "string" || isBytes(source)) return [source];
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return readChunks(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
  }
  throw new TypeError("source must be a string, a Uint8Array, an iterable of either, or a ReadableStream");
}

/** Reads through a reader, because Safari's streams are not async-iterable. */
async function* readChunks(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk, void> {
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    // This does nothing to a stream that has ended, and repeats the error of one that has failed.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}
