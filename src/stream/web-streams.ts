// A project that declares no web streams must still be able to check these types. There they are unchecked.
// biome-ignore-all lint/suspicious/noTsIgnore: where the names exist there is no error to expect.

/** @ts-ignore */
export type WebReadable<T> = ReadableStream<T>;

/** @ts-ignore */
export type WebWritable<T> = WritableStream<T>;

/** @ts-ignore */
export type Signal = AbortSignal;
