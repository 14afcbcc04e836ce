// Every code unit has a kind, so that one table lookup tells the scanner all it needs:
// - whitespace, and a character that is a token alone, have that token's type as their kind;
// - the characters of names have the kinds below, ordered so that one comparison tests a class;
// - any other printable ASCII character has its own code.

/** Past the end of the text. */
export const END = 0;
export const NON_PRINTABLE = 0x1f;
/** Non-ASCII, and allowed in names by browsers alone. */
export const BROWSER_LETTER = 0x80;
/** `u` or `U`, which may start `url(`. */
export const LETTER_U = 0x81;
export const HYPHEN = 0x82;
/** The spec's ident-start code point, where it has no closer kind. */
export const LETTER = 0x83;
/** A letter that is a hex digit, as are the two kinds that follow. */
export const HEX_LETTER = 0x84;
/** `e` or `E`, which may start an exponent. */
export const LETTER_E = 0x85;
export const DIGIT = 0x86;

// The settings of the `idents` option, each as the lowest kind that a name may hold.
export const BROWSER_IDENTS = 0x80;
export const SPEC_IDENTS = 0x81;
export type Idents = typeof BROWSER_IDENTS | typeof SPEC_IDENTS;
