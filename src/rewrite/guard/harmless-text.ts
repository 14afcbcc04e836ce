// A shortcut past guard.ts, for the usual new selector, prelude or value.
import * as Type from "../../core/token-types.ts";
import { scannerAt } from "../../lexer/lex.ts";
import { OpenBrackets } from "../../shared/brackets.ts";
import { missingCloser } from "../../shared/syntax.ts";
import { SPECIAL } from "../records/closers.ts";
import type { Statement } from "../records/statement.ts";
import { IN_BLOCK, type Place } from "./place.ts";

/** The tokens that plain text can have, as a set with a bit for each type. It can have paired brackets too. */
// biome-ignore format: a list
const PLAIN_TYPES = /* @__PURE__ */ [
  Type.IDENT, Type.HASH, Type.STRING, Type.URL, Type.DELIM, Type.NUMBER, Type.PERCENTAGE, Type.DIMENSION,
  Type.WHITESPACE, Type.COLON, Type.COMMA,
].reduce((set, type) => set | (1 << type), 0);

/** A selector that starts with one of these is not a custom property, an at-rule or a `-->`. */
const CLEARLY_A_SELECTOR_START = /^[a-zA-Z\d.#:[&*>+~]/;

/** True only for text that stays in its place whatever follows it. `isLexed` says that its tokens are known to be harmless. */
export function isPlainBody(statement: Statement, place: Place, text: string, isLexed?: boolean): boolean {
  const { kind } = statement;
  if (kind === "rule") {
    // In a block, `a:` and the braces after it would be a declaration, and in `@property` so would `initial-value:b`.
    const last = text[text.length - 1];
    if (!CLEARLY_A_SELECTOR_START.test(text) || last === ":" || last <= " ") return false;
    if (statement.isAmbiguous || place.opening.length > IN_BLOCK.length) return false;
  }
  // Among rules it matters whether the old value had braces. And where the input ends in `@a\`, nothing can follow that.
  if (kind === "declaration" ? place.isAmongRules : statement.isCutAt(statement.nameEnd)) return false;
  return isLexed || !SPECIAL.test(text) || hasPlainTokens(text, kind === "rule");
}

/** Whether a copy of this statement can stand beside it without being parsed again. */
export function isPlainClone({ kind, ending, body }: Statement, place: Place): boolean {
  if (place.isAmongRules || place.followsMisplacedRule) return false;
  return kind === "declaration" && ending === "semicolon" && !body.includes("{");
}

function hasPlainTokens(text: string, isSelector: boolean): boolean {
  const brackets = new OpenBrackets();
  let lastType: number = Type.EOF;
  let lastStart = 0;
  for (const scanner = scannerAt(text, 0, "browser"); scanner.next(); ) {
    const { type, start } = scanner;
    if (type === Type.DELIM && (text[start] === "!" || text[start] === "\\")) return false;
    if (type === Type.LEFT_CURLY || (type === Type.FUNCTION && start === 0 && isSelector)) return false;
    if (((PLAIN_TYPES >> type) & 1) === 0 && !brackets.take(type)) return false;
    lastType = type;
    lastStart = start;
  }
  return (
    brackets.depth === 0 &&
    missingCloser(text, lastType, lastStart) === "" &&
    !MAY_END_IN_ESCAPE.test(text.slice(-8))
  );
}

/** Such an escape would take in the character after the text. */
const MAY_END_IN_ESCAPE = /\\[\da-f]*\r?$/i;
