/**
 * What a parser or a linter needs on top of the tokens: lookahead, positions, errors and escaping.
 *
 * @module
 */
export { type Cursor, type CursorOptions, cursor, type Dialect } from "./cursor.ts";
export { diagnose, type Problem } from "./diagnose.ts";
export { escapeIdent, escapeString, escapeUrl } from "./escape.ts";
export { locator, type Position } from "./locator.ts";
export { serialize, serializer } from "./serialize.ts";
export { CssSyntaxError } from "./syntax-error.ts";
export { typeName } from "./type-name.ts";
export { unicodeRanges } from "./unicode-ranges.ts";
