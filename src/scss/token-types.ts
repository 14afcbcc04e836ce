// The core's numbers, continued. Users store these numbers: they never change.
export const LINE_COMMENT = 26;
export const VARIABLE = 27;
export const INTERPOLATION_START = 28;
export const INTERPOLATION_END = 29;
export const OPERATOR = 30;
