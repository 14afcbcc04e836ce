/**
 * What a parser or a linter needs on top of the tokens: a cursor, nested values, positions, errors and escaping.
 *
 * @module
 */
export { anPlusB } from "./an-plus-b.ts";
export { type ComponentValue, componentValues, splitOnCommas } from "./component-values.ts";
export { type Cursor, type CursorOptions, cursor } from "./cursor.ts";
export { diagnose, type TokenProblem as Problem } from "./diagnose.ts";
export type { Dialect } from "./dialect.ts";
export { escapeIdent, escapeString, escapeUrl } from "./escape.ts";
export { locator, type Position } from "./locator.ts";
export { isNamed, typeName } from "./names.ts";
export type { Range } from "./options.ts";
export { replaceTokens } from "./replace-tokens.ts";
export { type SelectorPart, type SelectorPartBase, selectorParts } from "./selector-parts.ts";
export { serialize, serializer } from "./serialize.ts";
export { CssSyntaxError } from "./syntax-error.ts";
export { unicodeRanges } from "./unicode-ranges.ts";
