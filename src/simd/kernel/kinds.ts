// The kinds of piece. The first two bytes from a piece's start say which it is, though the second may be the next piece's.
import * as Code from "../../core/char-codes";
import * as Byte from "./bytes";
import { is } from "./bytes";

// Each is a bit, so that `|` makes a set of them.
/** It may start a token that only the scalar code reads, such as a string, a comment or a URL. */
export const RARE = 1 << 0;
export const SPACE = 1 << 1;
/** It starts an identifier, and is none of the next two. */
export const NAME = 1 << 2;
/** It starts with `--`. */
export const DASHES = 1 << 3;
/** An `e` before a digit or a sign. */
export const EXPONENT = 1 << 4;
export const DIGITS = 1 << 5;
/** A `-` before a digit or a `.`. */
export const NEGATIVE = 1 << 6;
/** A `-` that starts nothing. */
export const MINUS = 1 << 7;
/** A `.` before a digit. */
export const POINT = 1 << 8;
/** Any other `.`. */
export const DOT = 1 << 9;
export const PERCENT = 1 << 10;
/** A `#` before a name character. */
export const SHARP = 1 << 11;
/** An `@` before a letter. */
export const AT = 1 << 12;
/** A backslash before a mark that is a whole piece, as in `md\:flex`. */
export const ESCAPE = 1 << 13;
export const GREATER = 1 << 14;
export const DELIM = 1 << 15;
export const COLON = 1 << 16;
export const SEMICOLON = 1 << 17;
export const COMMA = 1 << 18;
export const LEFT_SQUARE = 1 << 19;
export const RIGHT_SQUARE = 1 << 20;
export const LEFT_PAREN = 1 << 21;
export const RIGHT_PAREN = 1 << 22;
export const LEFT_CURLY = 1 << 23;
export const RIGHT_CURLY = 1 << 24;

/** From `kindByPair`: the second byte does not matter. */
export const BY_FIRST = 0;

// biome-ignore format: a table
export function kindByFirst(first: i32): i32 {
  if (is(first, Byte.NAME_START)) return NAME;
  if (is(first, Byte.DIGIT)) return DIGITS;
  if (is(first, Byte.WHITESPACE)) return SPACE;
  switch (first) {
    case Code.PERCENT_SIGN:         return PERCENT;
    case Code.GREATER_THAN_SIGN:    return GREATER;
    case Code.COLON:                return COLON;
    case Code.SEMICOLON:            return SEMICOLON;
    case Code.COMMA:                return COMMA;
    case Code.LEFT_SQUARE_BRACKET:  return LEFT_SQUARE;
    case Code.RIGHT_SQUARE_BRACKET: return RIGHT_SQUARE;
    case Code.LEFT_PARENTHESIS:     return LEFT_PAREN;
    case Code.RIGHT_PARENTHESIS:    return RIGHT_PAREN;
    case Code.LEFT_CURLY_BRACKET:   return LEFT_CURLY;
    case Code.RIGHT_CURLY_BRACKET:  return RIGHT_CURLY;
    case Code.QUOTATION_MARK:
    case Code.APOSTROPHE:
    case Code.LESS_THAN_SIGN:
    case Byte.END:                  return RARE;
    default:                        return DELIM;
  }
}

// biome-ignore format: a table
export function kindByPair(first: i32, second: i32): i32 {
  const mayStartNumber = is(second, Byte.DIGIT) || second === Code.FULL_STOP;
  switch (first) {
    case Code.HYPHEN_MINUS:
      if (is(second, Byte.NAME_START)) return NAME;
      if (is(second, Byte.HYPHEN)) return DASHES;
      return mayStartNumber ? NEGATIVE : second === Code.REVERSE_SOLIDUS ? RARE : MINUS;
    case Code.SMALL_E:
    case Code.SMALL_E ^ Code.LOWER_CASE:
      return is(second, Byte.DIGIT | Byte.HYPHEN) || second === Code.PLUS_SIGN ? EXPONENT : NAME;
    case Code.SMALL_U:
    case Code.SMALL_U ^ Code.LOWER_CASE:
      return (second | Code.LOWER_CASE) === Code.SMALL_R ? RARE : NAME;
    case Code.REVERSE_SOLIDUS:
      // From `~` up, a byte may stand for a non-ASCII character, or for none.
      return is(second, Byte.NAME | Byte.WHITESPACE) || second >= Code.TILDE ? RARE : ESCAPE;
    case Code.PLUS_SIGN:     return mayStartNumber ? RARE : DELIM;
    case Code.FULL_STOP:     return is(second, Byte.DIGIT) ? POINT : DOT;
    case Code.NUMBER_SIGN:   return is(second, Byte.NAME) ? SHARP : RARE;
    case Code.COMMERCIAL_AT: return is(second, Byte.NAME_START) ? AT : RARE;
    case Code.SOLIDUS:       return second === Code.ASTERISK ? RARE : DELIM;
    case Code.TILDE:         return second === Byte.CONTINUATION ? RARE : DELIM;
    default:                 return BY_FIRST;
  }
}
