import { decodeName } from "../core/decode-text.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { startsWithDashes } from "../shared/syntax.ts";
import * as Mode from "./modes.ts";
import { INTERPOLATION_END, INTERPOLATION_START, OPERATOR } from "./token-types.ts";

const NOWHERE = -1;

/** By token type: 1 for an opening bracket, and -1 for a closing one. Braces are counted apart. */
const BRACKETS_OPENED = /* @__PURE__ */ new Int8Array(OPERATOR + 1).map((_, type) => {
  if (type === Type.FUNCTION || type === Type.LEFT_PAREN || type === Type.LEFT_SQUARE) return 1;
  return type === Type.RIGHT_PAREN || type === Type.RIGHT_SQUARE ? -1 : 0;
});

/** The characters on each side of a cut in a name. After an interpolation, a name can be several tokens. */
const INSIDE_NAME = /[\w}-][-\w\\\x80-\uffff]/;

// An open brace is one number: the mode and the count of brackets to go back to, and what its `}` is.
const MODE = 0xf;
const IS_INTERPOLATION = 0x10;
const BRACKETS_SHIFT = 5;

/** Follows the tokens, to know which part of a statement comes next. */
export class Context {
  mode: number = Mode.STATEMENT_START;
  /** How many brackets are open in this statement. A `;` inside one does not end it. */
  #brackets = 0;
  readonly #braces = new Stack();
  /** How many braces are open outside the `@function --name` that is open, where `result` is like `--x`. */
  #cssFunction = NOWHERE;

  /** Takes a token that is not whitespace or a comment, and gives its type. Only that of a `}` can change. */
  take(css: string, type: number, start: number, end: number): number {
    if (type === Type.RIGHT_CURLY) return this.#closeBrace();
    if (type === INTERPOLATION_START) this.#openInterpolation();
    else if (type === Type.LEFT_CURLY) this.#openBlock();
    else if (type === Type.SEMICOLON && this.#brackets <= 0) this.#startStatement();
    else {
      this.#brackets += BRACKETS_OPENED[type];
      if (this.mode !== Mode.SCRIPT) this.mode = this.#modeAfter(css, type, start, end);
    }
    return type;
  }

  #startStatement(): void {
    this.mode = Mode.STATEMENT_START;
    this.#brackets = 0;
  }

  #modeAfter(css: string, type: number, start: number, end: number): number {
    switch (this.mode) {
      case Mode.STATEMENT_START:
        if (type === Type.AT_KEYWORD) return Mode.afterAtKeyword(decodeName(css, start + 1, end));
        return type === Type.IDENT && this.#isCustom(css, start, end) ? Mode.CUSTOM_NAME : Mode.SCRIPT;
      case Mode.CUSTOM_NAME:
        if (type === Type.COLON) return Mode.CUSTOM_VALUE;
        return INSIDE_NAME.test(css.slice(start - 1, start + 1)) ? Mode.CUSTOM_NAME : Mode.SCRIPT;
      case Mode.IMPORT_TARGET:
      case Mode.IMPORT_CONDITIONS:
        return type === Type.COMMA && this.#brackets === 0 ? Mode.IMPORT_TARGET : Mode.IMPORT_CONDITIONS;
      case Mode.FUNCTION_NAME:
        if (startsWithDashes(css, start)) this.#cssFunction = this.#braces.length;
        return Mode.SCRIPT;
      case Mode.PLAIN_ARGUMENT:
        return Mode.SCRIPT;
      default:
        return this.mode;
    }
  }

  /** Outside all blocks, `--a:hover` is a selector. */
  #isCustom(css: string, start: number, end: number): boolean {
    if (startsWithDashes(css, start)) return this.#braces.length > 0;
    return this.#cssFunction !== NOWHERE && spells(css, start, end, "result");
  }

  #openInterpolation(): void {
    const after = this.mode === Mode.STATEMENT_START ? Mode.SCRIPT : this.mode;
    this.#braces.push(after | IS_INTERPOLATION | (this.#brackets << BRACKETS_SHIFT));
    this.mode = Mode.SCRIPT;
    this.#brackets = 1;
  }

  /** In a custom property's value, a brace is one more bracket. */
  #openBlock(): void {
    const isInValue = this.mode === Mode.CUSTOM_VALUE;
    if (!isInValue) this.#startStatement();
    this.#braces.push(this.mode | (this.#brackets << BRACKETS_SHIFT));
    if (isInValue) this.#brackets++;
  }

  #closeBrace(): number {
    const braces = this.#braces;
    const brace = braces.length > 0 ? braces.pop() : Mode.STATEMENT_START;
    this.mode = brace & MODE;
    this.#brackets = brace >> BRACKETS_SHIFT;
    if (brace & IS_INTERPOLATION) return INTERPOLATION_END;
    if (braces.length <= this.#cssFunction) this.#cssFunction = NOWHERE;
    return Type.RIGHT_CURLY;
  }
}
