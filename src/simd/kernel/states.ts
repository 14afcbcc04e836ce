// The common tokens of CSS, as states and moves over pieces. scalar.ts takes whatever is in doubt here.
import { HAS_ENDED, IS_PLAIN, TYPE_SHIFT } from "../../core/packed";
import * as Type from "../../core/token-types";
import * as Kind from "./kinds";
import { DOUBT, setMoves } from "./tables";

// Each state is named for the token that is open. Each is a bit, so that `|` makes a set of them. There is room for ten.
/** No piece can join the last token. */
export const CLOSED = 1 << 0;
const IDENT = 1 << 1;
/** An identifier of one piece that starts with `--`. */
const DASHED = 1 << 2;
const INTEGER = 1 << 3;
const FRACTION = 1 << 4;
const UNIT = 1 << 5;
const HASH = 1 << 6;
const AT_KEYWORD = 1 << 7;
const BACKSLASH = 1 << 8;
const ESCAPED_IDENT = 1 << 9;

const ANY_STATE = (ESCAPED_IDENT << 1) - 1;
const ANY_KIND = (Kind.RIGHT_CURLY << 1) - 1;
const PLAIN_IDENT = IDENT | DASHED;
const NUMBER = INTEGER | FRACTION;
const NAME_PART = Kind.NAME | Kind.DASHES | Kind.EXPONENT | Kind.DIGITS | Kind.NEGATIVE | Kind.MINUS;

/** A token has a backslash in it if it is in one of these states. */
function tagIn(state: i32, type: i32): i32 {
  return (type << TYPE_SHIFT) | (state & (BACKSLASH | ESCAPED_IDENT) ? 0 : IS_PLAIN);
}

/** In any state, these pieces start a token of this type. */
function starts(kinds: i32, next: i32, type: i32): void {
  setMoves(ANY_STATE, kinds, next, tagIn(next, type) | HAS_ENDED);
}

/** In these states, these pieces join the open token, which then has this type. */
function joins(states: i32, kinds: i32, next: i32, type: i32): void {
  setMoves(states, kinds, next, tagIn(next, type));
}

function doubts(states: i32, kinds: i32): void {
  setMoves(states, kinds, CLOSED, DOUBT);
}

/** A later line outranks an earlier one. */
// biome-ignore format: a table
export function tabulate(): void {
  doubts(ANY_STATE, Kind.RARE);

  starts(Kind.SPACE,                  CLOSED,     Type.WHITESPACE);
  starts(Kind.NAME | Kind.EXPONENT,   IDENT,      Type.IDENT);
  starts(Kind.DASHES,                 DASHED,     Type.IDENT);
  starts(Kind.ESCAPE,                 BACKSLASH,  Type.IDENT);
  starts(Kind.DIGITS | Kind.NEGATIVE, INTEGER,    Type.NUMBER);
  starts(Kind.POINT,                  FRACTION,   Type.NUMBER);
  starts(Kind.SHARP,                  HASH,       Type.HASH);
  starts(Kind.AT,                     AT_KEYWORD, Type.AT_KEYWORD);
  starts(Kind.COLON,                  CLOSED,     Type.COLON);
  starts(Kind.SEMICOLON,              CLOSED,     Type.SEMICOLON);
  starts(Kind.COMMA,                  CLOSED,     Type.COMMA);
  starts(Kind.LEFT_SQUARE,            CLOSED,     Type.LEFT_SQUARE);
  starts(Kind.RIGHT_SQUARE,           CLOSED,     Type.RIGHT_SQUARE);
  starts(Kind.LEFT_PAREN,             CLOSED,     Type.LEFT_PAREN);
  starts(Kind.RIGHT_PAREN,            CLOSED,     Type.RIGHT_PAREN);
  starts(Kind.LEFT_CURLY,             CLOSED,     Type.LEFT_CURLY);
  starts(Kind.RIGHT_CURLY,            CLOSED,     Type.RIGHT_CURLY);
  starts(Kind.DELIM | Kind.MINUS | Kind.DOT | Kind.PERCENT | Kind.GREATER, CLOSED, Type.DELIM);

  joins(PLAIN_IDENT,                 NAME_PART,               IDENT,         Type.IDENT);
  joins(PLAIN_IDENT,                 Kind.LEFT_PAREN,         CLOSED,        Type.FUNCTION);
  joins(PLAIN_IDENT | ESCAPED_IDENT, Kind.ESCAPE,             BACKSLASH,     Type.IDENT);
  joins(BACKSLASH,                   ANY_KIND,                ESCAPED_IDENT, Type.IDENT);
  joins(ESCAPED_IDENT,               NAME_PART,               ESCAPED_IDENT, Type.IDENT);
  joins(INTEGER,                     Kind.POINT,              FRACTION,      Type.NUMBER);
  joins(FRACTION,                    Kind.DIGITS,             FRACTION,      Type.NUMBER);
  joins(NUMBER,                      Kind.PERCENT,            CLOSED,        Type.PERCENTAGE);
  joins(NUMBER,                      Kind.NAME | Kind.DASHES, UNIT,          Type.DIMENSION);
  joins(UNIT,                        NAME_PART,               UNIT,          Type.DIMENSION);
  joins(HASH,                        NAME_PART,               HASH,          Type.HASH);
  joins(AT_KEYWORD,                  NAME_PART,               AT_KEYWORD,    Type.AT_KEYWORD);

  doubts(DASHED,                            Kind.GREATER);    // It may be `-->`.
  doubts(ESCAPED_IDENT,                     Kind.LEFT_PAREN); // It may spell `url(`.
  doubts(INTEGER,                           Kind.DOT);        // It may be `-.` with no digit.
  doubts(NUMBER,                            Kind.EXPONENT);
  doubts(NUMBER | UNIT | HASH | AT_KEYWORD, Kind.ESCAPE);
}
