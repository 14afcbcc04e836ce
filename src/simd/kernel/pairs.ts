// The table that types most tokens by their first two bytes, with no branch.
import * as Code from "../../core/char-codes";
import { IS_PLAIN, TYPE_SHIFT } from "../../core/packed";
import * as Type from "../../core/token-types";
import { PAIRS, TEXT } from "../layout";
import { CONTINUATION, DIGIT, END, HYPHEN, is, NAME_START, plain, WHITESPACE } from "./bytes";

// In the table, but no token types: these say what to look at more closely.
const NUMERIC_TYPE = Type.RIGHT_CURLY + 1;
const PARENTHESIS_TYPE = NUMERIC_TYPE + 1;
const RARE = PARENTHESIS_TYPE + 1;
export const NUMERIC = (NUMERIC_TYPE << TYPE_SHIFT) | IS_PLAIN;
export const PARENTHESIS = (PARENTHESIS_TYPE << TYPE_SHIFT) | IS_PLAIN;

function typeOfPair(first: i32, second: i32): i32 {
  if (is(first, WHITESPACE)) return Type.WHITESPACE;
  if (is(first, NAME_START)) return Type.IDENT;
  if (is(first, DIGIT)) return NUMERIC_TYPE;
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
      return PARENTHESIS_TYPE;
    case Code.RIGHT_PARENTHESIS:
      return Type.RIGHT_PAREN;
    case Code.LEFT_CURLY_BRACKET:
      return Type.LEFT_CURLY;
    case Code.RIGHT_CURLY_BRACKET:
      return Type.RIGHT_CURLY;
    case Code.HYPHEN_MINUS:
      return is(second, NAME_START | HYPHEN) ? Type.IDENT : RARE;
    case Code.FULL_STOP:
      return is(second, DIGIT) ? NUMERIC_TYPE : Type.DELIM;
    case Code.EXCLAMATION_MARK:
    case Code.EQUALS_SIGN:
    case Code.ASTERISK:
    case Code.AMPERSAND:
      return Type.DELIM;
    case Code.TILDE:
      return second === CONTINUATION ? RARE : Type.DELIM;
  }
  return RARE;
}

/** The tag of the token that starts at `offset`. */
export function pairTagAt(offset: i32): i32 {
  return load<u8>(load<u16>(offset, TEXT), PAIRS);
}

// Every start of a program pays for this, so a row is copied, and only these first bytes are looked at again.
for (let first = 0; first <= END; first++) store<u8>(first, plain(typeOfPair(first, 0)), PAIRS);
for (let second = 1; second <= END; second++) {
  memory.copy(PAIRS + (second << 8), PAIRS, END + 1);
  fillPair(Code.HYPHEN_MINUS, second);
  fillPair(Code.FULL_STOP, second);
  fillPair(Code.TILDE, second);
}

function fillPair(first: i32, second: i32): void {
  store<u8>((second << 8) | first, plain(typeOfPair(first, second)), PAIRS);
}
