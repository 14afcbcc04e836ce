import * as Type from "../../core/token-types.ts";
import { type Problem, problem } from "../problem.ts";
import type { RuleContext } from "../rule.ts";
import { type MeantStatement, needsBlock } from "../statements.ts";

const IN_RULE = `a ";" cannot come before a rule's "{", so browsers drop the rule`;

export function straySemicolon(
  statement: MeantStatement,
  { tokens, blocks }: RuleContext,
): Problem | undefined {
  const { shape, stop, stopType, stopRange } = statement;
  if (stopType !== Type.SEMICOLON) return undefined;
  const next = tokens.type(stop + 1);
  const isLast = next === Type.EOF || next === Type.RIGHT_CURLY;
  if (shape === "empty") {
    if (!blocks.holdsOnlyRules || blocks.lacksOpener) return undefined;
    // Inside a block, Firefox skips it.
    const [who, drop] = blocks.isTopLevel ? ["browsers", "drop"] : ["Chromium", "drops"];
    const message = isLast
      ? `a ";" cannot follow a rule, so ${who} would drop a rule added after it`
      : `a ";" cannot stand between rules, so ${who} ${drop} the next rule`;
    return problem("stray-semicolon", message, stopRange);
  }
  const isBeforeBlock = next === Type.LEFT_CURLY && (shape === "loose" || needsBlock(statement));
  const isInSelector = shape === "loose" && statement.colons === 0 && !isLast;
  return isBeforeBlock || isInSelector ? problem("stray-semicolon", IN_RULE, stopRange) : undefined;
}
