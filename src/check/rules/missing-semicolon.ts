// Where a `;` is missing, two statements are read as one. This finds where they meet.

import * as Type from "../../core/token-types.ts";
import { isCustomName, keywordAt } from "../../shared/syntax.ts";
import { atRuleSyntax } from "../../structure/at-rules.ts";
import { followsSpace, indentAt, isIndentedUnder, MID_LINE, startsLine } from "../layout.ts";
import { type Problem, problem } from "../problem.ts";
import { type Findings, LACKS_OPENER, type RuleContext } from "../rule.ts";
import type { MeantStatement } from "../statements.ts";
import type { TokenList } from "../token-list.ts";
import { isColonOfDeclaration } from "./invalid-declaration.ts";

const BEFORE_NAME = 'a ";" is missing before this name, so browsers drop this declaration and the one before';
const AFTER_CUSTOM =
  'a ";" is missing before this name, so browsers take this declaration as part of the value before';
const BEFORE_RULE =
  'a ";" is missing before this rule, so browsers drop it, and may drop what it is joined to';

/** Without a space, the next name joins the end of a value, as in `top:0left:0`. */
const MAY_END_IN_NAME = [Type.IDENT, Type.DIMENSION, Type.HASH];
const MAY_START_PSEUDO_CLASS = [Type.IDENT, Type.FUNCTION, Type.COLON];
/** What build tools allow among declarations. */
const TOOL_AT_RULES = ["apply", "extend", "include", "mixin"];

export function missingSemicolon(statement: MeantStatement, context: RuleContext): Findings {
  const { shape, value } = statement;
  if (shape === "at-rule") return afterAtRule(statement, context.tokens);
  if (value === undefined) return undefined;
  if (shape === "rule")
    return context.blocks.holdsOnlyRules ? undefined : beforeNestedRule(statement, value, context.tokens);
  if (statement.colons + statement.atKeywords === 1) return undefined;
  const found = inValue(statement, value, context.tokens);
  if (found.length === 0) return undefined;
  // `a:hover` above an indented declaration may be a selector that has lost its `{`.
  return isIndentedUnder(context.css, statement.indent, found[0].start) ? [...found, LACKS_OPENER] : found;
}

function afterAtRule(
  { syntax, first, stop, stopType, atKeywords }: MeantStatement,
  tokens: TokenList,
): Problem | undefined {
  if (!syntax?.isStatement) return undefined;
  // `@layer` can have a block, but not after a list.
  const hasWrongBlock = stopType === Type.LEFT_CURLY && (!syntax.block || tokens.hasComma(first, stop));
  return hasWrongBlock || atKeywords > 1 ? beforeRule(tokens, first + 1, stop) : undefined;
}

/** Finds a declaration that runs into a nested rule, as in `color: red b {`. It leaves `a:hover b {`, which is a selector. */
function beforeNestedRule(
  { first, stop, atKeywords }: MeantStatement,
  value: number,
  tokens: TokenList,
): Problem | undefined {
  if (tokens.type(first) !== Type.IDENT) return undefined;
  const isPseudoClass =
    MAY_START_PSEUDO_CLASS.includes(tokens.type(value)) && !followsSpace(tokens.css, tokens.start(value));
  return isPseudoClass && atKeywords === 0 ? undefined : beforeRule(tokens, value, stop);
}

/** Finds where a rule starts, after the token `first`: most likely on a new line, and else at a class or `&`. */
function beforeRule(tokens: TokenList, first: number, stop: number): Problem | undefined {
  const at = (index: number): Problem =>
    problem("missing-semicolon", BEFORE_RULE, tokens.range(index, tokens.after(index)));
  let marked: number | undefined;
  let last: number | undefined;
  for (let index = tokens.after(first); index < stop; index = tokens.after(index)) {
    const [before, start] = [tokens.type(index - 1), tokens.start(index)];
    if (tokens.type(index) === Type.AT_KEYWORD) return at(index);
    if (before === Type.COMMA) continue;
    if (startsLine(tokens.css, start)) return at(index);
    if (tokens.isDelim(index, "&.")) marked ??= index;
    if (followsSpace(tokens.css, start) || before === Type.STRING || before === Type.URL) last = index;
  }
  const likely = marked ?? last;
  return likely === undefined ? undefined : at(likely);
}

/** Finds further declarations, or an at-rule, inside what was read as one value: the `top` in `color: red top: 0`. */
function inValue(statement: MeantStatement, firstValue: number, tokens: TokenList): Problem[] {
  const found: Problem[] = [];
  let doubt: Problem | undefined;
  let { isFree } = statement;
  let value = firstValue;
  // If the value holds a block, a `}` is missing, and a line with the same indentation may be a selector. So ignore that clue.
  const indent = statement.hasBlock ? MID_LINE : statement.indent;
  for (let index = value; index < statement.stop; index = tokens.after(index)) {
    if (index > value && !isFree && startsAtRule(tokens, index, statement))
      return [...found, problem("missing-semicolon", BEFORE_RULE, tokens.range(index))];
    const name = index - 1;
    if (!isColonOfDeclaration(tokens, index) || !MAY_END_IN_NAME.includes(tokens.type(name))) continue;
    if (isFree && !endsFreeValue(tokens, name, name > value ? indent : MID_LINE)) continue;
    const seam = problem("missing-semicolon", isFree ? AFTER_CUSTOM : BEFORE_NAME, tokens.range(name));
    // In `color:red:top:0`, `red` is the value, and not a name. Report it only if no later name is found.
    if (name === value && !isFree) doubt ??= seam;
    else {
      found.push(seam);
      isFree = isCustomName(tokens.css, seam.start, seam.end);
      value = index + 1;
    }
  }
  return found.length === 0 && doubt ? [doubt] : found;
}

/** Whether an at-keyword in a value starts an at-rule. It could also be one of GTK's colours, or a variable of Less. */
function startsAtRule(tokens: TokenList, index: number, statement: MeantStatement): boolean {
  if (tokens.type(index) !== Type.AT_KEYWORD) return false;
  const { css } = tokens;
  const indent = indentAt(css, tokens.start(index));
  const isLaidOutAsOne = indent !== MID_LINE && indent <= statement.indent;
  if (isLaidOutAsOne && tokens.type(index - 1) !== Type.COMMA) return true;
  const name = keywordAt(css, tokens.start(index) + 1, tokens.end(index));
  const hasPrelude = index + 1 < statement.stop && tokens.type(index + 1) !== Type.COMMA;
  return hasPrelude && (atRuleSyntax(name) !== undefined || TOOL_AT_RULES.includes(name));
}

/**
 * Whether the name starts the next declaration after a custom property. Such a value can hold `a: b`. So this is true only
 * if the name starts a line, and is indented as the declaration is, or is a custom property's too.
 */
function endsFreeValue(tokens: TokenList, name: number, declarationIndent: number): boolean {
  const { start, end } = tokens.range(name);
  const indent = indentAt(tokens.css, start);
  return indent !== MID_LINE && (indent === declarationIndent || isCustomName(tokens.css, start, end));
}
