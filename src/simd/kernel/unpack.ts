import { END_SHIFT, TYPE_MASK, TYPE_SHIFT } from "../../core/packed";
import { FIRST_TOKEN, TEXT } from "../layout";

/** Splits `count` tokens, eight at a time. Their types replace the text, and their ends, plus `origin`, replace them. */
export function unpack(count: i32, origin: i32): void {
  const origins = i32x4.splat(origin);
  const mask = i32x4.splat(TYPE_MASK);
  for (let i = 0; i < count; i += 8) {
    const low = v128.load(4 * i, FIRST_TOKEN);
    const high = v128.load(4 * i, FIRST_TOKEN + 16);
    v128.store(4 * i, i32x4.add(i32x4.shr_u(low, END_SHIFT), origins), FIRST_TOKEN);
    v128.store(4 * i, i32x4.add(i32x4.shr_u(high, END_SHIFT), origins), FIRST_TOKEN + 16);
    const types = i16x8.narrow_i32x4_u(
      v128.and(i32x4.shr_u(low, TYPE_SHIFT), mask),
      v128.and(i32x4.shr_u(high, TYPE_SHIFT), mask),
    );
    v128.store(i, i8x16.narrow_i16x8_u(types, types), TEXT);
  }
}
