import { spells } from "../../core/lookahead.ts";
import * as Type from "../../core/token-types.ts";
import { type Problem, problem } from "../problem.ts";
import type { RuleContext } from "../rule.ts";
import type { MeantStatement } from "../statements.ts";
import type { TokenList } from "../token-list.ts";
import { detachedImportant } from "./invalid-important.ts";

const MALFORMED = 'a declaration needs a name, one ":" and a value, so browsers drop this one';
const NO_VALUE = 'this declaration has no value after its ":", so browsers drop it';

/** An old hack for Safari: `(;color: red;);` */
const BRACKETED_HACK = /^[([];/;

export function invalidDeclaration(statement: MeantStatement, context: RuleContext): Problem | undefined {
  const { css, tokens } = context;
  const { start, value, stop, colons, isFree } = statement;
  if (isFree) return undefined;
  if (value === undefined)
    return BRACKETED_HACK.test(css.slice(start, start + 2))
      ? undefined
      : (detachedImportant(statement, context) ?? problem("invalid-declaration", MALFORMED, statement));
  if (value === stop || (value + 2 === stop && tokens.isDelim(value, "!")))
    return problem("invalid-declaration", NO_VALUE, statement);
  for (let index = value; colons > 1 && index < stop; index = tokens.after(index)) {
    if (isColonOfDeclaration(tokens, index)) return problem("invalid-declaration", MALFORMED, statement);
  }
  return undefined;
}

/** A value has no colon of its own, except in the old `filter: progid:…`. */
export function isColonOfDeclaration(tokens: TokenList, index: number): boolean {
  return (
    tokens.type(index) === Type.COLON &&
    !spells(tokens.css, tokens.start(index - 1), tokens.end(index - 1), "progid")
  );
}
