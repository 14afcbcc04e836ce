// Plain constants, which the build inlines. Users store these numbers: they never change.
export const NONE = 0;
export const SELECTOR = 1;
export const KEYFRAME_SELECTOR = 2;
export const AT_RULE = 3;
export const PRELUDE = 4;
export const PROPERTY = 5;
export const VALUE = 6;
export const IMPORTANT = 7;
export const PUNCTUATION = 8;
export const INVALID = 9;
