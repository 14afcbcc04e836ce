import { firstOffset } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { EOF } from "../core/token-types.ts";
import { scannerAt } from "../lexer/lex.ts";
import { lastToken } from "../shared/fragment.ts";
import { WrittenTokens } from "./serialize.ts";

/** New text can merge with this many tokens after it, as `<` does with `!` and `--`. */
const REACH = 2;

/** Only text with one of these can end in a token that needs a newline after it. */
const MAY_END_BADLY = /["'\\]/;

/**
 * Replaces each token of `css` for which `replace` returns a string, and keeps the others. Where new text would merge
 * with a neighbour, it separates the two as `serialize` does.
 */
export function replaceTokens(css: string, replace: (token: Token) => string | undefined): string {
  const scanner = scannerAt(css, firstOffset(css), "browser");
  if (typeof replace !== "function") throw new TypeError("replace must be a function");
  let output = "";
  let copied = 0;
  /** It is kept up to date only within reach of a change. */
  let written: WrittenTokens | undefined;
  let keptSinceChange = REACH;
  /** Where the last two tokens of the input start. */
  let earlierStart = scanner.end;
  let lastStart = scanner.end;

  for (let type = scanner.next(); type !== EOF; type = scanner.next()) {
    const { start, end } = scanner;
    const answer = replace([type, start, end] as Token);
    if (answer !== undefined && typeof answer !== "string")
      throw new TypeError("replace must return a string, or undefined to keep the token");
    const isKept = answer === undefined || (answer.length === end - start && css.startsWith(answer, start));
    if (!isKept || keptSinceChange < REACH) {
      if (!written || keptSinceChange >= REACH) {
        written = new WrittenTokens();
        written.add(css.slice(earlierStart, lastStart), false);
        written.add(css.slice(lastStart, start), true);
      }
      const text = answer ?? css.slice(start, end);
      const mayMerge = !isKept || keptSinceChange === 0 || written.earlier.endsWith("<");
      const separator = mayMerge && text !== "" ? written.separatorBefore(text) : "";
      if (!isKept || separator !== "") {
        output += css.slice(copied, start) + separator + text;
        copied = end;
      }
      const lastPart = !isKept && MAY_END_BADLY.test(text) ? text.slice(lastToken(text)[1]) : text;
      if (text !== "") written.add(lastPart, separator === "" && lastPart === text);
    }
    keptSinceChange = isKept ? keptSinceChange + 1 : 0;
    earlierStart = lastStart;
    lastStart = start;
  }
  return output + css.slice(copied);
}
