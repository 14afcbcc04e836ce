import { optionsOf } from "../core/options.ts";
import type { Run } from "../core/run.ts";
import { detached } from "../shared/strings.ts";
import { TokenIterator } from "../shared/token-iterator.ts";
import { type Batch, lineCounter, TokenBatch } from "../stream/batch.ts";
import { ChunkSource, type Source } from "../stream/chunk-source.ts";
import { batchesOf } from "../stream/lex-stream.ts";
import { browserPipeline, MAX_TOKEN_LENGTH, type StreamOptions } from "../stream/pipeline.ts";
import { addWithinLimit, type StatementSink } from "../stream/statement-limit.ts";
import { stoppable } from "../stream/stoppable.ts";
import { meansBlockContents } from "../structure/options.ts";
import { LENGTH_SHIFT, ROLE_MASK, ROLE_SHIFT, TYPE_MASK } from "./cells.ts";
import { RoleQueue } from "./queue.ts";
import type { RoleOptions, RoleToken } from "./token.ts";

/** A `Batch` whose tokens have roles. */
export interface RoleBatch extends Omit<Batch, typeof Symbol.iterator>, Iterable<RoleToken> {}

/** `lexStream` from `lexcade/stream`, with roles. It holds back the unfinished statement, up to `maxTokenLength`. */
export function lexStream(
  source: Source,
  options: StreamOptions & RoleOptions = {},
): AsyncGenerator<RoleBatch, void> {
  const chunks = new ChunkSource(source);
  const batches = batchesOf(chunks, browserPipeline({ ...optionsOf(options), positions: false }));
  return stoppable(withRoles(batches, new Labeller(options)), chunks, options.signal);
}

async function* withRoles(
  batches: AsyncIterable<TokenBatch>,
  labeller: Labeller,
): AsyncGenerator<RoleBatch, void> {
  for await (const batch of batches) {
    const tooLong = labeller.add(batch);
    yield* labeller.release();
    if (tooLong) throw tooLong;
  }
  labeller.end();
  yield* labeller.release();
}

/** Turns batches of tokens into batches that end between statements. */
class Labeller implements StatementSink {
  readonly #queue: RoleQueue;
  readonly #maxLength: number;
  readonly #countLines: ReturnType<typeof lineCounter>;
  #encoding: string | undefined = undefined;
  /** The text of the queue's tokens, and where it starts in the whole input. */
  #css = "";
  #offset = 0;
  /** Where the first token starts in that text: 1 after a byte-order mark, and otherwise 0. */
  #start = 0;
  /** How many of those tokens are known to be ready, how many of these are long, and the length of them all. */
  #readyCount = 0;
  #readyLongCount = 0;
  #readyLength = 0;

  constructor({ context, maxTokenLength = MAX_TOKEN_LENGTH, positions }: StreamOptions & RoleOptions) {
    this.#queue = new RoleQueue(meansBlockContents(context));
    this.#maxLength = maxTokenLength;
    this.#countLines = lineCounter(positions);
  }

  /** Stops at a statement that is too long, and returns the error. */
  add(batch: TokenBatch): RangeError | undefined {
    if (batch.offset === 0) this.#start = TokenBatch.tokensOf(batch).start;
    this.#encoding = batch.encoding;
    this.#css += batch.css;
    return addWithinLimit(this, batch, this.#maxLength);
  }

  addRun(batch: TokenBatch, run: Run, start: number): void {
    this.#queue.add(batch.css, run, start);
  }

  get settledEnd(): number {
    return this.#offset + this.#readyEnd();
  }

  end(): void {
    this.#queue.end();
  }

  /** The batch of the tokens that are ready, if there are any. */
  release(): RoleBatch[] {
    const end = this.#readyEnd();
    const count = this.#readyCount;
    // A byte-order mark goes in the batch of the first token, unless the input has no tokens at all.
    if (end === 0 || (count === 0 && this.#queue.length > 0)) return [];
    // A slice keeps all the held text alive. That matters if most of it is not in the batch.
    const css = 2 * end < this.#css.length ? detached(this.#css.slice(0, end)) : this.#css.slice(0, end);
    const offset = this.#offset;
    const start = this.#start;
    const cells = this.#queue.cells.slice(0, count);
    const longLengths = this.#queue.longLengths.slice(0, this.#readyLongCount);
    this.#queue.shift(count, longLengths.length);
    this.#css = detached(this.#css.slice(end));
    this.#offset += end;
    this.#start = this.#readyCount = this.#readyLongCount = this.#readyLength = 0;
    const locate = this.#countLines(css, offset);
    return [
      {
        css,
        offset,
        encoding: this.#encoding,
        locate,
        [Symbol.iterator]: () => (count > 0 ? new RoleReader(cells, longLengths, start) : [].values()),
      },
    ];
  }

  /** Where the tokens that are ready end in the held text. */
  #readyEnd(): number {
    const { cells, longLengths, ready } = this.#queue;
    for (; this.#readyCount < ready; this.#readyCount++)
      this.#readyLength += cells[this.#readyCount] >> LENGTH_SHIFT || longLengths[this.#readyLongCount++];
    return this.#start + this.#readyLength;
  }
}

/** Reads the cells of a batch. There is at least one. */
class RoleReader extends TokenIterator<RoleToken> {
  readonly #cells: Uint16Array;
  readonly #longLengths: number[];
  #index = 0;
  #longIndex = 0;
  #end = 0;

  constructor(cells: Uint16Array, longLengths: number[], start: number) {
    super();
    this.#cells = cells;
    this.#longLengths = longLengths;
    this.#end = start;
  }

  next(): IteratorResult<RoleToken> {
    const cells = this.#cells;
    const done = this.#index >= cells.length;
    // One read past the end of an array would slow all reads, so at the end this reads the last cell again.
    const cell = cells[Math.min(this.#index++, cells.length - 1)];
    const start = this.#end;
    const length = cell >> LENGTH_SHIFT || (done ? 0 : this.#longLengths[this.#longIndex++]);
    const end = (this.#end = (start + length) | 0);
    const token = [cell & TYPE_MASK, start, end, (cell >> ROLE_SHIFT) & ROLE_MASK];
    return this.result(token as RoleToken, done);
  }
}
