import * as Type from "../../core/token-types.ts";
import { keywordAt } from "../../shared/syntax.ts";
import {
  containerConditionList,
  importPrelude,
  mediaQueryList,
  scopePrelude,
  supportsCondition,
} from "../grammar/conditions.ts";
import { Parser, type Production } from "../grammar/parser.ts";
import { problem } from "../problem.ts";
import { type Findings, LACKS_OPENER, type RuleContext } from "../rule.ts";
import type { Statement } from "../statements.ts";
import type { TokenTable } from "../token-table.ts";

const GRAMMARS = new Map<string | undefined, Production>([
  ["media", mediaQueryList],
  ["supports", supportsCondition],
  ["container", containerConditionList],
  ["import", importPrelude],
  ["scope", scopePrelude],
]);

/** Also finds `and(`, which is a function, and not the word `and` before a condition. */
export function invalidPrelude(
  { atRule, first, stop }: Statement,
  { tokens, blocks }: RuleContext,
): Findings {
  const grammar = GRAMMARS.get(atRule);
  if (!grammar) return undefined;
  const parser = new Parser(tokens);
  const fault = parser.parse(first + 1, stop, grammar);
  if (parser.joinedWords.length > 0) {
    return parser.joinedWords.map((index) => {
      const word = keywordAt(tokens.css, tokens.start(index), tokens.end(index) - 1);
      const message = `a space is missing between "${word}" and "(", so browsers read a function and ignore the rule`;
      return problem("missing-space", message, tokens.range(index));
    });
  }
  const isForTool =
    fault && (parser.holdsVariable(fault.index, fault.index + 1) || holdsEscape(tokens, first + 1, stop));
  if (!fault || isForTool) return undefined;
  const cost = atRule === "media" ? "this query never matches" : "browsers ignore the rule";
  const found = problem(
    "invalid-prelude",
    `${fault.cause}, so ${cost}`,
    tokens.range(Math.min(fault.index, tokens.length - 1)),
  );
  if (tokens.braceSurplus >= 0) return found;
  // With a `}` too many, this may be a prelude that has lost its `{`. A declaration in its block will then say so.
  return blocks.holdsOnlyRules && startsWithDeclaration(tokens, stop + 1) ? undefined : [found, LACKS_OPENER];
}

/** Old hacks such as `@media \0screen` and `(min-width: 0\0)` are wrong on purpose. */
function holdsEscape(tokens: TokenTable, first: number, limit: number): boolean {
  for (let index = first; index < limit; index++) {
    const type = tokens.type(index);
    if ((type === Type.IDENT || type === Type.DIMENSION) && tokens.text(index).includes("\\")) return true;
  }
  return false;
}

function startsWithDeclaration(tokens: TokenTable, first: number): boolean {
  let index = first;
  while (
    tokens.type(index) !== Type.SEMICOLON &&
    tokens.type(index) < Type.LEFT_CURLY &&
    index < tokens.length
  )
    index++;
  return index > first && tokens.type(index) !== Type.LEFT_CURLY;
}
