// How much of a statement has been read, and so what it is if it ends here.

/** Nothing. */
export const START = 0;
/** One name, which a colon would make a declaration. */
export const NAME = 1;
/** A name, a colon and perhaps more. It is a declaration, unless a `{` shows that it was a selector. */
export const VALUE = 2;
/** The same, once a `{` has been met in a value that can hold one, such as a custom property's. */
export const FREE_VALUE = 3;
/** An at-keyword, and perhaps more. */
export const PRELUDE = 4;
/** Anything else. It is a selector if a `{` comes, and is dropped if not. */
export const SELECTOR = 5;
/** The spec's "remnants of a bad declaration", which are dropped up to the next `;`. */
export const REMNANTS = 6;

// The events: what one token does to the structure. Every event but CONTINUES ends a statement, which may be empty.

/** It is part of a statement, or means nothing. */
export const CONTINUES = 0;
/** It is a `;`, or the end of the input outside all blocks. */
export const ENDS = 1;
/** It is the `{` of the statement's block. */
export const OPENS = 2;
/** It is a block's `}`, or the end of the input inside a block. */
export const CLOSES = 3;
