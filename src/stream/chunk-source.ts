import { isBytes } from "../shared/bytes.ts";
import type { Chunk } from "./pipeline.ts";
import type { WebReadable } from "./web-streams.ts";

type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/** Where chunks come from. A lone string or Uint8Array is one chunk. */
export type Source = Chunks | WebReadable<Chunk> | Uint8Array;

type Read = { done: true } | { done?: false; value: Chunk };

/** One kind of source. `close` is called once, after the last read too. */
interface ChunkReader {
  read(): Read | Promise<Read>;
  close(state: State, reason: unknown): unknown;
}

type State = "unread" | "reading" | "idle" | "ended" | "cancelled";

/** Any source, as something that can be read and, at any moment, cancelled. @internal */
export class ChunkSource {
  readonly #reader: ChunkReader;
  #state: State = "unread";

  constructor(source: Source) {
    this.#reader = readerOf(source);
  }

  /** Once the source is cancelled this throws, so that the cut is never taken for the end of the text. */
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

  /** It does not wait for a source that is being read, since that one may have stalled. */
  async cancel(reason?: unknown): Promise<void> {
    const state = this.#state;
    if (state === "cancelled") return;
    this.#state = "cancelled";
    const closed = Promise.resolve(this.#reader.close(state, reason));
    if (state === "reading") closed.catch(() => {});
    else await closed;
  }

  #enter(state: State): void {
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

/** A reader can be cancelled while it waits, and an iterator cannot. */
function webStreamReader(stream: ReadableStream<Chunk>): ChunkReader {
  let reader: ReadableStreamDefaultReader<Chunk> | undefined;
  return {
    read: () => (reader ??= stream.getReader()).read(),
    close(_, reason): void {
      // The stream closes at once. The promise of a teed one, as from `response.clone()`, waits for its twin.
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
  // Its iterator is a generator, which closes nothing before its first read or during one. Between reads it is
  // the better way, since it leaves a server's socket open for the response.
  return {
    read,
    close: (state, reason) =>
      state === "unread" || state === "reading" ? stream.destroy() : close(state, reason),
  };
}
