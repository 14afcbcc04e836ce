// Tokens held in typed arrays: token `i` is `[types[i], offsets[i], offsets[i + 1]]`.
import { END_SHIFT, TYPE_MASK, TYPE_SHIFT } from "../core/packed.ts";

/** The arrays may have room to spare past the first `length` tokens. */
export interface Columns {
  length: number;
  types: Uint8Array;
  offsets: Uint32Array;
}

/** Scratch columns beyond this many tokens are kept only until memory is next collected. */
const SCRATCH_LIMIT = 2 ** 19;
/** There are two when a stream builds a batch from the results of `scan`. */
const scratch: { deref(): Columns | undefined }[] = [];

/** Calls `fill` on reused columns, and returns a copy. Fresh memory costs more than copying does. @internal */
export function buildColumns(fill: (columns: Columns) => void): Columns {
  const columns = scratch.pop()?.deref() ?? emptyColumns(0);
  columns.length = 0;
  fill(columns);
  if (columns.types.length <= SCRATCH_LIMIT) scratch.push({ deref: () => columns });
  else if (typeof WeakRef === "function") scratch.push(new WeakRef(columns));
  const { length, types, offsets } = columns;
  return { length, types: types.slice(0, length), offsets: offsets.slice(0, length + 1) };
}

/** @internal */
export function emptyColumns(capacity: number): Columns {
  return { length: 0, types: new Uint8Array(capacity), offsets: new Uint32Array(capacity + 1) };
}

/** Makes room for `count` more tokens. */
function reserve(columns: Columns, count: number): void {
  if (columns.length + count <= columns.types.length) return;
  const { types, offsets } = emptyColumns(Math.max(columns.length + count, 2 * columns.types.length));
  types.set(columns.types);
  offsets.set(columns.offsets);
  columns.types = types;
  columns.offsets = offsets;
}

/** Adds the tokens of other columns, with `base` added to their offsets. @internal */
export function appendColumns(columns: Columns, more: Columns, base: number): void {
  reserve(columns, more.length);
  const { length: first, types, offsets } = columns;
  const { length, offsets: moreOffsets } = more;
  types.set(more.types.subarray(0, length), first);
  if (base === 0) offsets.set(moreOffsets.subarray(0, length + 1), first);
  else for (let i = 0; i <= length; i++) offsets[first + i] = base + moreOffsets[i];
  columns.length += length;
}

/** Adds the packed tokens from `first` up to `limit`, whose ends count from `origin`. @internal */
export function appendPacked(
  columns: Columns,
  tokens: Int32Array,
  first: number,
  limit: number,
  origin: number,
): void {
  reserve(columns, limit - first);
  const { types, offsets } = columns;
  let { length } = columns;
  for (let i = first; i < limit; i++) {
    types[length++] = (tokens[i] >> TYPE_SHIFT) & TYPE_MASK;
    offsets[length] = origin + (tokens[i] >> END_SHIFT);
  }
  columns.length = length;
}

/** Adds one token, which starts where the last ended. @internal */
export function appendToken(columns: Columns, type: number, end: number): void {
  reserve(columns, 1);
  columns.types[columns.length++] = type;
  columns.offsets[columns.length] = end;
}
