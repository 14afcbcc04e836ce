// The common tokens of CSS, as states and moves. tokenizer.ts is the truth, and takes whatever is in doubt here.
import { MOST_HEX_DIGITS } from "./lookahead.ts";
import {
  ANY,
  DOUBT,
  emptyTable,
  type Move,
  NEEDS_DECODING,
  runMachine,
  START,
  type State,
  UNFINISHED,
} from "./machine.ts";
import type { RunInput } from "./run.ts";
import * as Type from "./token-types.ts";

const DIGITS = "0123456789";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";
const SPACES = " \t\n\r\f";
const NEWLINES = "\n\r\f";
/** These need decoding. So may a character that is not ASCII, at which the machine always stops. */
const ODD = "\\\0";
/** In the order of their types, from COLON. */
const PUNCTUATION = ":;,[](){}";
/** For a dialect's own states. */
export const CHARACTERS: Record<"DIGITS" | "LETTERS" | "ODD", string> = { DIGITS, LETTERS, ODD };

// Each state is named for what has been read. The build inlines a constant that is exported.
export const SPACE = 2;
export const IDENT = 3;
export const MAYBE_URL = 4;
export const FUNCTION = 5;
export const MINUS = 6;
export const TWO_MINUSES = 7;
export const PLUS = 8;
export const DOT = 9;
export const INTEGER = 10;
export const POINT = 11;
export const FRACTION = 12;
export const MAYBE_EXPONENT = 13;
export const UNIT = 14;
export const PERCENT = 15;
export const SHARP = 16;
export const HASH = 17;
export const AT = 18;
export const AT_KEYWORD = 19;
export const SLASH = 20;
export const IN_DOUBLE_QUOTES = 21;
export const IN_SINGLE_QUOTES = 22;
export const STRING = 23;
export const DELIM = 24;
export const BACKSLASH = 25;
/** One hex digit of an escape. The five states after it have read two to six, and the next is ESCAPED_IDENT. */
export const HEX_ESCAPE = 26;
export const ESCAPED_IDENT = 32;
export const FIRST_PUNCTUATION = 33;
/** The first number that is free for a dialect's own states. */
export const STATE_COUNT = 42;

// biome-ignore format: a table
export function cssStates(): State[] {
  const NAME = LETTERS + DIGITS + "-";
  const HEX_DIGITS = DIGITS + "abcdefABCDEF";
  const ESCAPED = Type.IDENT + NEEDS_DECODING;
  const escapes: Move[] = [["\\", BACKSLASH], ["\0", ESCAPED_IDENT]];
  const afterDigits: Move[] = [[LETTERS, UNIT], ["eE", MAYBE_EXPONENT], ["%", PERCENT], ["-" + ODD, DOUBT]];
  return [
    [START, UNFINISHED,
      [ANY, DELIM], [SPACES, SPACE], [LETTERS, IDENT], ["uU", MAYBE_URL], [DIGITS, INTEGER], ["-", MINUS],
      ["+", PLUS], [".", DOT], ["#", SHARP], ["@", AT], ["/", SLASH], ['"', IN_DOUBLE_QUOTES],
      ["'", IN_SINGLE_QUOTES], ["<", DOUBT], ...escapes,
      ...Array.from(PUNCTUATION, (mark, i): Move => [mark, FIRST_PUNCTUATION + i])],
    [SPACE,            Type.WHITESPACE, [SPACES, SPACE]],

    [IDENT,            Type.IDENT,      [NAME, IDENT], ["(", FUNCTION], ...escapes],
    [MAYBE_URL,        Type.IDENT,      [NAME, MAYBE_URL], ["(", DOUBT], ...escapes],
    [FUNCTION,         Type.FUNCTION],
    [MINUS,            Type.DELIM,      [LETTERS, IDENT], ["-", TWO_MINUSES], [DIGITS, INTEGER], ["." + ODD, DOUBT]],
    [TWO_MINUSES,      Type.IDENT,      [NAME, IDENT], ["(", FUNCTION], [">" + ODD, DOUBT]],

    [BACKSLASH,        UNFINISHED,      [ANY, ESCAPED_IDENT], [HEX_DIGITS, HEX_ESCAPE], [NEWLINES, DOUBT]],
    ...Array.from({ length: MOST_HEX_DIGITS }, (_, i): State =>
      [HEX_ESCAPE + i, ESCAPED,         [NAME + SPACES, ESCAPED_IDENT], [HEX_DIGITS, HEX_ESCAPE + i + 1], ["(\r", DOUBT], ...escapes]),
    [ESCAPED_IDENT,    ESCAPED,         [NAME, ESCAPED_IDENT], ["(", DOUBT], ...escapes],

    [PLUS,             Type.DELIM,      [DIGITS, INTEGER], [".", DOUBT]],
    [DOT,              Type.DELIM,      [DIGITS, FRACTION]],
    [INTEGER,          Type.NUMBER,     [DIGITS, INTEGER], [".", POINT], ...afterDigits],
    [POINT,            UNFINISHED,      [DIGITS, FRACTION]],
    [FRACTION,         Type.NUMBER,     [DIGITS, FRACTION], ...afterDigits],
    [MAYBE_EXPONENT,   UNFINISHED,      [LETTERS, UNIT]],
    [UNIT,             Type.DIMENSION,  [NAME, UNIT], [ODD, DOUBT]],
    [PERCENT,          Type.PERCENTAGE],

    [SHARP,            Type.DELIM,      [NAME, HASH], [ODD, DOUBT]],
    [HASH,             Type.HASH,       [NAME, HASH], [ODD, DOUBT]],
    [AT,               Type.DELIM,      [LETTERS, AT_KEYWORD], ["-" + ODD, DOUBT]],
    [AT_KEYWORD,       Type.AT_KEYWORD, [NAME, AT_KEYWORD], [ODD, DOUBT]],
    [SLASH,            Type.DELIM,      ["*", DOUBT]],

    [IN_DOUBLE_QUOTES, UNFINISHED,      [ANY, IN_DOUBLE_QUOTES], ['"', STRING], [NEWLINES + ODD, DOUBT]],
    [IN_SINGLE_QUOTES, UNFINISHED,      [ANY, IN_SINGLE_QUOTES], ["'", STRING], [NEWLINES + ODD, DOUBT]],
    [STRING,           Type.STRING],

    [DELIM,            Type.DELIM],
    ...Array.from(PUNCTUATION, (_, i): State => [FIRST_PUNCTUATION + i, Type.COLON + i]),
  ];
}

const STEPS = /* @__PURE__ */ emptyTable(STATE_COUNT);

/** The `RunFinder` in plain JavaScript. */
export function findByMachine(input: RunInput): void {
  runMachine(input, STEPS, cssStates);
}
