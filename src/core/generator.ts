// Generators written by hand, because V8 cannot inline a `function*` into the loop that consumes it.

/** What every such generator keeps. It has a token left just while `offset` is inside `css`. */
export interface Progress {
  css: string;
  offset: number;
}

/**
 * Gives the next result. A step starts with `if (sent.length) return this.next()`, and then builds its
 * result at one place, with a tuple as its value even when it is done: if that value could be either a
 * tuple or `undefined`, V8 would allocate every tuple. Only loops, which never read it, see that last
 * value. `yield*` does read it, and is told from them by the argument that it sends.
 */
export type Step<State, T> = (this: State & Iterator<T>, ...sent: unknown[]) => IteratorResult<T, unknown>;

interface Instance extends Progress, Iterator<unknown> {
  looping: boolean;
  return(value?: unknown): IteratorResult<unknown>;
}

/** The prototype for generators that advance by `step`. It inherits the runtime's iterator helpers. */
export function generatorPrototype<State extends Progress, T>(step: Step<State, T>): object;
export function generatorPrototype(step: Step<Progress, unknown>): object & ThisType<Instance> {
  return {
    __proto__: function* (): Generator {}.prototype,
    [Symbol.iterator](): Instance {
      this.looping = true;
      return this;
    },
    /** A loop reads `next` once, straight after `Symbol.iterator`, and gets the bare step. */
    get next(): () => IteratorResult<unknown> {
      const looping = this.looping && this.offset < this.css.length;
      this.looping = false;
      return looping ? step : () => (this.offset < this.css.length ? step.call(this) : this.return());
    },
    return(value: unknown): IteratorResult<unknown> {
      this.css = "";
      return { value, done: true };
    },
    throw(error: unknown): never {
      this.css = "";
      throw error;
    },
  };
}
