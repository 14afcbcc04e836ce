// A shortcut past the parser for the most common statements. Whatever is in doubt here is left to the parser.
import { typeOf } from "../core/run.ts";
import * as Type from "../core/token-types.ts";

/** Sets of types, a bit for each: the punctuation, and what else ends the plain part of a value. */
const PUNCTUATION = (1 << Type.FUNCTION) | (1 << Type.SEMICOLON) | (-1 << Type.LEFT_SQUARE);
const NOT_IN_VALUE = PUNCTUATION | (1 << Type.DELIM);
/** The open brackets are the bits of a number, after a leading 1. */
const NO_BRACKETS = 1;
const TOO_MANY_BRACKETS = 1 << 20;

/**
 * Given the packed tokens from the start of a statement, finds the index of the token that ends it, or else gives 0.
 * A `{` ends a selector. A `;` or a `}` ends a name, a colon and a value, which has no delimiter such as `!` outside
 * its brackets.
 */
export function endOfPlainStatement(
  tokens: Int32Array,
  first: number,
  limit: number,
  isInBlock: boolean,
): number {
  if (first + 2 >= limit) return 0;
  const type = typeOf(tokens[first]);
  if (type === Type.AT_KEYWORD || type === Type.CDO || type === Type.CDC) return 0;
  const second = typeOf(tokens[first + 1]);
  const isDeclaration = type === Type.IDENT && second === Type.COLON;
  if (type === Type.IDENT && isBlank(second)) {
    const third = typeOf(tokens[first + 2]);
    if (third === Type.COLON || isBlank(third)) return 0;
  }
  const stop = nextStop(tokens, first, limit, isDeclaration ? NOT_IN_VALUE : PUNCTUATION);
  if (stop <= first) return 0;
  return (typeOf(tokens[stop]) === Type.LEFT_CURLY ? !isDeclaration : isDeclaration && isInBlock) ? stop : 0;
}

export function isBlank(type: number): boolean {
  return type === Type.WHITESPACE || type === Type.COMMENT;
}

/** The index of the next `;`, `{` or `}`, if all the brackets before it pair up. Otherwise 0. */
function nextStop(tokens: Int32Array, index: number, limit: number, watched: number): number {
  for (let open = NO_BRACKETS; index < limit; index++) {
    const type = typeOf(tokens[index]);
    if (((watched >> type) & 1) === 0) continue;
    if (type === Type.SEMICOLON || type >= Type.LEFT_CURLY) return open === NO_BRACKETS ? index : 0;
    const isSquare = type === Type.LEFT_SQUARE || type === Type.RIGHT_SQUARE ? 1 : 0;
    if (type === Type.DELIM) {
      if (open === NO_BRACKETS) return 0;
    } else if (type === Type.RIGHT_PAREN || type === Type.RIGHT_SQUARE) {
      if (open === NO_BRACKETS || (open & 1) !== isSquare) return 0;
      open >>= 1;
    } else if ((open = 2 * open + isSquare) >= TOO_MANY_BRACKETS) return 0;
  }
  return 0;
}
