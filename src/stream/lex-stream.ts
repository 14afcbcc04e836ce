import { isBytes } from "../shared/bytes.ts";
import { closing } from "../shared/closing.ts";
import type { Batch } from "./batch.ts";
import { type Chunk, Pipeline, type StreamOptions } from "./pipeline.ts";
import type { WebReadable } from "./web-streams.ts";

type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/** Where chunks come from. A lone string or Uint8Array is one chunk. */
export type Source = Chunks | WebReadable<Chunk> | Uint8Array;

/**
 * Yields the tokens of `source` in batches, none of them empty. It reads a chunk only when a batch is
 * wanted, and leaving the loop cancels the source.
 */
export function lexStream(source: Source, options?: StreamOptions): AsyncGenerator<Batch, void> {
  const chunks = chunksOf(source);
  const pipeline = new Pipeline(options);
  return closing(
    () => batchesOf(chunks, pipeline),
    () => closeUnread(source),
  );
}

async function closeUnread(source: Source): Promise<unknown> {
  if (typeof source === "string") return undefined;
  if ("getReader" in source) return source.cancel();
  // The iterator of a Node stream is itself a generator, which would do nothing before its first read.
  if ("destroy" in source && typeof source.destroy === "function") return source.destroy();
  return (
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]()
  ).return?.();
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

function chunksOf(source: Source): Chunks {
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
