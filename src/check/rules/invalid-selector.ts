import * as Type from "../../core/token-types.ts";
import { type Fault, GrammarParser } from "../grammar/parser.ts";
import { keyframeSelectorList, relativeSelectorList, selectorList } from "../grammar/selectors.ts";
import { isIndentedUnder } from "../layout.ts";
import { type Problem, problem, type TextRange } from "../problem.ts";
import { type Findings, LACKS_OPENER, type RuleContext } from "../rule.ts";
import { firstLine, type MeantStatement } from "../statements.ts";

export function invalidSelector(statement: MeantStatement, context: RuleContext): Findings {
  const { css, tokens, blocks } = context;
  const fault = blocks.lacksOpener ? undefined : faultIn(statement, context);
  if (!fault) return undefined;
  const { index, cause } = fault;
  if (statement.value !== undefined && !statement.isInKeyframes && index <= statement.value) {
    const line = firstLine(tokens, statement);
    if (line.end < statement.end && line.end > tokens.end(statement.value - 1))
      return invalid(`this declaration is outside any rule's "{ }" and joins the next selector`, line);
  }
  const found = invalid(cause, tokens.range(index));
  // An at-rule, or what is indented under the selector, may be the inside of a block that has lost its `{`.
  const mayLackOpener =
    tokens.type(index) === Type.AT_KEYWORD || isIndentedUnder(css, statement.indent, tokens.start(index));
  return mayLackOpener ? [found, LACKS_OPENER] : found;
}

function faultIn(
  { first, stop, isInKeyframes }: MeantStatement,
  { tokens, blocks }: RuleContext,
): Fault | undefined {
  const selectors =
    (blocks.current?.allowsRelative ?? !blocks.isTopLevel) ? relativeSelectorList : selectorList;
  const expected = isInKeyframes ? keyframeSelectorList : selectors;
  const other = isInKeyframes ? selectors : keyframeSelectorList;
  const parser = new GrammarParser(tokens);
  if (isInKeyframes && parser.holdsVariable(first, stop)) return undefined;
  const fault = parser.parse(first, stop, expected);
  // Where a brace is missing or extra, a rule may only seem to be inside `@keyframes`, or outside it.
  return fault && tokens.braceSurplus !== 0 && !new GrammarParser(tokens).parse(first, stop, other)
    ? undefined
    : fault;
}

function invalid(cause: string, range: TextRange): Problem {
  return problem("invalid-selector", `${cause}, so browsers drop the rule`, range);
}
