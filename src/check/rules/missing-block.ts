// Finds a missing `{`. In `a top: 0 }`, the selector runs into the first declaration, and this finds where they meet.

import * as Type from "../../core/token-types.ts";
import { KEYWORDS } from "../grammar/conditions.ts";
import { followsSpace, isIndentedUnder } from "../layout.ts";
import { problem, type TextRange } from "../problem.ts";
import { type Findings, LACKS_OPENER, type RuleContext } from "../rule.ts";
import { firstLine, type MeantStatement, needsBlock } from "../statements.ts";
import type { TokenList } from "../token-list.ts";
import { invalidDeclaration } from "./invalid-declaration.ts";

const NO_BLOCK = 'no "{" follows this, so browsers drop the rule, and may drop the next one';
const NO_RULE = `this declaration is not inside a rule's "{ }", so browsers drop it, and the next rule`;
const VARIABLE =
  "this is a preprocessor variable, which CSS does not have, so browsers drop the next rule: compile the file first";

export function missingBlock(statement: MeantStatement, context: RuleContext): Findings {
  const { shape, stopType } = statement;
  if (shape === "declaration") return nestedSelector(statement, context);
  if (shape === "loose") return withoutBlock(statement, context);
  if (!needsBlock(statement)) return undefined;
  if (statement.atKeywords > 1 && !isInCondition(statement, context.tokens))
    return lostOpener(NO_BLOCK, firstLine(context.tokens, statement));
  return stopType === Type.LEFT_CURLY ? undefined : withoutBlock(statement, context);
}

/** In `@media print, @media screen`, the second at-keyword stands where the condition must go on, so it starts no rule. */
function isInCondition({ atRule, first, stop }: MeantStatement, tokens: TokenList): boolean {
  if (atRule !== "media" && atRule !== "supports" && atRule !== "container") return false;
  let index = first + 1;
  while (index < stop && tokens.type(index) !== Type.AT_KEYWORD) index = tokens.after(index);
  return (
    tokens.type(index - 1) === Type.COMMA ||
    KEYWORDS.some((word) => tokens.isNamed(index - 1, Type.IDENT, word))
  );
}

/** Reports a missing `{`, and notes that its `}` is still to come. */
function lostOpener(message: string, range: TextRange): Findings {
  return [problem("missing-block", message, range), LACKS_OPENER];
}

/** Finds a nested rule that lacks its `{`, as in `&:hover top: 0;`. */
function nestedSelector(statement: MeantStatement, context: RuleContext): Findings {
  if (statement.value !== undefined || statement.colons === 0) return undefined;
  const { css, tokens } = context;
  const found = selectorBefore(tokens, statement);
  if (!found) return undefined;
  const { start } = statement;
  if (isIndentedUnder(css, statement.indent, found.next) || "&.#:[".includes(css[start]))
    return lostOpener(NO_BLOCK, found);
  // It is more likely a wrong declaration, such as `font size: 0`. In case it is not, allow one extra `}` later.
  const wrong = invalidDeclaration(statement, context);
  return wrong ? [wrong, LACKS_OPENER] : [LACKS_OPENER];
}

/** Explains a statement that has no `{`, in a place where it needs one. */
function withoutBlock(statement: MeantStatement, context: RuleContext): Findings {
  const { css, tokens, blocks } = context;
  const { first, stopType, colons, value } = statement;
  if (value !== undefined && tokens.isDelim(first, "$")) return lostOpener(VARIABLE, statement);
  if (colons === 0) {
    if (stopType === Type.RIGHT_CURLY && blocks.isTopLevel) return lostOpener(NO_BLOCK, statement);
    return problem("missing-block", NO_BLOCK, statement);
  }
  if (stopType === Type.EOF) {
    const isDeclaration = value !== undefined && followsSpace(css, tokens.end(value - 1) + 1);
    return problem("missing-block", isDeclaration ? NO_RULE : NO_BLOCK, statement);
  }
  const head = selectorBefore(tokens, statement) ?? headWithoutOpener(context);
  if (head) return lostOpener(NO_BLOCK, head);
  return lostOpener(tokens.type(first) === Type.IDENT ? NO_RULE : NO_BLOCK, statement);
}

/** In `@media print\n a { top: 0 }`, the `@media` lacks its `{` and takes that of `a`. This returns the line of the `@media`. */
function headWithoutOpener({ tokens, blocks }: RuleContext): TextRange | undefined {
  const block = blocks.current;
  if (block?.statements !== 1 || !block.holdsOnlyRules) return undefined;
  const line = firstLine(tokens, block.head);
  return line.end < block.head.end ? line : undefined;
}

/** A selector, and where the declaration after it starts. */
interface Seam extends TextRange {
  next: number;
}

/** For a selector list that runs into a declaration, such as `a, b:hover top: 0`, finds the last selector: `b:hover`. */
function selectorBefore(tokens: TokenList, { first, stop }: MeantStatement): Seam | undefined {
  let found: Seam | undefined;
  /** The selector that would end before the previous token. */
  let candidate: Seam | undefined;
  let start = tokens.start(first);
  for (
    let previous = first, index = tokens.after(first);
    index < stop;
    previous = index, index = tokens.after(index)
  ) {
    const before = tokens.type(previous);
    const next = tokens.start(index);
    if (tokens.type(index) === Type.COLON && before === Type.IDENT) found = candidate ?? found;
    if (before === Type.COMMA) start = next;
    const isApart = before !== Type.COMMA && before !== Type.COLON && followsSpace(tokens.css, next);
    if (isApart) candidate = { start, end: tokens.end(index - 1), next };
    // A mark such as the `*` of `*zoom` is part of the name.
    else if (before !== Type.DELIM) candidate = undefined;
  }
  return found;
}
