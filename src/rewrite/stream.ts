import type { Run } from "../core/run.ts";
import type { RoleOptions } from "../roles/token.ts";
import { detached } from "../shared/strings.ts";
import type { TokenBatch } from "../stream/batch.ts";
import { ChunkSource, type Source } from "../stream/chunk-source.ts";
import { batchesOf } from "../stream/lex-stream.ts";
import { OutputEncoding } from "../stream/output-encoding.ts";
import { browserPipeline, MAX_TOKEN_LENGTH, type Pipeline, type StreamOptions } from "../stream/pipeline.ts";
import { addWithinLimit, type StatementSink } from "../stream/statement-limit.ts";
import { stoppable } from "../stream/stoppable.ts";
import { meansBlockContents } from "../structure/options.ts";
import { HeldOutput } from "./held-output.ts";
import { InputSlice } from "./input-slice.ts";
import { Rewriter } from "./rewriter.ts";
import type { Visitor } from "./types.ts";
import { type Handlers, handlersOf } from "./visitor.ts";

/**
 * Yields the result of `rewrite` in pieces, as the source is read. It awaits a handler's promise, and holds back only
 * the unfinished statement and what waits on `removeIfEmpty`.
 */
export function streamRewrite(
  source: Source,
  visitor: Visitor,
  options: StreamOptions & RoleOptions = {},
): AsyncGenerator<string, void> {
  const handlers = handlersOf(visitor);
  const chunks = new ChunkSource(source);
  const pipeline = browserPipeline(options);
  const rewriter = new StreamRewriter(whileOpen(handlers, chunks), options);
  return stoppable(rewriter.pieces(chunks, pipeline), chunks, options.signal);
}

/** The same handlers, but none is called once the stream has been stopped. */
function whileOpen(handlers: Handlers, chunks: ChunkSource): Handlers {
  const guarded = { ...handlers };
  for (const [name, handler] of Object.entries(handlers)) {
    if (!handler) continue;
    guarded[name as keyof Handlers] = (node) => {
      chunks.checkOpen();
      return handler(node);
    };
  }
  return guarded;
}

class StreamRewriter implements StatementSink {
  readonly #rewriter: Rewriter;
  readonly #maxLength: number;
  #output: HeldOutput | undefined = undefined;

  constructor(
    handlers: Handlers,
    { context, maxTokenLength = MAX_TOKEN_LENGTH }: StreamOptions & RoleOptions,
  ) {
    this.#rewriter = new Rewriter(handlers, {
      isBlockContents: meansBlockContents(context),
      maxHeld: maxTokenLength,
    });
    this.#maxLength = maxTokenLength;
  }

  get settledEnd(): number {
    return this.#rewriter.queue.settledEnd;
  }

  addRun({ css, offset }: TokenBatch, run: Run, start: number): void {
    this.#rewriter.queue.input.addRun(css, offset, run, start);
  }

  async *pieces(chunks: ChunkSource, pipeline: Pipeline): AsyncGenerator<string, void> {
    const { queue, writer } = this.#rewriter;
    const encoding = new OutputEncoding(pipeline);
    for await (const batch of batchesOf(chunks, pipeline)) {
      // The byte-order mark of bytes is not in the text, but it will be in the output.
      if (batch.offset === 0 && pipeline.hadBom) writer.edits.growth = 1;
      this.#output ??= new HeldOutput(writer.edits.growth);
      const settledBefore = this.settledEnd;
      writer.source = new InputSlice(writer.source.text + batch.css, writer.source.start);
      const tooLong = addWithinLimit(this, batch, this.#maxLength);
      // While one long statement goes on, its chunks are only joined. Reading them each time would take quadratic time.
      if (this.settledEnd > settledBefore) {
        await this.#runHandlers();
        const piece = encoding.declareIn(this.#takeOutput(writer.pause(this.settledEnd)));
        if (piece) yield piece;
      }
      if (tooLong) throw tooLong;
    }
    queue.input.finish();
    await this.#runHandlers();
    const inputEnd = writer.source.end;
    writer.end(inputEnd);
    const last = this.#takeOutput({ inputEnd, outputEnd: inputEnd + writer.edits.growth });
    const rest = encoding.declareIn(last) + encoding.end();
    if (rest) yield rest;
  }

  async #runHandlers(): Promise<void> {
    for (let promise = this.#rewriter.run(); promise; promise = this.#rewriter.run()) await promise;
  }

  /** Makes the edits so far in the input up to `inputEnd`, forgets that input, and returns the output up to `outputEnd`. */
  #takeOutput({ inputEnd, outputEnd }: { inputEnd: number; outputEnd: number }): string {
    const { writer } = this.#rewriter;
    const { source } = writer;
    const output = (this.#output ??= new HeldOutput(0));
    const { edits, undoneFrom } = writer.edits.take();
    let start = source.start;
    if (undoneFrom && undoneFrom.inputOffset < start) {
      // The first edits now remove a block that started in an earlier chunk.
      output.cutFrom(undoneFrom.outputOffset);
      start = undoneFrom.inputOffset;
    }
    output.add(source.edited(start, inputEnd, edits));
    writer.source = new InputSlice(detached(source.slice(inputEnd, source.end)), inputEnd);
    return output.takeUpTo(outputEnd);
  }
}
