// Every code unit has a kind, so that one table lookup tells the scanner all it needs:
// - whitespace, and a character that is a token alone, have that token's type as their kind;
// - the characters of names have the kinds below, ordered so that one comparison tests a class;
// - any other printable ASCII character has its own code.

/** Past the end of the text. */
export const END = 0;
export const NON_PRINTABLE = 0x1f;
/** Non-ASCII, and allowed in names by browsers alone. */
export const BROWSER_LETTER = 0x80;
/** The spec's ident-start code point, other than `u` and `U`. */
export const LETTER = 0x81;
/** `u` or `U`, which may start `url(`. */
export const LETTER_U = 0x82;
export const HYPHEN = 0x83;
export const DIGIT = 0x84;

/** The `idents` option, as the lowest kind that a name may hold. */
export type Idents = typeof BROWSER_LETTER | typeof LETTER;
