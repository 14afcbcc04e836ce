// Folds a window in place, so that it has one byte for each offset and the scanner meets only ASCII.
// A non-ASCII character becomes `_` where it may be part of a name, and `~`, a plain delimiter, elsewhere.
// What may have to be decoded as U+FFFD becomes NUL, which is part of a name too.
import * as Code from "../../core/char-codes";
import { TEXT } from "../layout";
import { byteAt, CONTINUATION, vectorAt } from "./bytes";

function within(point: i32, first: i32, last: i32): bool {
  return <u32>(point - first) <= <u32>(last - first);
}

/** The spec's non-ASCII ident code points, with the surrogates. */
function isNamePoint(point: i32): bool {
  if (point < 0x2000)
    return point >= 0xc0 ? point !== 0xd7 && point !== 0xf7 && point !== 0x37e : point === 0xb7;
  if (point > 0x3000)
    return point <= 0xdfff || within(point, 0xf900, 0xfdcf) || within(point, 0xfdf0, 0xfffd);
  return (
    within(point, 0x200c, 0x200d) ||
    within(point, 0x203f, 0x2040) ||
    within(point, 0x2070, 0x218f) ||
    within(point, 0x2c00, 0x2fef)
  );
}

function folded(point: i32, anyName: bool): i32 {
  if (point === Code.REPLACEMENT_CHARACTER || within(point, Code.FIRST_SURROGATE, Code.LAST_SURROGATE))
    return Code.NULL;
  return anyName || isNamePoint(point) ? Code.LOW_LINE : Code.TILDE;
}

/** Folds `length` UTF-16 code units. With `anyName`, every non-ASCII one may be part of a name. */
export function foldUtf16(length: i32, anyName: bool): void {
  for (let block = 0; block < length; block += 16) {
    const low = vectorAt(2 * block);
    const high = vectorAt(2 * block + 16);
    if (!v128.any_true(i16x8.shr_u(v128.or(low, high), 7))) {
      v128.store(block, i8x16.narrow_i16x8_u(low, high), TEXT);
      continue;
    }
    for (let i = block; i < block + 16; i++) {
      const unit: i32 = load<u16>(2 * i, TEXT);
      store<u8>(i, unit <= Code.DELETE ? unit : folded(unit, anyName), TEXT);
    }
  }
}

/** The code point of a well-formed sequence of two or three bytes at `offset`, or 0. */
function shortSequenceAt(offset: i32): i32 {
  // The bits after a continuation byte's prefix, or more than six bits for any other byte.
  const second = byteAt(offset + 1) ^ 0x80;
  const third = byteAt(offset + 2) ^ 0x80;
  const lead = byteAt(offset);
  if (within(lead, 0xc2, 0xdf) && second < 0x40) return ((lead & 0x1f) << 6) | second;
  const point = ((lead & 0x0f) << 12) | (second << 6) | third;
  return within(lead, 0xe0, 0xef) && (second | third) < 0x40 && point >= 0x800 ? point : 0;
}

/**
 * Folds `length` bytes of UTF-8. With `toUnits` they are well formed, and a byte is left for each UTF-16
 * code unit. Without it every byte keeps its place, and malformed ones act as U+FFFD: as part of a name.
 */
export function foldUtf8(length: i32, anyName: bool, toUnits: bool): void {
  store<u16>(length, 0, TEXT);
  for (let from = 0, to = 0; from < length; ) {
    const vector = vectorAt(from);
    if (i8x16.bitmask(vector) === 0) {
      v128.store(to, vector, TEXT);
      from += 16;
      to += 16;
      continue;
    }
    for (const blockEnd = min(from + 16, length); from < blockEnd; ) {
      const lead = byteAt(from);
      if (lead <= Code.DELETE) {
        store<u8>(to++, lead, TEXT);
        from++;
        continue;
      }
      const point = shortSequenceAt(from);
      const byte = point === 0 ? Code.LOW_LINE : folded(point, anyName);
      const size = point >= 0x800 ? 3 : point > 0 ? 2 : toUnits ? 4 : 1;
      store<u8>(to++, byte, TEXT);
      for (let more = toUnits ? size / 4 : size - 1; more > 0; more--) {
        store<u8>(to++, byte === Code.TILDE ? CONTINUATION : byte, TEXT);
      }
      from += size;
    }
  }
}
