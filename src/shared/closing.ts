/**
 * Yields what `generate` does. A generator that is closed before its first read runs none of its code, so it
 * cannot close its source: this one calls `close` then.
 */
export function closing<T>(
  generate: () => AsyncGenerator<T, void>,
  close: () => unknown,
): AsyncGenerator<T, void> {
  async function* primed(): AsyncGenerator<T | undefined, void> {
    let isRead = false;
    try {
      yield;
      isRead = true;
    } finally {
      if (!isRead) await close();
    }
    yield* generate();
  }
  const generator = primed();
  generator.next();
  return generator as AsyncGenerator<T, void>;
}
