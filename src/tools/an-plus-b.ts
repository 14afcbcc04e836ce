// The spec's "An+B microsyntax". It is older than the tokens, and fits them badly: `2n-1` is one DIMENSION, whose
// unit is `n-1`.
// https://drafts.csswg.org/css-syntax-3/#anb-microsyntax
import type { DimensionValue, NumericValue } from "../core/decode-number.ts";
import type { Token } from "../core/token.ts";
import * as Type from "../core/token-types.ts";
import { value } from "../core/value.ts";
import { createScanner } from "../lexer/lex.ts";
import { asciiLowerCase, keywordAt } from "../shared/syntax.ts";

/** After any leading `+`, as in `n - 1`. */
const MOST_TOKENS = 3;

/** Reads the argument of `:nth-child()` and its like, such as `2n + 1` or `odd`. It gives null for invalid text. */
export function anPlusB(text: string): [a: number, b: number] | null {
  const tokens: Token[] = [];
  let hasPlus = false;
  for (const scanner = createScanner(text); scanner.next(); ) {
    const { type, start, end } = scanner;
    if (type === Type.COMMENT) continue;
    // A leading `+` must touch its `n`.
    if (hasPlus && tokens.length === 0 && type !== Type.IDENT) return null;
    if (tokens.length === 0 && type === Type.DELIM && text[start] === "+") hasPlus = true;
    else if (type !== Type.WHITESPACE && tokens.push([type, start, end] as Token) > MOST_TOKENS) return null;
  }
  const [first, ...rest] = tokens;
  if (first?.[0] === Type.NUMBER) return rest.length === 0 ? pair(0, integerAt(text, first)?.value) : null;
  if (first?.[0] === Type.DIMENSION) {
    const dimension = integerAt(text, first) as DimensionValue | undefined;
    return dimension ? pair(dimension.value, offsetOf(text, asciiLowerCase(dimension.unit), rest)) : null;
  }
  if (first?.[0] !== Type.IDENT) return null;
  const name = keywordAt(text, first[1], first[2]);
  if (!hasPlus && rest.length === 0 && (name === "odd" || name === "even"))
    return [2, name === "odd" ? 1 : 0];
  return !hasPlus && name.startsWith("-")
    ? pair(-1, offsetOf(text, name.slice(1), rest))
    : pair(1, offsetOf(text, name, rest));
}

/** B, given the name that starts with `n`, and the tokens after it. */
function offsetOf(text: string, name: string, rest: Token[]): number | undefined {
  if (!/^n(-\d*)?$/.test(name)) return undefined;
  if (rest.length === 0) return name === "n-" ? undefined : Number(name.slice("n".length));
  const last = rest[rest.length - 1];
  const number = last[0] === Type.NUMBER ? integerAt(text, last) : undefined;
  if (!number) return undefined;
  if (number.signCharacter) return name === "n" && rest.length === 1 ? number.value : undefined;
  // The sign is a token of its own, or the end of the name.
  const before =
    name +
    rest
      .slice(0, -1)
      .map(([type, start]) => (type === Type.DELIM ? text[start] : "?"))
      .join("");
  if (before === "n-") return -number.value;
  return before === "n+" ? number.value : undefined;
}

function integerAt(text: string, token: Token): NumericValue | undefined {
  const number = value(text, token) as NumericValue;
  return number.type === "integer" ? number : undefined;
}

/** Adding 0 turns -0 into 0. */
function pair(a: number, b: number | undefined): [a: number, b: number] | null {
  return b === undefined ? null : [a + 0, b + 0];
}
