import type { Position } from "../shared/lines.ts";
import type { Batch } from "../stream/batch.ts";
import { ChunkSource, type Source } from "../stream/chunk-source.ts";
import { shortBatchesOf } from "../stream/lex-stream.ts";
import { withDeclaredEncoding, writingPipeline } from "../stream/output-encoding.ts";
import { browserPipeline, type Pipeline, type StreamOptions } from "../stream/pipeline.ts";
import { stoppable } from "../stream/stoppable.ts";
import { UrlFinder } from "./finder.ts";
import { checkRewrite, rewrittenToken, type UrlReference } from "./reference.ts";

type Rewrite<Reference> = (reference: Reference) => string | undefined | Promise<string | undefined>;

/** Yields what `urls` lists, in flat memory. With `positions`, each reference has its line and column too. */
export function streamUrls(
  source: Source,
  options: StreamOptions & { positions: true },
): AsyncGenerator<UrlReference & Position, void>;
/** The same, without positions. */
export function streamUrls(source: Source, options?: StreamOptions): AsyncGenerator<UrlReference, void>;
export function streamUrls(source: Source, options?: StreamOptions): AsyncGenerator<UrlReference, void> {
  return readBatches(
    new ChunkSource(source),
    browserPipeline(options),
    options,
    async function* (batches, referencesIn) {
      for await (const batch of batches) yield* referencesIn(batch);
    },
  );
}

/** Yields the result of `rewriteUrls` in pieces, in flat memory. Each answer of `rewrite` is awaited in turn. */
export function streamRewriteUrls(
  source: Source,
  rewrite: (reference: UrlReference & Position) => string | undefined | Promise<string | undefined>,
  options: StreamOptions & { positions: true },
): AsyncGenerator<string, void>;
/** The same, without positions. */
export function streamRewriteUrls(
  source: Source,
  rewrite: (reference: UrlReference) => string | undefined | Promise<string | undefined>,
  options?: StreamOptions,
): AsyncGenerator<string, void>;
export function streamRewriteUrls(
  source: Source,
  rewrite: Rewrite<never>,
  options?: StreamOptions,
): AsyncGenerator<string, void> {
  checkRewrite(rewrite);
  const chunks = new ChunkSource(source);
  const ask: Rewrite<UrlReference> = (reference) => {
    chunks.checkOpen();
    return rewrite(reference as never);
  };
  const pipeline = writingPipeline(options);
  return readBatches(chunks, pipeline, options, (batches, referencesIn) => {
    async function* pieces(): AsyncGenerator<string, void> {
      for await (const batch of batches) yield await rewriteBatch(batch, referencesIn(batch), ask);
    }
    return withDeclaredEncoding(pieces(), pipeline);
  });
}

async function rewriteBatch(
  { css, offset }: Batch,
  references: UrlReference[],
  rewrite: Rewrite<UrlReference>,
): Promise<string> {
  let result = "";
  let copied = offset;
  for (const reference of references) {
    const { url, start, end } = reference;
    const token = rewrittenToken(css.slice(start - offset, end - offset), url, await rewrite(reference));
    result += css.slice(copied - offset, start - offset) + token;
    copied = end;
  }
  return result + css.slice(copied - offset);
}

/** Runs `read` once its first result is asked for. */
function readBatches<T>(
  chunks: ChunkSource,
  pipeline: Pipeline,
  options: StreamOptions = {},
  read: (
    batches: AsyncIterable<Batch>,
    referencesIn: (batch: Batch) => UrlReference[],
  ) => AsyncGenerator<T, void>,
): AsyncGenerator<T, void> {
  const finder = new UrlFinder();
  const { positions, signal } = options;
  return stoppable(
    read(shortBatchesOf(chunks, pipeline), (batch) => findIn(batch, finder, positions)),
    chunks,
    signal,
  );
}

function findIn(batch: Batch, finder: UrlFinder, positions?: boolean): UrlReference[] {
  const { css, offset } = batch;
  const found: UrlReference[] = [];
  for (const token of batch) {
    const reference = finder.take(css, offset, token[0], token[1], token[2]);
    if (reference) found.push(positions ? { ...reference, ...batch.locate(token[1]) } : reference);
  }
  return found;
}
