import type { Batch } from "./batch.ts";
import { lastBatch } from "./chunk-lexer.ts";
import { type Chunk, Pipeline, type StreamOptions } from "./pipeline.ts";
import type { WebReadable, WebWritable } from "./web-streams.ts";

/** A pair of web streams for `pipeThrough`: chunks in, and batches out, none of them empty. */
export class LexTransform {
  readonly writable: WebWritable<Chunk>;
  readonly readable: WebReadable<Batch>;

  constructor(options?: StreamOptions) {
    const pipeline = new Pipeline(options);
    const { writable, readable } = new TransformStream<Chunk, Batch>({
      transform(chunk, controller): void {
        const batch = pipeline.push(chunk);
        // A chunk is taken only while a read is waiting, so an error cannot drop this batch from the queue.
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
