import type { Token } from "../core/token.ts";
import type { Columns } from "./columns.ts";

interface Result {
  token: Token;
  done: boolean;
}

interface Reader extends Columns, IterableIterator<Token> {
  index: number;
  resultPrototype: object;
}

const READER: Partial<Reader> & ThisType<Reader> = {
  // V8 allocates every tuple if a field may hold either it or `undefined`, but it sees through a getter.
  // This is a property because V8 must know it to be constant, and bundlers turn `const` into `var`.
  resultPrototype: {
    get value(): Token | undefined {
      return this.done ? undefined : this.token;
    },
  } satisfies ThisType<Result>,
  next(): IteratorResult<Token> {
    // One read past the end of an array would slow all reads.
    const i = Math.min(this.index++, this.length - 1);
    // `| 0` tells the engine that an offset is a small integer.
    const token = [this.types[i], this.offsets[i] | 0, this.offsets[i + 1] | 0] as Token;
    const result: Result & IteratorResult<Token> = Object.create(this.resultPrototype);
    result.token = token;
    result.done = this.index > this.length;
    return result;
  },
  [Symbol.iterator](): Reader {
    return this;
  },
};

/** Reads the columns as tuples. In a `for…of` loop, it allocates nothing. */
export function readColumns({ length, types, offsets }: Columns): IterableIterator<Token> {
  const reader: Reader = Object.create(READER);
  // Empty columns are read as one token that has been passed.
  reader.index = length > 0 ? 0 : 1;
  reader.length = length || 1;
  reader.types = length > 0 ? types : new Uint8Array(1);
  reader.offsets = length > 0 ? offsets : new Uint32Array(2);
  return reader;
}
