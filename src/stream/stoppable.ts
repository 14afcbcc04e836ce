import type { ChunkSource } from "./chunk-source.ts";
import type { Signal } from "./web-streams.ts";

/**
 * Yields what `results` does, and cancels their source when that ends in any way. A plain generator could not: it
 * runs no code when it is closed before its first read, and it takes `return()` only after a waiting `next()`.
 */
export function stoppable<T>(
  results: AsyncIterator<T, void>,
  source: ChunkSource,
  signal: Signal | undefined,
): AsyncGenerator<T, void> {
  if (signal !== undefined && typeof signal?.addEventListener !== "function")
    throw new TypeError("signal must be an AbortSignal");
  let isLeft = false;
  let stopWaiting: ((result: IteratorResult<T, void>) => void) | undefined;

  function stop(reason?: unknown): Promise<void> {
    signal?.removeEventListener("abort", abort);
    stopWaiting?.({ done: true, value: undefined });
    return source.cancel(reason);
  }

  function abort(): void {
    stop(signal?.reason).catch(() => {});
  }

  function checkSignal(): void {
    if (signal?.aborted && !isLeft) throw signal.reason;
  }

  async function* generate(): AsyncGenerator<T, void> {
    try {
      for (checkSignal(); !isLeft; checkSignal()) {
        const result = await new Promise<IteratorResult<T, void>>((resolve, reject) => {
          stopWaiting = resolve;
          results.next().then(resolve, reject);
        });
        checkSignal();
        if (result.done) break;
        yield result.value;
      }
    } catch (error) {
      // The first error is the one to tell.
      await stop(error).catch(() => {});
      throw error;
    }
    await stop();
  }

  const generator = generate();
  for (const method of ["return", "throw"] as const) {
    const leave = generator[method].bind(generator);
    generator[method] = async (value: undefined): Promise<IteratorResult<T, void>> => {
      isLeft = true;
      const [stopped, left] = await Promise.allSettled([stop(value), leave(value)]);
      if (left.status === "rejected") throw left.reason;
      if (stopped.status === "rejected") throw stopped.reason;
      return left.value;
    };
  }
  if (signal?.aborted) abort();
  else signal?.addEventListener("abort", abort);
  return generator;
}
