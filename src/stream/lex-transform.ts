import type { Batch } from "./batch.ts";
import { lastBatch } from "./chunk-lexer.ts";
import { type Chunk, Pipeline, type StreamOptions } from "./pipeline.ts";
import type { WebReadable, WebWritable } from "./web-streams.ts";

/** A pair of web streams for `pipeThrough`: chunks in, and batches out, none of them empty. */
export class LexTransform {
  /** A `WritableStream` that takes the chunks. */
  readonly writable: WebWritable<Chunk>;
  /** A `ReadableStream` that gives the batches. */
  readonly readable: WebReadable<Batch>;

  /** The options are those of `lexStream`, apart from `signal`. */
  constructor(options?: StreamOptions) {
    const pipeline = new Pipeline(options);
    const { writable, readable } = new TransformStream<Chunk, Batch>({
      transform(chunk, controller): void {
        const batch = pipeline.push(chunk);
        // An error empties a stream's queue. This batch is safe even so, because `transform` runs only when a read is waiting for it.
        if (batch.css) controller.enqueue(batch);
        if (pipeline.failure) throw pipeline.failure;
      },
      flush(controller): void {
        const batch = lastBatch(pipeline);
        if (batch.css) controller.enqueue(batch);
      },
    });
    this.writable = writable;
    this.readable = readable;
  }
}
