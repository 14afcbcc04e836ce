// The spec's railroad diagrams, as sticky patterns. The input is not preprocessed, so NUL counts as U+FFFD.
// https://drafts.csswg.org/css-syntax-3/#token-diagrams

const ESCAPE = "\\\\([\\da-fA-F]{1,6}(\\r\\n|[ \\t\\n\\r\\f])?|[^\\n\\r\\f]|$)";
/** A string can hold this too. */
const ESCAPED_NEWLINE = "\\\\(\\r\\n|[\\n\\r\\f])";

/**
 * Any mix of these characters and escapes. Repeating a group without limit would overflow the engine's stack on a long
 * token, so `takeAll` repeats the whole pattern.
 */
function textOf(characters: string): RegExp {
  return RegExp(`(${ESCAPE}|${characters}){1,99}`, "y");
}

/** What starts an ident sequence, and what it holds. */
export type Names = [start: RegExp, text: RegExp];

function namesWith(nonAscii: string): Names {
  return [RegExp(`--|-?(${ESCAPE}|[a-zA-Z_\\0${nonAscii}])`, "y"), textOf(`[\\w\\0${nonAscii}-]+`)];
}

export const SPEC_NAMES: Names = /* @__PURE__ */ namesWith(
  "\\xb7\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u037d\\u037f-\\u1fff\\u200c\\u200d\\u203f\\u2040\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\udfff\\uf900-\\ufdcf\\ufdf0-\\ufffd",
);
export const BROWSER_NAMES: Names = /* @__PURE__ */ namesWith("\\x80-\\uffff");

export const NUMBER: RegExp = /[+-]?(\d*\.)?\d+(e[+-]?\d+)?/iy;
export const REST_OF_COMMENT: RegExp = /\*.*?(\*\/|$)/sy;
export const IN_DOUBLE_QUOTES: RegExp = /* @__PURE__ */ textOf(`${ESCAPED_NEWLINE}|[^"\\\\\\n\\r\\f]+`);
export const IN_SINGLE_QUOTES: RegExp = /* @__PURE__ */ textOf(`${ESCAPED_NEWLINE}|[^'\\\\\\n\\r\\f]+`);
/** The whitespace after `url(`, unless a quote follows it. */
export const BEFORE_URL_TEXT: RegExp = /[ \t\n\r\f]*(?![ \t\n\r\f"'])/y;
export const URL_TEXT: RegExp = /* @__PURE__ */ textOf(`[^\\x01- "'()\\\\\\x7f]+`);
export const AFTER_URL_TEXT: RegExp = /[ \t\n\r\f]*(\)|$)/y;
export const BAD_URL_TEXT: RegExp = /* @__PURE__ */ textOf("[^)]");

/**
 * What is not its own value: an escape, NUL, or half of a surrogate pair. It matches a whole pair too, or else JavaScriptCore
 * before 2024 would match the second half of one.
 */
export const ENCODED: RegExp = /* @__PURE__ */ RegExp(
  `${ESCAPE}|${ESCAPED_NEWLINE}|[\\0\\ud800-\\udfff\\u{10000}-\\u{10ffff}]`,
  "gu",
);
