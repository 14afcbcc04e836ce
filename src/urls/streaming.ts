import { BYTE_ORDER_MARK } from "../core/char-codes.ts";
import { character } from "../core/characters.ts";
import type { Position } from "../shared/lines.ts";
import type { Batch } from "../stream/batch.ts";
import { ChunkSource, type Source } from "../stream/chunk-source.ts";
import { encodingOf } from "../stream/labels.ts";
import { batchesOf } from "../stream/lex-stream.ts";
import { browserPipeline, type Pipeline, type StreamOptions } from "../stream/pipeline.ts";
import { isUnfinishedCharset, SNIFF_LIMIT } from "../stream/sniff.ts";
import { stoppable } from "../stream/stoppable.ts";
import { UrlFinder } from "./finder.ts";
import { checkRewrite, rewrittenToken, type UrlReference } from "./reference.ts";

type Rewrite<Reference> = (reference: Reference) => string | undefined | Promise<string | undefined>;
type WithPositions = StreamOptions & { positions: true };

/** Yields what `urls` lists, in flat memory. With `positions`, each reference has its line and column too. */
export function streamUrls(
  source: Source,
  options: WithPositions,
): AsyncGenerator<UrlReference & Position, void>;
export function streamUrls(source: Source, options?: StreamOptions): AsyncGenerator<UrlReference, void>;
export function streamUrls(source: Source, options?: StreamOptions): AsyncGenerator<UrlReference, void> {
  return readBatches(new ChunkSource(source), options, async function* (batches, referencesIn) {
    for await (const batch of batches) yield* referencesIn(batch);
  });
}

/** Yields the result of `rewriteUrls` in pieces, in flat memory. Each answer of `rewrite` is awaited in turn. */
export function streamRewriteUrls(
  source: Source,
  rewrite: Rewrite<UrlReference & Position>,
  options: WithPositions,
): AsyncGenerator<string, void>;
export function streamRewriteUrls(
  source: Source,
  rewrite: Rewrite<UrlReference>,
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
  return readBatches(chunks, options, async function* (batches, referencesIn, pipeline) {
    const relabeller = new CharsetRelabeller();
    let isFirst = true;
    // The decoder drops a byte-order mark, but it may be all that declares the encoding.
    const declared = (piece: string): string =>
      isFirst && pipeline.hadBom ? character(BYTE_ORDER_MARK) + piece : piece;
    for await (const batch of batches) {
      const rewritten = await rewriteBatch(batch, referencesIn(batch), ask);
      const piece = relabeller.write(rewritten, batch.encoding);
      if (!piece) continue;
      yield declared(piece);
      isFirst = false;
    }
    const rest = declared(relabeller.held);
    if (rest) yield rest;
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

/** Checks the arguments now, and runs `read` once its first result is asked for. */
function readBatches<T>(
  chunks: ChunkSource,
  options: StreamOptions = {},
  read: (
    batches: AsyncIterable<Batch>,
    referencesIn: (batch: Batch) => UrlReference[],
    pipeline: Pipeline,
  ) => AsyncGenerator<T, void>,
): AsyncGenerator<T, void> {
  const pipeline = browserPipeline(options);
  const finder = new UrlFinder();
  const { positions, signal } = options;
  return stoppable(
    read(batchesOf(chunks, pipeline), (batch) => findIn(batch, finder, positions), pipeline),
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

// Text that was decoded from bytes will be saved as UTF-8, so its `@charset` must not name another encoding.

/** Passes a text on in pieces, with `utf-8` as the label of a leading `@charset` where that is needed. */
class CharsetRelabeller {
  /** The start of the text, while it may yet become that rule. */
  held = "";
  #isDecided = false;

  /** `encoding` is that of the bytes, or undefined for a source of text. */
  write(piece: string, encoding: string | undefined): string {
    if (this.#isDecided || encoding === undefined) return piece;
    const head = this.held + piece;
    this.#isDecided = head.length >= SNIFF_LIMIT || !isUnfinishedCharset(head);
    this.held = this.#isDecided ? "" : head;
    if (!this.#isDecided) return "";
    return head.replace(/^@charset "([^"\n\r\f\\]*)";/, (rule, label: string) => {
      // A byte-order mark or a protocol can make bytes UTF-8 against their label.
      const isRight = encoding === "utf-8" && (encodingOf(label) ?? "utf-8").startsWith("utf-");
      return isRight ? rule : '@charset "utf-8";';
    });
  }
}
