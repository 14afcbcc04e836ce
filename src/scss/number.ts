import * as Code from "../core/char-codes.ts";
import { isIdentCodePoint } from "../core/characters.ts";
import { codeAt, finish, type Input } from "../core/input.ts";
import {
  isValidEscape,
  skipEscape,
  skipNumber,
  wouldStartIdentSequence,
  wouldStartNumber,
} from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { consumeToken } from "../core/tokenizer.ts";
import { detached } from "../shared/strings.ts";
import { startsWithDashes } from "../shared/syntax.ts";

/** A number in an expression. Its unit cannot start with `--`, and ends where `10px-4px` subtracts. */
export function consumeSassNumber(input: Input): number {
  const { css, end: start } = input;
  let end = skipNumber(css, start);
  if (codeAt(css, end) === Code.PERCENT_SIGN) return finish(input, Type.PERCENTAGE, end + 1);
  if (!wouldStartIdentSequence(css, end, "browser") || startsWithDashes(css, end))
    return finish(input, Type.NUMBER, end);
  for (;;) {
    const code = codeAt(css, end);
    if (code === Code.HYPHEN_MINUS && wouldStartNumber(css, end))
      return isNoSum(css, start) ? consumeToken(input) : finish(input, Type.DIMENSION, end);
    if (isIdentCodePoint(code, "browser")) end++;
    else if (isValidEscape(css, end)) end = skipEscape(css, end);
    else return finish(input, Type.DIMENSION, end);
  }
}

/** Far enough back to see the name of any `:nth-` selector, and some spaces. */
const LOOK_BACK = 40;

/** Whether the number at `start` is part of `U+00A0-00FF`, `:nth-child(2n-1)` or a name such as `#{$a}2x-3`. */
function isNoSum(css: string, start: number): boolean {
  const before = detached(css.slice(Math.max(0, start - LOOK_BACK), start + 1));
  return /\}.$|(^|[^\w$-])u\+$|:nth-(last-)?(child|of-type|col)\(\s*.$/i.test(before);
}
