import type { Token } from "../core/token.ts";
import type { Columns } from "../shared/columns.ts";
import { readColumns } from "../shared/columns-reader.ts";
import type { Position } from "../shared/lines.ts";

/** Some whole tokens. It stays valid after later chunks, and can be iterated any number of times. */
export interface Batch extends Iterable<Token> {
  /** The text of these tokens, which their offsets index. */
  readonly css: string;
  /** Where `css` starts in the whole text. */
  readonly offset: number;
  /** The encoding of the bytes, as `decode` names it. It is undefined for text. */
  readonly encoding: string | undefined;
  /** The line and column, in the whole text, of an offset in `css`. It needs the option `positions`. */
  locate(offset: number): Position;
}

/** Some settled tokens, their text, and where that starts in the whole text. @internal */
export interface Lexed {
  css: string;
  offset: number;
  columns: Columns;
}

function withoutPositions(): never {
  throw new TypeError("locate needs the option positions: true");
}

/** @internal */
export class TokenBatch implements Batch {
  readonly css: string;
  readonly offset: number;
  readonly encoding: string | undefined;
  readonly locate: Batch["locate"];
  readonly #columns: Columns;

  constructor(
    { css, offset, columns }: Lexed,
    encoding: string | undefined,
    locate: Batch["locate"] = withoutPositions,
  ) {
    this.css = css;
    this.offset = offset;
    this.encoding = encoding;
    this.locate = locate;
    this.#columns = columns;
  }

  [Symbol.iterator](): Iterator<Token> {
    return readColumns(this.#columns);
  }
}

/** The same batch, but one that throws `error` after its last token. @internal */
export function failingAfter(batch: Batch, error: unknown): Batch {
  return {
    ...batch,
    *[Symbol.iterator](): Generator<Token, void> {
      yield* batch;
      throw error;
    },
  };
}
