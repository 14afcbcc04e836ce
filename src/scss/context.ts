import { decodeName } from "../core/decode-text.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { startsWithDashes } from "../shared/syntax.ts";
import * as Place from "./places.ts";
import { INTERPOLATION_END, INTERPOLATION_START, OPERATOR } from "./token-types.ts";

const NOWHERE = -1;

/** By token type: 1 for an opening bracket, and -1 for a closing one. Braces are counted apart. */
const BRACKETS_OPENED = /* @__PURE__ */ new Int8Array(OPERATOR + 1).map((_, type) => {
  if (type === Type.FUNCTION || type === Type.LEFT_PAREN || type === Type.LEFT_SQUARE) return 1;
  return type === Type.RIGHT_PAREN || type === Type.RIGHT_SQUARE ? -1 : 0;
});

/** The characters on each side of a cut in a name. After an interpolation, a name can be several tokens. */
const INSIDE_NAME = /[\w}-][-\w\\\x80-\uffff]/;

// An open brace is one number: the place and the count of brackets to go back to, and what its `}` is.
const PLACE = 0xf;
const IS_INTERPOLATION = 0x10;
const BRACKETS_SHIFT = 5;

/** Follows the tokens, to know which part of a statement comes next. */
export class Context {
  place: number = Place.STATEMENT_START;
  /** How many brackets are open in this statement. A `;` inside one does not end it. */
  #brackets = 0;
  readonly #braces = new Stack();
  /** How many braces are open outside the `@function --name` that is open, where `result` is like `--x`. */
  #cssFunction = NOWHERE;

  /** Takes a token that is no whitespace or comment, and gives its type. Only that of a `}` can change. */
  take(css: string, type: number, start: number, end: number): number {
    if (type === Type.RIGHT_CURLY) return this.#closeBrace();
    if (type === INTERPOLATION_START) this.#openInterpolation();
    else if (type === Type.LEFT_CURLY) this.#openBlock();
    else if (type === Type.SEMICOLON && this.#brackets <= 0) this.#startStatement();
    else {
      this.#brackets += BRACKETS_OPENED[type];
      if (this.place !== Place.SCRIPT) this.place = this.#placeAfter(css, type, start, end);
    }
    return type;
  }

  #startStatement(): void {
    this.place = Place.STATEMENT_START;
    this.#brackets = 0;
  }

  #placeAfter(css: string, type: number, start: number, end: number): number {
    switch (this.place) {
      case Place.STATEMENT_START:
        if (type === Type.AT_KEYWORD) return Place.afterAtKeyword(decodeName(css, start + 1, end));
        return type === Type.IDENT && this.#isCustom(css, start, end) ? Place.CUSTOM_NAME : Place.SCRIPT;
      case Place.CUSTOM_NAME:
        if (type === Type.COLON) return Place.CUSTOM_VALUE;
        return INSIDE_NAME.test(css.slice(start - 1, start + 1)) ? Place.CUSTOM_NAME : Place.SCRIPT;
      case Place.IMPORT_TARGET:
      case Place.IMPORT_CONDITIONS:
        return type === Type.COMMA && this.#brackets === 0 ? Place.IMPORT_TARGET : Place.IMPORT_CONDITIONS;
      case Place.FUNCTION_NAME:
        if (startsWithDashes(css, start)) this.#cssFunction = this.#braces.length;
        return Place.SCRIPT;
      case Place.PLAIN_ARGUMENT:
        return Place.SCRIPT;
      default:
        return this.place;
    }
  }

  /** Outside all blocks, `--a:hover` is a selector. */
  #isCustom(css: string, start: number, end: number): boolean {
    if (startsWithDashes(css, start)) return this.#braces.length > 0;
    return this.#cssFunction !== NOWHERE && spells(css, start, end, "result");
  }

  #openInterpolation(): void {
    const after = this.place === Place.STATEMENT_START ? Place.SCRIPT : this.place;
    this.#braces.push(after | IS_INTERPOLATION | (this.#brackets << BRACKETS_SHIFT));
    this.place = Place.SCRIPT;
    this.#brackets = 1;
  }

  /** In a custom property's value, a brace is one more bracket. */
  #openBlock(): void {
    const isInValue = this.place === Place.CUSTOM_VALUE;
    if (!isInValue) this.#startStatement();
    this.#braces.push(this.place | (this.#brackets << BRACKETS_SHIFT));
    if (isInValue) this.#brackets++;
  }

  #closeBrace(): number {
    const braces = this.#braces;
    const brace = braces.length > 0 ? braces.pop() : Place.STATEMENT_START;
    this.place = brace & PLACE;
    this.#brackets = brace >> BRACKETS_SHIFT;
    if (brace & IS_INTERPOLATION) return INTERPOLATION_END;
    if (braces.length <= this.#cssFunction) this.#cssFunction = NOWHERE;
    return Type.RIGHT_CURLY;
  }
}
