// What makes a selector invalid whichever pseudo-classes a browser knows. Nothing inside brackets is judged.
import { wouldStartIdentSequence } from "../../core/lookahead.ts";
import * as Type from "../../core/token-types.ts";
import { followsSpace, isIndentedUnder } from "../layout.ts";
import { type Problem, problem, type Range } from "../problem.ts";
import type { Scene } from "../scene.ts";
import { firstLine, type Statement } from "../statements.ts";
import type { Tokens } from "../tokens.ts";

const COMBINATORS = ">+~";
const NEVER_DELIMS = "!<=$%@#?^`-";
const NEVER = [Type.STRING, Type.URL, Type.LEFT_PAREN, Type.CDO, Type.CDC];

export function invalidSelector(statement: Statement, { css, tokens, blocks }: Scene): Problem | undefined {
  const { first, stop, start } = statement;
  if (blocks.lacksOpener) return undefined;
  if (first === stop) return invalid('this "{" has no selector before it', statement.stopRange);
  if (blocks.isTopLevel && tokens.isDelim(first, COMBINATORS))
    return invalid(`this "${css[start]}" has no selector before it`, tokens.range(first));

  for (let index = first; index < stop; index = tokens.after(index)) {
    const cause =
      emptyPart(tokens, index, statement) ??
      (statement.isInKeyframes ? undefined : misfit(tokens, index, first));
    if (!cause) continue;
    if (index + 1 === statement.value) {
      const line = firstLine(tokens, statement);
      if (line.end < statement.end && line.end > tokens.end(index))
        return invalid(`this declaration is outside any rule's "{ }" and joins the next selector`, line);
    }
    // An at-rule, or what is indented under the selector, may be the inside of a block that has lost its `{`.
    if (tokens.type(index) === Type.AT_KEYWORD || isIndentedUnder(css, start, tokens.start(index)))
      blocks.expectClosers();
    return invalid(cause, tokens.range(index));
  }
  return undefined;
}

function invalid(cause: string, range: Range): Problem {
  return problem("invalid-selector", `${cause}, so browsers drop the rule`, range);
}

function emptyPart(tokens: Tokens, index: number, { first, stop }: Statement): string | undefined {
  if (tokens.type(index) !== Type.COMMA) return undefined;
  if (index === first || tokens.type(index - 1) === Type.COMMA) return 'this "," has no selector before it';
  return index + 1 === stop ? 'this "," has no selector after it' : undefined;
}

/** Why a token cannot stand where it does, if it cannot. */
function misfit(tokens: Tokens, index: number, first: number): string | undefined {
  const { css } = tokens;
  const type = tokens.type(index);
  switch (type) {
    case Type.DELIM:
      return misfitDelim(tokens, index);
    case Type.COLON: {
      const next = tokens.type(index + 1);
      const isName = next === Type.IDENT || next === Type.FUNCTION || next === Type.COLON;
      return isName && !followsSpace(css, tokens.start(index + 1))
        ? undefined
        : 'a name must follow this ":" at once';
    }
    case Type.FUNCTION:
      return index > first && tokens.type(index - 1) === Type.COLON
        ? undefined
        : 'a function in a selector needs a ":" before it';
    case Type.AT_KEYWORD:
      return 'this at-rule joins the selector before it, which has no "{"';
    case Type.HASH:
      return wouldStartIdentSequence(css, tokens.start(index) + 1, "browser")
        ? undefined
        : "an ID cannot start with a digit";
    case Type.NUMBER:
    case Type.DIMENSION:
      // Build tools join `&-1` to the parent's name.
      return css[tokens.start(index) - 1] === "&"
        ? undefined
        : "a name in a selector cannot start with a digit";
    default:
      return NEVER.includes(type) ? "this cannot be part of a selector" : undefined;
  }
}

function misfitDelim(tokens: Tokens, index: number): string | undefined {
  const { css } = tokens;
  const delim = css[tokens.start(index)];
  const next = tokens.type(index + 1);
  if (delim === ".")
    return next === Type.IDENT && !followsSpace(css, tokens.start(index + 1))
      ? undefined
      : 'a class name must follow this "." at once';
  if (!COMBINATORS.includes(delim))
    return NEVER_DELIMS.includes(delim) ? `a "${delim}" cannot be part of a selector` : undefined;
  // Vue reads `>>>`.
  const isDoubled = tokens.isDelim(index + 1, COMBINATORS) && !css.startsWith(">>", tokens.start(index));
  return isDoubled || next === Type.COMMA || next === Type.LEFT_CURLY
    ? `this "${delim}" has no selector after it`
    : undefined;
}
