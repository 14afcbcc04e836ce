import type { Token } from "../core/token.ts";
import type { Columns } from "../shared/columns.ts";
import { readColumns } from "../shared/columns-reader.ts";

/** Some whole tokens. It stays valid after later chunks, and can be iterated any number of times. */
export interface Batch extends Iterable<Token> {
  /** The text of these tokens, which their offsets index. */
  readonly css: string;
  /** Where `css` starts in the whole text. */
  readonly offset: number;
}

export class TokenBatch implements Batch {
  readonly css: string;
  readonly offset: number;
  readonly #columns: Columns;

  constructor(css: string, offset: number, columns: Columns) {
    this.css = css;
    this.offset = offset;
    this.#columns = columns;
  }

  [Symbol.iterator](): Iterator<Token> {
    return readColumns(this.#columns);
  }
}

/** The same batch, but one that throws `error` after its last token. */
export function failingAfter(batch: Batch, error: unknown): Batch {
  return {
    ...batch,
    *[Symbol.iterator](): Generator<Token, void> {
      yield* batch;
      throw error;
    },
  };
}
