import * as Type from "../../core/token-types.ts";
import { type Problem, problem } from "../problem.ts";
import type { RuleContext } from "../rule.ts";
import type { MeantStatement } from "../statements.ts";

const NOT_IMPORTANT = 'a "!" must be followed by "important", so browsers drop this declaration';
const NOT_LAST = '"!important" must come last in a value, so browsers drop this declaration';
const AFTER_SEMICOLON =
  'the ";" before this "!important" comes too early, so browsers ignore the "!important"';

/** `!ie` and `!important\9` show a declaration only to old versions of Internet Explorer. */
const HACK = /^ie\d*$|\\/i;

export function invalidImportant(
  { hasBang, value, stop }: MeantStatement,
  { tokens }: RuleContext,
): Problem | undefined {
  if (!hasBang || value === undefined) return undefined;
  for (let index = value; index < stop; index = tokens.after(index)) {
    if (!tokens.isDelim(index, "!")) continue;
    const word = index + 1;
    const isName = tokens.type(word) === Type.IDENT;
    const isImportant = tokens.isNamed(word, Type.IDENT, "important");
    if (
      isImportant
        ? word + 1 === stop || tokens.text(word + 1) === "\\9"
        : isName && HACK.test(tokens.text(word))
    )
      return undefined;
    return problem("invalid-important", isImportant ? NOT_LAST : NOT_IMPORTANT, tokens.range(index, stop));
  }
  return undefined;
}

/** As in `top: 0; !important`. */
export function detachedImportant(
  { first, stop }: MeantStatement,
  { tokens }: RuleContext,
): Problem | undefined {
  const isDetached =
    tokens.isDelim(first, "!") &&
    tokens.isNamed(first + 1, Type.IDENT, "important") &&
    first > 0 &&
    tokens.type(first - 1) === Type.SEMICOLON;
  return isDetached ? problem("invalid-important", AFTER_SEMICOLON, tokens.range(first, stop)) : undefined;
}
