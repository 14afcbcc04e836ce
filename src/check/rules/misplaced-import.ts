import { type Problem, problem } from "../problem.ts";
import type { RuleContext } from "../rule.ts";
import type { MeantStatement } from "../statements.ts";

const LATE = '"@import" must come before other rules, so browsers ignore this one';
const NESTED = '"@import" cannot stand inside a block, so browsers ignore this one';

export function misplacedImport(
  { atRule, first }: MeantStatement,
  { tokens, blocks, imports }: RuleContext,
): Problem | undefined {
  if (atRule !== "import" || (blocks.isTopLevel && imports.allowsImport)) return undefined;
  return problem("misplaced-import", blocks.isTopLevel ? LATE : NESTED, tokens.range(first));
}
