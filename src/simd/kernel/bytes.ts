// The bytes of a folded window (see fold.ts), and their classes.
import * as Code from "../../core/char-codes";
import { CLASSES, TEXT } from "../layout";

/** A later byte of a non-ASCII character that is not part of a name. */
export const CONTINUATION = 0x80;
/** Past the end of the window. */
export const END = 0x81;

export const NAME_START = 1;
export const DIGIT = 2;
export const HYPHEN = 4;
export const HEX = 8;
export const NEWLINE = 16;
export const BLANK = 32;
export const NAME = NAME_START | DIGIT | HYPHEN;
export const WHITESPACE = NEWLINE | BLANK;

export function byteAt(offset: i32): i32 {
  return load<u8>(offset, TEXT);
}

export function vectorAt(offset: i32): v128 {
  return v128.load(offset, TEXT);
}

export function is(byte: i32, classes: i32): bool {
  return (load<u8>(byte, CLASSES) & classes) !== 0;
}

export function isAt(offset: i32, classes: i32): bool {
  return is(byteAt(offset), classes);
}

function classesOf(byte: i32): i32 {
  const letter = byte | Code.LOWER_CASE;
  if (letter >= Code.SMALL_A && letter <= Code.SMALL_Z)
    return letter <= Code.SMALL_F ? NAME_START | HEX : NAME_START;
  if (byte >= Code.DIGIT_ZERO && byte <= Code.DIGIT_NINE) return DIGIT | HEX;
  if (byte === Code.LOW_LINE || byte === Code.NULL) return NAME_START;
  if (byte === Code.HYPHEN_MINUS) return HYPHEN;
  if (byte === Code.SPACE || byte === Code.TAB) return BLANK;
  return byte === Code.LINE_FEED || byte === Code.CARRIAGE_RETURN || byte === Code.FORM_FEED ? NEWLINE : 0;
}

for (let byte = 0; byte <= END; byte++) store<u8>(byte, classesOf(byte), CLASSES);
