interface Result<T> {
  token: T;
  done: boolean;
}

/**
 * An iterator over which a `for…of` loop allocates nothing. V8 allocates every tuple if a field may hold either it or
 * `undefined`, but it sees through a getter.
 * @internal
 */
export abstract class TokenIterator<T> implements IterableIterator<T> {
  /** This is inherited because V8 must know it to be constant, and bundlers turn `const` into `var`. */
  declare resultPrototype: object;

  abstract next(): IteratorResult<T>;

  [Symbol.iterator](): this {
    return this;
  }

  /** What `next` returns. It needs a token even at the end, and `done` must be one plain comparison. */
  protected result(token: T, done: boolean): IteratorResult<T> {
    const result: Result<T> & IteratorResult<T> = Object.create(this.resultPrototype);
    result.token = token;
    result.done = done;
    return result;
  }
}

TokenIterator.prototype.resultPrototype = {
  get value(): unknown {
    return this.done ? undefined : this.token;
  },
} satisfies ThisType<Result<unknown>>;
