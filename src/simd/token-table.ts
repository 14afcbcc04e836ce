// The result of `scan`: the only place where tokens are held in two arrays.
import type { Token } from "../core/token.ts";
import { TokenIterator } from "../shared/token-iterator.ts";
import type { Kernel } from "./load.ts";

/** All the tokens of a source: token `i` is `[types[i], offsets[i], offsets[i + 1]]`. The arrays are yours. */
export interface TokenTable extends Iterable<Token> {
  /** How many tokens there are. */
  length: number;
  /** The type of each token. */
  types: Uint8Array;
  /** The start of each token, and then the end of the last. */
  offsets: Uint32Array;
}

/** A table that grows. Its arrays may have room to spare past the first `length` tokens. @internal */
export class TableBuilder {
  length = 0;
  types: Uint8Array = new Uint8Array(0);
  offsets: Uint32Array = new Uint32Array(1);

  /** Where the last token ends. */
  get end(): number {
    return this.offsets[this.length];
  }

  add(type: number, end: number): void {
    this.#reserve(1);
    this.types[this.length++] = type;
    this.offsets[this.length] = end;
  }

  /** Adds the first `count` tokens of the window that the kernel has just scanned. */
  addWindow(kernel: Kernel, count: number): void {
    this.#reserve(count);
    kernel.unpack(count, this.end);
    this.types.set(kernel.text.subarray(0, count), this.length);
    this.offsets.set(kernel.ends.subarray(0, count), this.length + 1);
    this.length += count;
  }

  #reserve(count: number): void {
    const { length, types, offsets } = this;
    if (length + count <= types.length) return;
    this.types = new Uint8Array(2 * (length + count));
    this.offsets = new Uint32Array(this.types.length + 1);
    this.types.set(types);
    this.offsets.set(offsets);
  }
}

/** A builder with room for more tokens than this is kept only until memory is next collected. */
const MOST_KEPT = 2 ** 20;
let kept: { deref(): TableBuilder | undefined } | undefined;

/** Calls `fill` on a reused builder, and returns a copy. Fresh memory costs more than copying does. @internal */
export function buildTable(start: number, fill: (builder: TableBuilder) => void): TokenTable {
  const builder = kept?.deref() ?? new TableBuilder();
  builder.length = 0;
  builder.offsets[0] = start;
  fill(builder);
  const { length, types, offsets } = builder;
  if (types.length <= MOST_KEPT) kept = { deref: () => builder };
  else kept = typeof WeakRef === "function" ? new WeakRef(builder) : undefined;
  return new Table(types.slice(0, length), offsets.slice(0, length + 1));
}

class Table implements TokenTable {
  length: number;
  types: Uint8Array;
  offsets: Uint32Array;

  constructor(types: Uint8Array, offsets: Uint32Array) {
    this.length = types.length;
    this.types = types;
    this.offsets = offsets;
  }

  [Symbol.iterator](): Iterator<Token> {
    return this.length > 0 ? new TableIterator(this) : [].values();
  }
}

class TableIterator extends TokenIterator<Token> {
  #index = 0;
  readonly #length: number;
  readonly #types: Uint8Array;
  readonly #offsets: Uint32Array;

  constructor({ length, types, offsets }: TokenTable) {
    super();
    this.#length = length;
    this.#types = types;
    this.#offsets = offsets;
  }

  next(): IteratorResult<Token> {
    // One read past the end of an array would slow all reads. `| 0` says that an offset is a small integer.
    const i = Math.min(this.#index++, this.#length - 1);
    const token = [this.#types[i], this.#offsets[i] | 0, this.#offsets[i + 1] | 0];
    return this.result(token as Token, this.#index > this.#length);
  }
}
