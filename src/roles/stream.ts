import { identsOf } from "../core/options.ts";
import type { Run } from "../core/run.ts";
import { endAt } from "../shared/runs.ts";
import { TokenIterator } from "../shared/token-iterator.ts";
import { type Batch, lineCounter, TokenBatch } from "../stream/batch.ts";
import { ChunkSource, type Source } from "../stream/chunk-source.ts";
import { batchesOf } from "../stream/lex-stream.ts";
import { MAX_TOKEN_LENGTH, Pipeline, type StreamOptions } from "../stream/pipeline.ts";
import { stoppable } from "../stream/stoppable.ts";
import { isInBlock } from "../structure/options.ts";
import { CELLS, ROLE_SHIFT, RoleQueue, TYPE_MASK } from "./queue.ts";
import type { RoleOptions, RoleToken } from "./token.ts";

/** A `Batch` whose tokens have roles. */
export interface RoleBatch extends Omit<Batch, typeof Symbol.iterator>, Iterable<RoleToken> {}

/** `lexStream` from `lexcade/stream`, with roles. It holds back the unfinished statement, up to `maxTokenLength`. */
export function lexStream(
  source: Source,
  options: StreamOptions & RoleOptions = {},
): AsyncGenerator<RoleBatch, void> {
  const chunks = new ChunkSource(source);
  identsOf(options.idents);
  const batches = batchesOf(chunks, new Pipeline({ ...options, idents: "browser", positions: false }));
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
class Labeller {
  readonly #queue: RoleQueue;
  readonly #maxLength: number;
  readonly #countLines: ReturnType<typeof lineCounter>;
  #encoding: string | undefined = undefined;
  /** The text of the queue's tokens, where it starts in the whole text, and where the first of them starts in it. */
  #css = "";
  #offset = 0;
  #start = 0;
  /** How many of those tokens are known to be ready, and their length. */
  #readyCount = 0;
  #readyLength = 0;

  constructor({ context, maxTokenLength = MAX_TOKEN_LENGTH, positions }: StreamOptions & RoleOptions) {
    this.#queue = new RoleQueue(isInBlock(context));
    this.#maxLength = maxTokenLength;
    this.#countLines = lineCounter(positions);
  }

  /** Stops at a statement that is too long, and returns the error. */
  add(batch: TokenBatch): RangeError | undefined {
    const { css } = batch;
    const origin = this.#css.length;
    let { start: end, runs } = TokenBatch.tokensOf(batch);
    if (batch.offset === 0) this.#start = end;
    this.#encoding = batch.encoding;
    this.#css += css;
    for (const run of runs) {
      const runEnd = origin + endAt(run, run.limit - 1);
      // Near the limit each token is looked at, so that the error does not depend on the chunks.
      for (const part of runEnd - this.#readyEnd() > this.#maxLength ? eachToken(run) : [run]) {
        end = this.#queue.add(css, part, end);
        if (origin + end - this.#readyEnd() <= this.#maxLength) continue;
        const statement = `the statement at offset ${this.#offset + this.#readyEnd()}`;
        return new RangeError(`${statement} is longer than maxTokenLength (${this.#maxLength})`);
      }
    }
    return undefined;
  }

  end(): void {
    this.#queue.end();
  }

  /** The batch of the tokens that are ready, if there are any. */
  release(): RoleBatch[] {
    const end = this.#readyEnd();
    const count = this.#readyCount;
    // A byte-order mark waits for the first token, unless it is all the text.
    if (end === 0 || (count === 0 && this.#queue.length > 0)) return [];
    const [css, offset, start] = [this.#css.slice(0, end), this.#offset, this.#start];
    const cells = this.#queue.cells.slice(0, CELLS * Math.max(1, count));
    this.#queue.shift(count);
    this.#css = this.#css.slice(end);
    this.#offset += end;
    this.#start = this.#readyCount = this.#readyLength = 0;
    const locate = this.#countLines(css, offset);
    return [
      {
        css,
        offset,
        encoding: this.#encoding,
        locate,
        [Symbol.iterator]: () => new RoleReader(cells, count, start),
      },
    ];
  }

  /** Where the tokens that are ready end in the held text. */
  #readyEnd(): number {
    const { cells, ready } = this.#queue;
    for (; this.#readyCount < ready; this.#readyCount++)
      this.#readyLength += cells[CELLS * this.#readyCount + 1];
    return this.#start + this.#readyLength;
  }
}

function* eachToken(run: Run): Generator<Run, void> {
  for (let first = run.first; first < run.limit; first++) yield { ...run, first, limit: first + 1 };
}

class RoleReader extends TokenIterator<RoleToken> {
  readonly #cells: Int32Array;
  readonly #count: number;
  #index = 0;
  #end = 0;

  constructor(cells: Int32Array, count: number, start: number) {
    super();
    this.#cells = cells;
    this.#count = count;
    this.#end = start;
  }

  next(): IteratorResult<RoleToken> {
    const cells = this.#cells;
    // One read past the end of an array would slow all reads.
    const cell = Math.min(CELLS * this.#index++, cells.length - CELLS);
    const start = this.#end;
    const end = (this.#end = (start + cells[cell + 1]) | 0);
    const token = [cells[cell] & TYPE_MASK, start, end, cells[cell] >> ROLE_SHIFT];
    return this.result(token as RoleToken, this.#index > this.#count);
  }
}
