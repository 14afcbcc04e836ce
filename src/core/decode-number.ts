// The values of numbers, percentages and dimensions.
import * as Code from "./char-codes.ts";
import { isDigit, isSign } from "./characters.ts";
import { decodeName } from "./decode-text.ts";
import { unitAt } from "./input.ts";
import { skipNumber } from "./lookahead.ts";
import * as Type from "./token-types.ts";

/** The value of a NUMBER or PERCENTAGE token. It has a `signCharacter` only when one was written. */
export interface NumericValue {
  /** It is "number" if it was written with a point or an exponent. */
  type: "integer" | "number";
  /** For `50%`, this is 50. */
  value: number;
  /** The sign, if one was written. */
  signCharacter?: "+" | "-";
}

/** The value of a DIMENSION token. The unit is decoded, and keeps its case. */
export interface DimensionValue extends NumericValue {
  /** For `2px`, this is "px". */
  unit: string;
}

/** A double holds this many digits exactly, and so their power of ten. Their quotient is then rounded just once. */
const EXACT_DIGITS = 15;

/**
 * "Convert a string to a number", for the numeric token between two offsets.
 * @see https://drafts.csswg.org/css-syntax-3/#consume-number
 * @internal
 */
export function decodeNumeric(
  css: string,
  tokenType: number,
  start: number,
  end: number,
  isPlain: boolean,
): NumericValue | DimensionValue {
  const sign = unitAt(css, start);
  const numberEnd =
    tokenType === Type.DIMENSION ? skipNumber(css, start) : tokenType === Type.PERCENTAGE ? end - 1 : end;
  let digits = 0;
  let divisor = 1;
  let type: NumericValue["type"] = "integer";
  let isExact = numberEnd - start <= EXACT_DIGITS;
  for (let offset = isSign(sign) ? start + 1 : start; offset < numberEnd; offset++) {
    const code = unitAt(css, offset);
    if (isDigit(code)) {
      digits = 10 * digits + code - Code.DIGIT_ZERO;
      if (type === "number") divisor *= 10;
    } else {
      type = "number";
      isExact &&= code === Code.FULL_STOP;
    }
  }
  const value = isExact
    ? digits / (sign === Code.HYPHEN_MINUS ? -divisor : divisor)
    : Number(css.slice(start, numberEnd));

  const signCharacter = css[start] as "+" | "-";
  if (tokenType !== Type.DIMENSION) return isSign(sign) ? { type, value, signCharacter } : { type, value };
  const unit = decodeName(css, numberEnd, end, isPlain);
  return isSign(sign) ? { type, value, signCharacter, unit } : { type, value, unit };
}
