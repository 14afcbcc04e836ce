import type { ChunkSource } from "./chunk-source.ts";
import type { Signal } from "./web-streams.ts";

/**
 * Yields what `results` yields, and cancels the source when the loop ends for any reason. A `finally` in a plain generator
 * is not enough. It does not run if `return()` comes before the first `next()`. And `return()` waits behind a pending
 * `next()`, which never settles if the source has stalled.
 */
export function stoppable<T>(
  results: AsyncIterator<T, void>,
  source: ChunkSource,
  signal: Signal | null | undefined,
): AsyncGenerator<T, void> {
  if (signal !== undefined && signal !== null && typeof signal.addEventListener !== "function")
    throw new TypeError("signal must be an AbortSignal");
  /** Whether the caller has left the loop, by `return()` or `throw()`. */
  let isLeft = false;
  /** Ends the present wait early, whether that is for a result or for the source to close. */
  let stopWaiting: ((result: IteratorResult<T, void>) => void) | undefined;

  /** Cancels the source, and waits until it has closed or the signal aborts. */
  function stop(reason?: unknown): Promise<void> {
    stopWaiting?.({ done: true, value: undefined });
    return new Promise<void>((resolve, reject) => {
      stopWaiting = () => resolve();
      source.cancel(reason).then(resolve, reject);
    }).finally(() => signal?.removeEventListener("abort", abort));
  }

  /** Cancels the source without waiting, since it may never close. An error in closing is dropped, so that it cannot hide `reason`. */
  function abandon(reason: unknown): void {
    signal?.removeEventListener("abort", abort);
    stop(reason).catch(() => {});
  }

  function abort(): void {
    abandon(signal?.reason);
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
      abandon(error);
      throw error;
    }
    if (!isLeft) await stop();
  }

  const generator = generate();
  const inherited: AsyncGenerator<T, void> = Object.getPrototypeOf(generator);
  const overrides: Pick<AsyncGenerator<T, void>, "return" | "throw"> = {
    async return(value) {
      isLeft = true;
      const [, result] = await Promise.all([stop(value), inherited.return.call(generator, value)]);
      return result;
    },
    throw(error) {
      isLeft = true;
      abandon(error);
      return inherited.throw.call(generator, error);
    },
  };
  if (signal?.aborted) abort();
  else signal?.addEventListener("abort", abort);
  // Assigning would fail where the built-in prototypes are frozen.
  return Object.defineProperties(generator, Object.getOwnPropertyDescriptors(overrides));
}
