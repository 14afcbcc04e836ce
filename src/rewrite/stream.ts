import type { Run } from "../core/run.ts";
import { detached } from "../shared/strings.ts";
import { TokenBatch } from "../stream/batch.ts";
import { ChunkSource, type Source } from "../stream/chunk-source.ts";
import { shortBatchesOf } from "../stream/lex-stream.ts";
import { withDeclaredEncoding, writingPipeline } from "../stream/output-encoding.ts";
import { MAX_TOKEN_LENGTH, type Pipeline, type StreamOptions } from "../stream/pipeline.ts";
import { addWithinLimit, type StatementSink } from "../stream/statement-limit.ts";
import { stoppable } from "../stream/stoppable.ts";
import { InputSlice } from "./records/input-slice.ts";
import { checkHeldLength } from "./records/limits.ts";
import { Rewriter } from "./rewriter.ts";
import type { RewriteOptions, Visitor } from "./types.ts";
import { TextWriter } from "./write/text-writer.ts";

/**
 * Yields the result of `rewrite` in pieces, as the source is read. It awaits a handler's promise, and holds back only
 * the unfinished statement and what waits on `onEnd` or `removeIfEmpty`.
 */
export function streamRewrite(
  source: Source,
  visitor: Visitor | readonly Visitor[],
  options: StreamOptions & RewriteOptions = {},
): AsyncGenerator<string, void> {
  const pipeline = writingPipeline(options);
  // Once the stream has been stopped, no handler is called.
  const rewriter = new StreamRewriter(visitor, options, () => chunks.checkOpen());
  const chunks: ChunkSource = new ChunkSource(source);
  return stoppable(withDeclaredEncoding(rewriter.pieces(chunks, pipeline), pipeline), chunks, options.signal);
}

class StreamRewriter implements StatementSink {
  readonly #rewriter: Rewriter;
  /** Its `input` is the text that the parser has been given, from the end of the last settled statement on. */
  readonly #writer: TextWriter;
  readonly #maxLength: number;

  constructor(
    visitor: Visitor | readonly Visitor[],
    options: StreamOptions & RewriteOptions,
    beforeHandler: () => void,
  ) {
    this.#maxLength = options.maxTokenLength ?? MAX_TOKEN_LENGTH;
    const position = options.positions ? { line: 1, column: 1 } : undefined;
    this.#writer = new TextWriter(new InputSlice("", 0, position));
    this.#rewriter = new Rewriter(this.#writer.input, visitor, this.#writer, options, {
      maxHeldLength: this.#maxLength,
      onHeld: (length, offset) => checkHeldLength(length, this.#maxLength, offset),
      beforeHandler,
    });
  }

  get settledEnd(): number {
    return this.#rewriter.reader.settledEnd;
  }

  addRun({ css, offset }: TokenBatch, run: Run, start: number): void {
    this.#rewriter.reader.input.addRun(css, offset, run, start);
  }

  async *pieces(chunks: ChunkSource, pipeline: Pipeline): AsyncGenerator<string, void> {
    const { reader } = this.#rewriter;
    for await (const batch of shortBatchesOf(chunks, pipeline)) {
      const bomLength = batch.offset === 0 ? TokenBatch.tokensOf(batch).start : 0;
      const { text, start, position } = this.#writer.input;
      // A byte-order mark takes no column.
      const firstPosition = position && bomLength > 0 ? { line: 1, column: 0 } : position;
      // While one long statement goes on, its chunks are only joined. Reading them each time would take quadratic time.
      this.#setInput(new InputSlice(text + batch.css, start, firstPosition, true));
      if (bomLength > 0 || (batch.offset === 0 && pipeline.hadBom)) reader.byteOrderMark(bomLength);
      const tooLong = addWithinLimit(this, batch, this.#maxLength);
      yield await this.#takeOutput();
      if (tooLong) throw tooLong;
    }
    reader.input.finish();
    yield await this.#takeOutput();
  }

  #setInput(input: InputSlice): void {
    this.#writer.input = this.#rewriter.reader.output.source = input;
  }

  /** Waits for the handlers of the statements that are settled, forgets their input, and returns the new output. */
  async #takeOutput(): Promise<string> {
    const rewriter = this.#rewriter;
    for (let promise = rewriter.run(); promise; promise = rewriter.run()) await promise;
    const { source, end } = rewriter.reader.output;
    if (end > source.start) this.#setInput(source.copy(end, source.end));
    return detached(this.#writer.take());
  }
}
