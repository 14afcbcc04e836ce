// What a piece of CSS leaves open, and the text that closes it.
import * as Type from "../../core/token-types.ts";
import { scannerAt } from "../../lexer/lex.ts";
import { OpenBrackets } from "../../shared/brackets.ts";
import { isBlank, isEscaped, missingCloser } from "../../shared/syntax.ts";
import { separatorBetween } from "../../tools/serialize.ts";

/** Text with none of these characters is a series of whole tokens, with no bracket, and none that ends a statement. */
export const SPECIAL: RegExp = /[;{}()[\]"'/!\\]/;

/** Text with none of these leaves nothing open. */
const OPENERS = /[{(["'/\\]/;

/**
 * What closes all that is open at the end of `text`: its last token, and then its brackets. `endsInput` says that
 * nothing follows the text. Otherwise an open string or a last backslash is followed by a newline, which ends it.
 */
export function closersOf(text: string, endsInput: boolean): string {
  if (!OPENERS.test(text)) return "";
  const brackets = new OpenBrackets();
  let lastType: number = Type.EOF;
  let lastStart = 0;
  for (const scanner = scannerAt(text, 0, "browser"); scanner.next(); ) {
    brackets.take(scanner.type);
    lastType = scanner.type;
    lastStart = scanner.start;
  }
  return tokenCloser(text.slice(lastStart), lastType, endsInput) + brackets.closingText();
}

function tokenCloser(token: string, type: number, endsInput: boolean): string {
  const closer = missingCloser(token, type, 0);
  const endsInBackslash = type !== Type.COMMENT && isEscaped(token, token.length);
  if (!endsInput && (type === Type.STRING ? closer !== "" : endsInBackslash)) {
    // A backslash at the end of a name is a token of its own before a newline.
    return type === Type.STRING ? separatorBetween("", token, ";") : `\n${closer}`;
  }
  if (!endsInBackslash) return closer;
  // At the end of the input a backslash stands for nothing in a string, and for U+FFFD elsewhere. These keep that value.
  return (type === Type.STRING ? "\n" : "fffd ") + closer;
}

/** The range of `text` without the whitespace and comments at its ends, or undefined if it has nothing else. */
export function trimmedRange(text: string): { start: number; end: number } | undefined {
  let range: { start: number; end: number } | undefined;
  for (const scanner = scannerAt(text, 0, "browser"); scanner.next(); ) {
    if (isBlank(scanner.type)) continue;
    range ??= { start: scanner.start, end: 0 };
    range.end = scanner.end;
  }
  return range;
}
