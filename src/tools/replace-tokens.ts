import { firstOffset } from "../core/options.ts";
import type { Token } from "../core/token.ts";
import { EOF } from "../core/token-types.ts";
import { scannerAt } from "../lexer/lex.ts";
import { lastToken } from "../shared/fragment.ts";
import { isUrlFunction, separatorBetween } from "./serialize.ts";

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
  /** The last two tokens of the output. They are kept up to date only within reach of a change. */
  let earlier = "";
  let last = "";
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
      if (keptSinceChange >= REACH) {
        earlier = css.slice(earlierStart, lastStart);
        last = css.slice(lastStart, start);
      }
      const text = answer ?? css.slice(start, end);
      const isNewJoint = !isKept || keptSinceChange === 0 || earlier.endsWith("<");
      const separator =
        isNewJoint && text !== "" && !followsUrl(earlier, last) ? separatorBetween(earlier, last, text) : "";
      output += css.slice(copied, start) + separator + text;
      copied = end;
      if (text !== "") {
        const lastPart = !isKept && MAY_END_BADLY.test(text) ? text.slice(lastToken(text)[1]) : text;
        earlier = separator === "" && lastPart === text ? last : "";
        last = lastPart;
      }
    }
    keptSinceChange = isKept ? keptSinceChange + 1 : 0;
    earlierStart = lastStart;
    lastStart = start;
  }
  return output + css.slice(copied);
}

/** After `url(` and any whitespace, a comment would become the start of the URL. */
function followsUrl(earlier: string, last: string): boolean {
  return isUrlFunction(last) || (isUrlFunction(earlier) && last.trim() === "");
}
