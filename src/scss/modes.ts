// Sass reads the same characters differently in different parts of a statement. Each part is a mode of the lexer.

/** Before a statement. Only here does a comment hold interpolation. */
export const STATEMENT_START = 0;
/** An expression or a selector. */
export const SCRIPT = 1;
/** The name of a custom property, if a colon follows. */
export const CUSTOM_NAME = 2;
/** A custom property's value, which Sass copies as it is, `//` included. */
export const CUSTOM_VALUE = 3;
/** The prelude of an at-rule that Sass does not know. It copies that too, but for the comments. */
export const RAW_PRELUDE = 4;
/** After `@import` or one of its commas. A string here holds no interpolation. */
export const IMPORT_TARGET = 5;
/** The rest of an `@import`. */
export const IMPORT_CONDITIONS = 6;
/** After `@use`, `@forward` or `@charset`. A string here holds no interpolation. */
export const PLAIN_ARGUMENT = 7;
/** After `@function`. */
export const FUNCTION_NAME = 8;

/** Whether Sass works out no expression here, so that numbers are read as in CSS. */
export function isCopied(mode: number): boolean {
  return mode === CUSTOM_NAME || mode === CUSTOM_VALUE || mode === RAW_PRELUDE;
}

export function takesPlainString(mode: number): boolean {
  return mode === IMPORT_TARGET || mode === PLAIN_ARGUMENT;
}

/** The mode after an at-keyword of this name. Sass minds its case. */
export function afterAtKeyword(name: string): number {
  switch (name) {
    case "include":
    case "if":
    case "else":
    case "each":
    case "mixin":
    case "return":
    case "media":
    case "extend":
    case "content":
    case "for":
    case "while":
    case "elseif":
    case "at-root":
    case "supports":
    case "debug":
    case "warn":
    case "error":
      return SCRIPT;
    case "import":
      return IMPORT_TARGET;
    case "use":
    case "forward":
    case "charset":
      return PLAIN_ARGUMENT;
    default:
      return name.toLowerCase() === "function" ? FUNCTION_NAME : RAW_PRELUDE;
  }
}
