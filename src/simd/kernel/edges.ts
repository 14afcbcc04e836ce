// Cuts the window into pieces, a block at a time and with no branch. An edge is where a piece starts.
//
// A piece is some whitespace, some name characters, or any other one byte. Digits end their piece, so `10px` is two.
import * as Code from "../../core/char-codes";
import { BIT_PLACES, BLOCK, EDGE_BITS, EDGE_LIST, FIRST_EDGES, VECTORS } from "../layout";
import { vectorAt } from "./bytes";

/** The size of an entry in EDGE_LIST. A cursor into the list counts bytes. */
export const EDGE_SIZE = 2;

/** Whether the window has a NUL. The search for edges sees every byte, so it finds that out too. */
export let hasNull = false;

// V8 builds a constant vector anew at each use, which takes a third of this search. So they are kept in memory.
const NIBBLE = VECTORS;
const NAME_BY_LOW = VECTORS + 16;
const NAME_BY_HIGH = VECTORS + 32;
const SPACE_BY_LOW = VECTORS + 48;
const DIGIT_LIFT = VECTORS + 64;
const BELOW_DIGITS = VECTORS + 80;
const EIGHT = VECTORS + 96;

v128.store(NIBBLE, i8x16.splat(0x0f));
// The bits: 1 for NUL, 2 for `-`, 4 for digits, 8 for A–O and a–o, 16 for P–Z and p–z, 32 for `_`.
v128.store(NAME_BY_LOW, i8x16(21, 28, 28, 28, 28, 28, 28, 28, 28, 28, 24, 8, 8, 10, 8, 40));
v128.store(NAME_BY_HIGH, i8x16(1, 0, 2, 4, 8, 48, 8, 16, 0, 0, 0, 0, 0, 0, 0, 0));
v128.store(SPACE_BY_LOW, i8x16(0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0x0a, 0, 0x0c, 0x0d, 0, 0));
v128.store(DIGIT_LIFT, i8x16.splat(i8.MAX_VALUE - <i8>Code.DIGIT_NINE));
v128.store(BELOW_DIGITS, i8x16.splat(i8.MAX_VALUE - 10));
v128.store(EIGHT, i16x8.splat(8));

/** For each of 16 bytes, the entry of a table that its low nibble chooses. */
function lookUp(table: i32, bytes: v128): v128 {
  return i8x16.swizzle(v128.load(table), v128.and(bytes, v128.load(NIBBLE)));
}

/** A bit for each of 16 bytes that is a name character: one whose two nibbles have a bit in common. */
function nameBits(bytes: v128): u64 {
  const common = v128.and(lookUp(NAME_BY_LOW, bytes), lookUp(NAME_BY_HIGH, i16x8.shr_u(bytes, 4)));
  return <u32>i8x16.bitmask(i8x16.gt_s(common, i8x16.splat(0)));
}

/** Likewise for whitespace: a byte that looks up itself. */
function whitespaceBits(bytes: v128): u64 {
  return <u32>i8x16.bitmask(i8x16.eq(lookUp(SPACE_BY_LOW, bytes), bytes));
}

/** Likewise for digits: the bytes that are lifted to the ten greatest signed values. */
function digitBits(bytes: v128): u64 {
  return <u32>i8x16.bitmask(i8x16.gt_s(i8x16.add(bytes, v128.load(DIGIT_LIFT)), v128.load(BELOW_DIGITS)));
}

function joined(a: u64, b: u64, c: u64, d: u64): u64 {
  return a | (b << 16) | (c << 32) | (d << 48);
}

/** Moves each bit to the byte after its own. The first comes from the block before. */
function after(bits: u64, bitsBefore: u64): u64 {
  return (bits << 1) | (bitsBefore >> 63);
}

/** Lists the edges of the first `length` bytes, and the edge at the END after them. */
export function findEdges(length: i32): void {
  let least = i8x16.splat(1);
  let namesBefore: u64 = 0;
  let spacesBefore: u64 = 0;
  let digitsBefore: u64 = 0;
  let cursor = 0;
  for (let block = 0; block <= length; block += BLOCK) {
    const a = vectorAt(block);
    const b = vectorAt(block + 16);
    const c = vectorAt(block + 32);
    const d = vectorAt(block + 48);
    least = i8x16.min_u(least, i8x16.min_u(i8x16.min_u(a, b), i8x16.min_u(c, d)));
    const names = joined(nameBits(a), nameBits(b), nameBits(c), nameBits(d));
    const spaces = joined(whitespaceBits(a), whitespaceBits(b), whitespaceBits(c), whitespaceBits(d));
    const digits = joined(digitBits(a), digitBits(b), digitBits(c), digitBits(d));
    const goOn = (names & after(names, namesBefore)) | (spaces & after(spaces, spacesBefore));
    cursor = listEdges(block, ~goOn | (~digits & after(digits, digitsBefore)), cursor);
    namesBefore = names;
    spacesBefore = spaces;
    digitsBefore = digits;
  }
  hasNull = !i8x16.all_true(least);
}

/** Adds a block's edges to the list at `cursor`, and returns the cursor after them. */
function listEdges(block: i32, edges: u64, cursor: i32): i32 {
  const index = <u32>block / BLOCK;
  store<u64>(8 * index, edges, EDGE_BITS);
  store<i32>(4 * index, cursor, FIRST_EDGES);
  const eight = v128.load(EIGHT);
  let origin = i16x8.splat(<i16>block);
  // Each turn writes eight offsets. Those that are no edges are written over by the next.
  for (let turn = 0; turn < BLOCK / 8; turn++, edges >>= 8) {
    const bits = <i32>edges & 0xff;
    v128.store(cursor, i16x8.add(origin, v128.load(16 * bits, BIT_PLACES)), EDGE_LIST);
    cursor += EDGE_SIZE * popcnt(bits);
    origin = i16x8.add(origin, eight);
  }
  return cursor;
}

export function edgeAt(cursor: i32): i32 {
  return load<u16>(cursor, EDGE_LIST);
}

/** The cursor of the first edge past `offset`. */
export function cursorAfter(offset: i32): i32 {
  const index = <u32>offset / BLOCK;
  const edgesSoFar = load<u64>(8 * index, EDGE_BITS) << (BLOCK - 1 - (<u32>offset % BLOCK));
  return load<i32>(4 * index, FIRST_EDGES) + EDGE_SIZE * <i32>popcnt(edgesSoFar);
}

for (let bits = 0; bits <= 0xff; bits++) {
  for (let rest = bits, to = 16 * bits; rest !== 0; rest &= rest - 1, to += EDGE_SIZE)
    store<u16>(to, ctz(rest), BIT_PLACES);
}
