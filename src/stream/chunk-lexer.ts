import { type Batch, failingAfter } from "./batch.ts";
import { type Chunk, Pipeline, type StreamOptions } from "./pipeline.ts";

/** A synchronous lexer that is handed its input piece by piece. */
export class ChunkLexer {
  readonly #pipeline: Pipeline;

  /** The options are those of `lexStream`, apart from `signal`. */
  constructor(options?: StreamOptions) {
    this.#pipeline = new Pipeline(options);
  }

  /** Returns the tokens that no later chunk can change, if any. If an error follows them, the next call throws it. */
  push(chunk: Chunk): Batch {
    return this.#pipeline.push(chunk);
  }

  /** Returns the last tokens, if any. If an error follows them, the batch throws it after its last token. */
  end(): Batch {
    return lastBatch(this.#pipeline);
  }
}

/** Ends a pipeline. No later call can throw its error, so the last batch does. @internal */
export function lastBatch(pipeline: Pipeline): Batch {
  const batch = pipeline.end();
  return pipeline.failure ? failingAfter(batch, pipeline.failure) : batch;
}
