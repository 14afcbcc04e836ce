// Classifies the window 64 bytes at a time. A token may start at any byte that does not go on a run of
// name characters or of whitespace.
import { EDGES } from "../layout";
import { vectorAt } from "./bytes";

/** A bit for each of 16 bytes that is a name character: one whose two nibbles have a bit in common here. */
function nameBits(bytes: v128, byLow: v128, byHigh: v128, nibble: v128): u64 {
  const low = i8x16.swizzle(byLow, v128.and(bytes, nibble));
  const high = i8x16.swizzle(byHigh, v128.and(i16x8.shr_u(bytes, 4), nibble));
  return <u32>i8x16.bitmask(i8x16.gt_s(v128.and(low, high), i8x16.splat(0)));
}

/** A bit for each of 16 bytes that is whitespace: one that its low nibble looks up. */
function whitespaceBits(bytes: v128, byLow: v128, nibble: v128): u64 {
  return <u32>i8x16.bitmask(i8x16.eq(i8x16.swizzle(byLow, v128.and(bytes, nibble)), bytes));
}

/** Writes EDGES for the first `length` bytes, and for the one after them. Tells whether any is NUL. */
export function markEdges(length: i32): bool {
  // The bits: 1 for NUL, 2 for `-`, 4 for digits, 8 for A–O and a–o, 16 for P–Z and p–z, 32 for `_`.
  const nameByLow = i8x16(21, 28, 28, 28, 28, 28, 28, 28, 28, 28, 24, 8, 8, 10, 8, 40);
  const nameByHigh = i8x16(1, 0, 2, 4, 8, 48, 8, 16, 0, 0, 0, 0, 0, 0, 0, 0);
  const whitespace = i8x16(0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0x0a, 0, 0x0c, 0x0d, 0, 0);
  const nibble = i8x16.splat(0x0f);
  let least = i8x16.splat(1);
  let nameCarry: u64 = 0;
  let spaceCarry: u64 = 0;
  for (let block = 0; block <= length; block += 64) {
    const a = vectorAt(block);
    const b = vectorAt(block + 16);
    const c = vectorAt(block + 32);
    const d = vectorAt(block + 48);
    least = i8x16.min_u(least, i8x16.min_u(i8x16.min_u(a, b), i8x16.min_u(c, d)));
    const names =
      nameBits(a, nameByLow, nameByHigh, nibble) |
      (nameBits(b, nameByLow, nameByHigh, nibble) << 16) |
      (nameBits(c, nameByLow, nameByHigh, nibble) << 32) |
      (nameBits(d, nameByLow, nameByHigh, nibble) << 48);
    const spaces =
      whitespaceBits(a, whitespace, nibble) |
      (whitespaceBits(b, whitespace, nibble) << 16) |
      (whitespaceBits(c, whitespace, nibble) << 32) |
      (whitespaceBits(d, whitespace, nibble) << 48);
    store<u64>(
      block >> 3,
      ~((names & ((names << 1) | nameCarry)) | (spaces & ((spaces << 1) | spaceCarry))),
      EDGES,
    );
    nameCarry = names >> 63;
    spaceCarry = spaces >> 63;
  }
  return !i8x16.all_true(least);
}

/** The edges of the block that starts at `block`. */
export function edgesOf(block: i32): u64 {
  return load<u64>(block >> 3, EDGES);
}
