// A user's project may declare neither the DOM's types nor Node's, and must still type-check. There these aliases are `any`.
// biome-ignore-all lint/suspicious/noTsIgnore: where the names exist there is no error to expect.

/**
 * @ignore
 * @ts-ignore */
export type WebReadable<T> = ReadableStream<T>;

/**
 * @ignore
 * @ts-ignore */
export type WebWritable<T> = WritableStream<T>;

/**
 * @ignore
 * @ts-ignore */
export type Signal = AbortSignal;
