// What one token does to the structure. At each event but the first, a statement has ended, which may be empty.

/** It is part of a statement, or means nothing. */
export const CONTINUES = 0;
/** It is a `;`, or the end of the text outside all blocks. */
export const ENDS = 1;
/** It is the `{` of the statement's block. */
export const OPENS = 2;
/** It is a block's `}`, or the end of the text inside a block. */
export const CLOSES = 3;
