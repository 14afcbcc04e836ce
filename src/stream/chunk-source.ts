import { isBytes } from "../shared/bytes.ts";
import type { Chunk } from "./pipeline.ts";
import type { WebReadable } from "./web-streams.ts";

type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/** Where chunks come from. A lone string or Uint8Array is one chunk. */
export type Source = AsyncIterable<Chunk> | Iterable<Chunk> | WebReadable<Chunk> | Uint8Array;

type Read = { done: true } | { done?: false; value: Chunk };

/** Reads one kind of source. `close` is called exactly once, even if the source was read to its end. */
interface ChunkReader {
  read(): Read | Promise<Read>;
  close(state: SourceState, reason: unknown): unknown;
}

type SourceState = "unread" | "reading" | "idle" | "ended" | "cancelled";

/** Gives every kind of source one interface: read a chunk, or cancel at any moment. @internal */
export class ChunkSource {
  readonly #reader: ChunkReader;
  #state: SourceState = "unread";

  constructor(source: Source) {
    this.#reader = readerOf(source);
  }

  /** Once the source is cancelled this throws, so that a caller cannot mistake that for the end of the input. */
  async read(): Promise<Read> {
    this.#enter("reading");
    let result: Read | undefined;
    try {
      return (result = await this.#reader.read());
    } finally {
      this.#enter(result && !result.done ? "idle" : "ended");
    }
  }

  /** Throws once the source is cancelled, to stop work whose result nobody waits for. */
  checkOpen(): void {
    if (this.#state === "cancelled") throw new Error("the stream was cancelled");
  }

  /** Closes the source. If a read is under way, it does not wait for the close, since the source may have stalled. */
  async cancel(reason?: unknown): Promise<void> {
    const state = this.#state;
    if (state === "cancelled") return;
    this.#state = "cancelled";
    const closed = Promise.resolve(this.#reader.close(state, reason));
    if (state === "reading") closed.catch(() => {});
    else await closed;
  }

  #enter(state: SourceState): void {
    this.checkOpen();
    this.#state = state;
  }
}

function readerOf(source: Source): ChunkReader {
  if (typeof source === "string" || isBytes(source)) return iterableReader([source]);
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return webStreamReader(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source)
      return isNodeStream(source) ? nodeStreamReader(source) : iterableReader(source);
  }
  throw new TypeError("source must be a string, a Uint8Array, an iterable of either, or a ReadableStream");
}

/** This uses the stream's reader and not its iterator, because only a reader can be cancelled during a read. */
function webStreamReader(stream: ReadableStream<Chunk>): ChunkReader {
  let reader: ReadableStreamDefaultReader<Chunk> | undefined;
  return {
    read: () => (reader ??= stream.getReader()).read(),
    close(_, reason): void {
      // Do not wait for this. For a teed stream, as from `response.clone()`, it settles only when the other branch ends too.
      (reader ?? stream).cancel(reason).catch(() => {});
      reader?.releaseLock();
    },
  };
}

function iterableReader(chunks: Chunks): ChunkReader {
  let iterator: AsyncIterator<Chunk> | Iterator<Chunk> | undefined;
  const open = (): NonNullable<typeof iterator> =>
    (iterator ??=
      Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]());
  return {
    async read(): Promise<Read> {
      const result = await open().next();
      return result.done ? { done: true } : { value: await result.value };
    },
    close: (state) => state === "ended" || open().return?.(),
  };
}

interface NodeStream {
  destroy(): unknown;
  on?(event: "error", listener: () => void): unknown;
}

function isNodeStream(chunks: Chunks): chunks is Chunks & NodeStream {
  return "destroy" in chunks && typeof chunks.destroy === "function";
}

function nodeStreamReader(stream: Chunks & NodeStream): ChunkReader {
  // An error that nothing listens to would end the process. The stream keeps it for the first read.
  stream.on?.("error", () => {});
  const { read, close } = iterableReader(stream);
  // Between reads, close the stream through its iterator, which leaves a server's socket open for the response. That
  // iterator is a generator, so before the first read or during one, its `return` would not close the stream. Then destroy it.
  return {
    read,
    close: (state, reason) =>
      state === "unread" || state === "reading" ? stream.destroy() : close(state, reason),
  };
}
