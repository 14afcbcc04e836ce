import * as Type from "../../core/token-types.ts";
import { keywordAt } from "../../shared/syntax.ts";
import {
  containerConditionList,
  importPrelude,
  mediaQueryList,
  scopePrelude,
  supportsCondition,
} from "../grammar/conditions.ts";
import { type Fault, GrammarParser, type Production } from "../grammar/parser.ts";
import { problem } from "../problem.ts";
import { type Findings, LACKS_OPENER, type RuleContext } from "../rule.ts";
import type { MeantStatement } from "../statements.ts";
import type { TokenList } from "../token-list.ts";

const GRAMMARS = new Map<string | undefined, Production>([
  ["media", mediaQueryList],
  ["supports", supportsCondition],
  ["container", containerConditionList],
  ["import", importPrelude],
  ["scope", scopePrelude],
]);

/** Checks the prelude against its grammar. It also finds the missing space in `and(`, which makes that a function. */
export function invalidPrelude(statement: MeantStatement, context: RuleContext): Findings {
  const { atRule, first, stop } = statement;
  const { tokens, blocks } = context;
  const grammar = GRAMMARS.get(atRule);
  if (!grammar) return undefined;
  const parser = new GrammarParser(tokens);
  const fault = parser.parse(first + 1, stop, grammar);
  if (parser.joinedWords.length > 0) {
    return parser.joinedWords.map((index) => {
      const word = keywordAt(tokens.css, tokens.start(index), tokens.end(index) - 1);
      const message = `a space is missing between "${word}" and "(", so browsers read a function, and not the word "${word}"`;
      return problem("missing-space", message, tokens.range(index));
    });
  }
  if (!fault || isVariable(fault, parser, context) || holdsEscape(tokens, first + 1, stop)) return undefined;
  const found = problem(
    "invalid-prelude",
    `${fault.cause}, so ${consequenceOf(fault, statement, tokens)}`,
    tokens.range(Math.min(fault.index, tokens.length - 1)),
  );
  if (tokens.braceSurplus >= 0) return found;
  // The input has an extra `}`, so this may be `@media print a { top: 0 } }`, which lacks a `{`. If a declaration comes
  // first in the block, missing-block.ts reports that when it gets there.
  return blocks.holdsOnlyRules && startsWithDeclaration(tokens, stop + 1) ? undefined : [found, LACKS_OPENER];
}

/** Whether a build tool will replace the token at fault. A second at-keyword is more likely a repeated `@media`. */
function isVariable({ index }: Fault, parser: GrammarParser, { tokens, variables }: RuleContext): boolean {
  if (tokens.type(index) === Type.IDENT) return variables.has(tokens.text(index));
  return tokens.type(index) !== Type.AT_KEYWORD && parser.holdsVariable(index, index + 1);
}

/**
 * What browsers do about the part that is wrong. The rest may still apply: in `(a 1) or (b)` a wrong test spoils only
 * itself, and in `1, print` a wrong query does.
 */
function consequenceOf(fault: Fault, { atRule, first, stop }: MeantStatement, tokens: TokenList): string {
  if (fault.isNested && atRule !== "scope") return "this test is never true";
  const isInQuery = atRule === "media" || (atRule === "import" && fault.index > first + 1);
  if (!isInQuery) return "browsers ignore the rule";
  return tokens.hasComma(first, stop) ? "browsers skip this part of the list" : "this query never matches";
}

/** Old hacks such as `@media \0screen` and `(min-width: 0\0)` are wrong on purpose. */
function holdsEscape(tokens: TokenList, first: number, limit: number): boolean {
  for (let index = first; index < limit; index++) {
    const type = tokens.type(index);
    if ((type === Type.IDENT || type === Type.DIMENSION) && tokens.text(index).includes("\\")) return true;
  }
  return false;
}

function startsWithDeclaration(tokens: TokenList, first: number): boolean {
  let index = first;
  while (
    tokens.type(index) !== Type.SEMICOLON &&
    tokens.type(index) < Type.LEFT_CURLY &&
    index < tokens.length
  )
    index++;
  return index > first && tokens.type(index) !== Type.LEFT_CURLY;
}
