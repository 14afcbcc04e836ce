// A token as one number, which is how the state machine and the kernel both write it.

/** The state machine's own bit, which it adds to its count of tokens. Readers ignore it. */
export const HAS_ENDED = 1;
export const TYPE_SHIFT = 1;
export const TYPE_MASK = 0x1f;
/** Set in a token whose text is known to hold no escape, NUL or surrogate. */
export const IS_PLAIN = 0x40;
/** A token's "tag" is its type and those two flags. */
export const TAG_MASK = 0x7f;
/** Above the tag stands the token's end, counted from the run's origin. */
export const END_SHIFT = 7;
