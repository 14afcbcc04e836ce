import { type Batch, failingAfter } from "./batch.ts";
import { type Chunk, Pipeline, type StreamOptions } from "./pipeline.ts";

/** A synchronous lexer that is handed its input piece by piece. */
export class ChunkLexer {
  readonly #pipeline: Pipeline;

  constructor(options?: StreamOptions) {
    this.#pipeline = new Pipeline(options);
  }

  /** Returns the tokens that `chunk` settles, if any. Where an error follows them, the next call throws. */
  push(chunk: Chunk): Batch {
    return this.#pipeline.push(chunk);
  }

  /** Returns the last tokens, if any. Where an error follows them, reading past them throws. */
  end(): Batch {
    return lastBatch(this.#pipeline);
  }
}

/** Ends a pipeline. There is no later call to throw its failure, so the batch itself must. @internal */
export function lastBatch(pipeline: Pipeline): Batch {
  const batch = pipeline.end();
  return pipeline.failure ? failingAfter(batch, pipeline.failure) : batch;
}
