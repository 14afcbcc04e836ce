import { IS_FIREFOX } from "../core/generator.ts";

interface LazyResult<T> {
  token: T;
  done: boolean;
}

/**
 * An iterator for which V8 allocates nothing in a `for…of` loop. V8 can optimize a tuple away only if the field that holds
 * it never holds `undefined`, as `value` does at the end. So a result keeps its tuple in `token`, and `value` is a getter.
 *
 * The generator of `lex` has plain results, but needs a second `next` for an empty input. A loop that has met both runs at
 * under half its speed, and a stream's last batch is often empty.
 * @internal
 */
export abstract class TokenIterator<T> implements IterableIterator<T> {
  /** V8 must know that this is constant. A module's `const` would not do, since bundlers turn that into `var`. */
  declare resultPrototype: object;

  abstract next(): IteratorResult<T>;

  [Symbol.iterator](): this {
    return this;
  }

  /** Makes the result of `next`. To keep the optimization, pass a tuple even at the end, and compute `done` with one comparison. */
  result(token: T, done: boolean): IteratorResult<T> {
    const result: LazyResult<T> & IteratorResult<T> = Object.create(this.resultPrototype);
    result.token = token;
    result.done = done;
    return result;
  }
}

function plainResult<T>(token: T, done: boolean): IteratorResult<T> {
  return { value: done ? undefined : token, done } as IteratorResult<T>;
}

if (IS_FIREFOX) TokenIterator.prototype.result = plainResult;
TokenIterator.prototype.resultPrototype = {
  get value(): unknown {
    return this.done ? undefined : this.token;
  },
} satisfies ThisType<LazyResult<unknown>>;
