// How a token with a role is stored: as one 16-bit number, called its cell. From the lowest bit up, a cell holds the
// token's type, its role and its length. A statement can have millions of tokens, so this form is kept small.

export const TYPE_MASK = 0x1f;
export const ROLE_SHIFT = 5;
export const ROLE_MASK = 0xf;
export const LENGTH_SHIFT = 9;

/** A longer token has the length 0 in its cell, and its real length in a separate list. */
export const MAX_CELL_LENGTH = 0x7f;

export const NO_CELLS: Uint16Array = /* @__PURE__ */ new Uint16Array(0);
