// Plain constants, which the build inlines. Users store these numbers: they never change.

/** No token: the scanner is before the first one, or past the last. */
export const EOF = 0;
export const COMMENT = 1;
export const IDENT = 2;
export const FUNCTION = 3;
export const AT_KEYWORD = 4;
export const HASH = 5;
export const STRING = 6;
export const BAD_STRING = 7;
export const URL = 8;
export const BAD_URL = 9;
export const DELIM = 10;
export const NUMBER = 11;
export const PERCENTAGE = 12;
export const DIMENSION = 13;
export const WHITESPACE = 14;
export const CDO = 15;
export const CDC = 16;
export const COLON = 17;
export const SEMICOLON = 18;
export const COMMA = 19;
export const LEFT_SQUARE = 20;
export const RIGHT_SQUARE = 21;
export const LEFT_PAREN = 22;
export const RIGHT_PAREN = 23;
export const LEFT_CURLY = 24;
export const RIGHT_CURLY = 25;
