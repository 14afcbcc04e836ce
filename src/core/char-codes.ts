// Character codes under their Unicode names. The build inlines them.

/** The spec's "EOF code point": what stands past the end of the text. */
export const EOF = -1;
export const NULL = 0x00;
export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const FORM_FEED = 0x0c;
export const CARRIAGE_RETURN = 0x0d;
export const ESCAPE = 0x1b;
export const SPACE = 0x20;
export const EXCLAMATION_MARK = 0x21;
export const QUOTATION_MARK = 0x22;
export const NUMBER_SIGN = 0x23;
export const DOLLAR_SIGN = 0x24;
export const PERCENT_SIGN = 0x25;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const LEFT_PARENTHESIS = 0x28;
export const RIGHT_PARENTHESIS = 0x29;
export const ASTERISK = 0x2a;
export const PLUS_SIGN = 0x2b;
export const COMMA = 0x2c;
export const HYPHEN_MINUS = 0x2d;
export const FULL_STOP = 0x2e;
export const SOLIDUS = 0x2f;
export const DIGIT_ZERO = 0x30;
export const DIGIT_NINE = 0x39;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS_THAN_SIGN = 0x3c;
export const EQUALS_SIGN = 0x3d;
export const GREATER_THAN_SIGN = 0x3e;
export const COMMERCIAL_AT = 0x40;
export const LEFT_SQUARE_BRACKET = 0x5b;
export const REVERSE_SOLIDUS = 0x5c;
export const RIGHT_SQUARE_BRACKET = 0x5d;
export const LOW_LINE = 0x5f;
export const SMALL_A = 0x61;
export const SMALL_E = 0x65;
export const SMALL_F = 0x66;
export const SMALL_L = 0x6c;
export const SMALL_R = 0x72;
export const SMALL_U = 0x75;
export const SMALL_Z = 0x7a;
export const LEFT_CURLY_BRACKET = 0x7b;
export const RIGHT_CURLY_BRACKET = 0x7d;
export const TILDE = 0x7e;
export const DELETE = 0x7f;
export const FIRST_NON_ASCII = 0x80;
export const FIRST_SURROGATE = 0xd800;
export const LAST_SURROGATE = 0xdfff;
export const BYTE_ORDER_MARK = 0xfeff;
export const REPLACEMENT_CHARACTER = 0xfffd;
export const MAX_CODE_POINT = 0x10ffff;

/** Set in the code of an ASCII letter, this bit gives the small letter. */
export const LOWER_CASE = 0x20;
