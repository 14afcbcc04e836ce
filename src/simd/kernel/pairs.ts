// The table that types most tokens by their first two bytes, with no branch.
import * as Code from "../../core/char-codes";
import * as Type from "../../core/token-types";
import { PAIRS, TEXT } from "../layout";
import { CONTINUATION, DIGIT, END, HYPHEN, is, NAME_START, WHITESPACE } from "./bytes";

// In the table, but no token types: these say what to look at more closely.
export const NUMERIC = Type.RIGHT_CURLY + 1;
export const PARENTHESIS = NUMERIC + 1;
export const RARE = PARENTHESIS + 1;

function typeOfPair(first: i32, second: i32): i32 {
  if (is(first, WHITESPACE)) return Type.WHITESPACE;
  if (is(first, NAME_START)) return Type.IDENT;
  if (is(first, DIGIT)) return NUMERIC;
  switch (first) {
    case Code.COLON:
      return Type.COLON;
    case Code.SEMICOLON:
      return Type.SEMICOLON;
    case Code.COMMA:
      return Type.COMMA;
    case Code.LEFT_SQUARE_BRACKET:
      return Type.LEFT_SQUARE;
    case Code.RIGHT_SQUARE_BRACKET:
      return Type.RIGHT_SQUARE;
    case Code.LEFT_PARENTHESIS:
      return PARENTHESIS;
    case Code.RIGHT_PARENTHESIS:
      return Type.RIGHT_PAREN;
    case Code.LEFT_CURLY_BRACKET:
      return Type.LEFT_CURLY;
    case Code.RIGHT_CURLY_BRACKET:
      return Type.RIGHT_CURLY;
    case Code.HYPHEN_MINUS:
      return is(second, NAME_START | HYPHEN) ? Type.IDENT : RARE;
    case Code.FULL_STOP:
      return is(second, DIGIT) ? NUMERIC : Type.DELIM;
    case Code.EXCLAMATION_MARK:
    case Code.EQUALS_SIGN:
    case Code.ASTERISK:
    case Code.TILDE:
      return second === CONTINUATION ? RARE : Type.DELIM;
  }
  return RARE;
}

export function pairTypeAt(offset: i32): i32 {
  return load<u8>(load<u16>(offset, TEXT), PAIRS);
}

for (let second = 0; second <= END; second++) {
  for (let first = 0; first <= END; first++)
    store<u8>((second << 8) | first, typeOfPair(first, second), PAIRS);
}
