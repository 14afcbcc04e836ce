// A shortcut past the parser for the most common statements: `selector {`, `name: value;` and `}`. It looks at little
// more than the types of a run's tokens, and leaves to the parser whatever it is not sure of.
import { EXCLAMATION_MARK } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import { endAt, type Run, typeOf } from "../core/run.ts";
import * as Type from "../core/token-types.ts";
import { isBlank } from "../shared/syntax.ts";
import type { StructureReader } from "./reader.ts";

/** The shortcut calls these with indexes in the run. */
export interface PlainListener {
  /** Comes before the statements of each run. Both of its offsets count from the start of the whole input. */
  enterRun?(start: number, origin: number): void;
  /** A selector from `first`, whose block opens at `opener`. */
  plainRule(run: Run, first: number, opener: number): void;
  /** A name at `first`, a colon, and a value up to `stop`, which is a `;` or a `}`. Without `!important`, `bang` is `stop`. */
  plainDeclaration(run: Run, first: number, bang: number, stop: number): void;
  /** The `}` of a rule. */
  plainClose(run: Run, closer: number): void;
}

/** Sets of token types, with a bit for each. */
const BRACKETS_AND_STOPS = (1 << Type.FUNCTION) | (1 << Type.SEMICOLON) | (-1 << Type.LEFT_SQUARE);
const DELIMITERS = 1 << Type.DELIM;

/** The open brackets are kept as the bits of a number, after a leading 1: a 0 for each `(`, and a 1 for each `[`. */
const NO_BRACKETS = 1;
const TOO_MANY_BRACKETS = 1 << 20;

const NOT_PLAIN = -1;

/**
 * Takes the plain statements of a run from the token at `index` on, and returns the index of the first token that it
 * did not take. It stops at a comment between statements too. Call it only while the parser of `reader` is idle.
 */
export function takePlainStatements(
  css: string,
  run: Run,
  index: number,
  reader: StructureReader,
  listener: PlainListener,
): number {
  const { tokens, limit } = run;
  for (; index < limit; index++) {
    const type = typeOf(tokens[index]);
    if (type === Type.WHITESPACE) continue;
    if (type === Type.RIGHT_CURLY) {
      if (!reader.leaveRule()) break;
      listener.plainClose(run, index);
      continue;
    }
    if (index + 2 >= limit || type === Type.COMMENT || type === Type.AT_KEYWORD) break;
    if (type === Type.CDO || type === Type.CDC) break;

    const second = typeOf(tokens[index + 1]);
    if (type === Type.IDENT && second === Type.COLON) {
      const bang = reader.isTopLevel ? NOT_PLAIN : endOfValue(css, run, index + 2);
      const stop = bang === NOT_PLAIN ? NOT_PLAIN : skipImportant(css, run, bang);
      if (stop === NOT_PLAIN) break;
      const stopType = typeOf(tokens[stop]);
      // In block contents, a `}` that closes nothing spoils the declaration before it.
      if (stopType !== Type.SEMICOLON && (stopType !== Type.RIGHT_CURLY || reader.depth === 0)) break;
      listener.plainDeclaration(run, index, bang, stop);
      index = stopType === Type.SEMICOLON ? stop : stop - 1;
    } else {
      const third = typeOf(tokens[index + 2]);
      const mayBeDeclaration =
        type === Type.IDENT && isBlank(second) && (third === Type.COLON || isBlank(third));
      const stop = mayBeDeclaration ? NOT_PLAIN : nextStop(tokens, index, limit, BRACKETS_AND_STOPS);
      if (stop <= index || typeOf(tokens[stop]) !== Type.LEFT_CURLY) break;
      listener.plainRule(run, index, stop);
      reader.enterRule();
      index = stop;
    }
  }
  return index;
}

/** The index of the next `;`, brace or `!` outside brackets. */
function endOfValue(css: string, run: Run, index: number): number {
  for (; ; index++) {
    index = nextStop(run.tokens, index, run.limit, BRACKETS_AND_STOPS | DELIMITERS);
    if (index === NOT_PLAIN || typeOf(run.tokens[index]) !== Type.DELIM) return index;
    if (unitAt(css, endAt(run, index - 1)) === EXCLAMATION_MARK) return index;
  }
}

/** If there is a `!` at `index`, `important` must follow at once, in lower case. Returns the index after that and any whitespace. */
function skipImportant(css: string, run: Run, index: number): number {
  const { tokens, limit } = run;
  if (typeOf(tokens[index]) !== Type.DELIM) return index;
  if (index + 3 >= limit || css.slice(endAt(run, index), endAt(run, index + 1)) !== "important")
    return NOT_PLAIN;
  return index + (typeOf(tokens[index + 2]) === Type.WHITESPACE ? 3 : 2);
}

/** The index of the next `;` or brace, or of a delimiter if that type is `watched`, outside all brackets. */
function nextStop(tokens: Int32Array, index: number, limit: number, watched: number): number {
  for (let open = NO_BRACKETS; index < limit; index++) {
    const type = typeOf(tokens[index]);
    if (((watched >> type) & 1) === 0) continue;
    if (type === Type.SEMICOLON || type >= Type.LEFT_CURLY) return open === NO_BRACKETS ? index : NOT_PLAIN;
    const isSquare = type === Type.LEFT_SQUARE || type === Type.RIGHT_SQUARE ? 1 : 0;
    if (type === Type.DELIM) {
      if (open === NO_BRACKETS) return index;
    } else if (type === Type.RIGHT_PAREN || type === Type.RIGHT_SQUARE) {
      if (open === NO_BRACKETS || (open & 1) !== isSquare) return NOT_PLAIN;
      open >>= 1;
    } else if ((open = 2 * open + isSquare) >= TOO_MANY_BRACKETS) return NOT_PLAIN;
  }
  return NOT_PLAIN;
}

/** The index of the last token before `limit` that is not whitespace or a comment. */
export function lastNonBlank(tokens: Int32Array, limit: number): number {
  let index = limit - 1;
  while (isBlank(typeOf(tokens[index]))) index--;
  return index;
}

/** The index of the first such token from `index` on, or else the index after `last`. */
export function firstNonBlank(tokens: Int32Array, index: number, last: number): number {
  while (index <= last && isBlank(typeOf(tokens[index]))) index++;
  return index;
}
