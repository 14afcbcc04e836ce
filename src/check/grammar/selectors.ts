// The grammar of selectors, with a function for each production: https://drafts.csswg.org/selectors-4/#grammar
// It knows only the pseudo-classes whose arguments it judges, and allows what build tools add.
import { wouldStartIdentSequence } from "../../core/lookahead.ts";
import * as Type from "../../core/token-types.ts";
import {
  LEGACY_PSEUDO_ELEMENTS,
  type PseudoArgument,
  pseudoArgument,
  TOOL_COMBINATORS,
  TOOL_PSEUDO_ELEMENTS,
} from "../../shared/pseudos.ts";
import { keywordAt } from "../../shared/syntax.ts";
import { anPlusB } from "../../tools/an-plus-b.ts";
import type { GrammarParser, Production } from "./parser.ts";

const STARTS_WITH_DIGIT = "a name in a selector cannot start with a digit";
const NOT_COMPOUND = "only one selector with no combinator can stand in these parentheses";
const NOT_IN_ATTRIBUTE = "an attribute selector is a name, and then perhaps an operator and a value";

/** The production for each kind of argument that is checked. */
type Arguments = Partial<Record<PseudoArgument, Production>>;

const ARGUMENTS: Arguments = {
  selectors: selectorList,
  "relative-selectors": relativeSelectorList,
  compound: oneCompoundSelector,
  nth,
  "nth-of": nthOfSelector,
};

const ARGUMENTS_IN_COMPOUND: Arguments = /* @__PURE__ */ Object.assign({}, ARGUMENTS, {
  selectors: compoundSelectorList,
});

// Flags for `GrammarParser.forbidden`.
export const PSEUDO_ELEMENTS = 1;
const HAS = 2;

/**
 * Chromium allows a pseudo-element after the `of` of `:nth-child()`, though the spec does not. Firefox allows `:has()`
 * in `:host()` and `::slotted()`, but has no `:host-context()`.
 */
const FORBIDDEN_IN: Partial<Record<PseudoArgument, number>> = {
  selectors: PSEUDO_ELEMENTS,
  "relative-selectors": PSEUDO_ELEMENTS | HAS,
  compound: PSEUDO_ELEMENTS,
};

/** `<complex-selector-list>` */
export function selectorList(parser: GrammarParser): boolean {
  return commaList(parser, complexSelector);
}

/** `<relative-selector-list>` */
export function relativeSelectorList(parser: GrammarParser): boolean {
  return commaList(parser, relativeSelector);
}

/** `<keyframe-selector>#`: https://drafts.csswg.org/css-animations-1/#typedef-keyframe-selector */
export function keyframeSelectorList(parser: GrammarParser): boolean {
  return commaList(parser, keyframeSelector);
}

function commaList(parser: GrammarParser, item: Production): boolean {
  if (parser.type === Type.EOF)
    return parser.fail(`this "${parser.tokens.text(parser.index)}" has no selector before it`);
  do {
    if (parser.type === Type.COMMA) return parser.fail('this "," has no selector before it');
    if (parser.type === Type.EOF) return parser.fail('this "," has no selector after it', parser.index - 1);
    if (!item(parser)) return false;
  } while (parser.take(Type.COMMA));
  return true;
}

/** The argument of `:host()` and its like. The limit holds inside a `:not()` there too. */
function oneCompoundSelector(parser: GrammarParser): boolean {
  if (parser.type === Type.EOF) return selectorList(parser);
  return soleCompoundSelector(parser) && parser.expectEnd(NOT_COMPOUND);
}

/** `<compound-selector-list>` */
function compoundSelectorList(parser: GrammarParser): boolean {
  return commaList(parser, soleCompoundSelector);
}

/** A `<compound-selector>` with no combinator after it. */
function soleCompoundSelector(parser: GrammarParser): boolean {
  return compoundSelector(parser, ARGUMENTS_IN_COMPOUND) && (parser.isAtItemEnd || parser.fail(NOT_COMPOUND));
}

function keyframeSelector(parser: GrammarParser): boolean {
  if (!parser.takeWord("from") && !parser.takeWord("to")) {
    const first = parser.index;
    // The name of a timeline's range, as in `entry point 10%`.
    parser.take(Type.IDENT);
    const percent = Number.parseFloat(parser.tokens.text(parser.index));
    if (!parser.take(Type.PERCENTAGE) && !parser.take(Type.FUNCTION))
      return parser.fail(
        'a keyframe needs "from", "to" or a percentage',
        parser.isAtItemEnd ? first : parser.index,
      );
    if (parser.index === first + 1 && (percent < 0 || percent > 100))
      return parser.fail("a keyframe must be between 0% and 100%", first);
  }
  return parser.isAtItemEnd || parser.fail('a "," is missing before this');
}

/** `<complex-selector>` */
function complexSelector(parser: GrammarParser): boolean {
  const first = parser.index;
  if (combinator(parser) && !parser.tokens.css.startsWith(">>>", parser.tokens.start(first)))
    return parser.fail(`this "${parser.tokens.text(first)}" has no selector before it`, first);
  parser.index = first;
  return relativeSelector(parser);
}

/** `<relative-selector>` */
function relativeSelector(parser: GrammarParser): boolean {
  const { tokens } = parser;
  do {
    const first = parser.index;
    const mayCombine = tokens.isDelim(first, ">+~|/");
    if (mayCombine && toolCombinator(parser)) {
      if (parser.isAtItemEnd) return true;
    } else if (
      mayCombine &&
      combinator(parser) &&
      (parser.isAtItemEnd || tokens.isDelim(parser.index, ">+~"))
    )
      return parser.fail(`this "${tokens.text(first)}" has no selector after it`, first);
    if (!compoundSelector(parser)) return false;
  } while (!parser.isAtItemEnd);
  return true;
}

/** `<combinator>` */
function combinator(parser: GrammarParser): boolean {
  if (!parser.tokens.isDelim(parser.index, ">+~|")) return false;
  return isAt(parser, "||") ? parser.takeDelim("|") && parser.takeDelim("|") : parser.takeDelim(">+~");
}

/** The `>>>` and `/deep/` of Vue and Angular, which can start or end a selector too. */
function toolCombinator(parser: GrammarParser): boolean {
  const isFound = parser.type === Type.DELIM && TOOL_COMBINATORS.some((text) => isAt(parser, text));
  if (isFound) parser.index += 3;
  return isFound;
}

function isAt({ tokens, type, index }: GrammarParser, text: string): boolean {
  return (
    type === Type.DELIM && tokens.isDelim(index, text[0]) && tokens.css.startsWith(text, tokens.start(index))
  );
}

/** `<compound-selector>`, with its pseudo-elements. It ends before whitespace, a combinator or a comma. */
function compoundSelector(parser: GrammarParser, productions = ARGUMENTS): boolean {
  const { tokens } = parser;
  const first = parser.index;
  /** Whether there has been a pseudo-element such as `::before`, which must end the selector. */
  let isFinal = false;
  if (!tokens.isDelim(first, ".")) qualifiedName(parser, true);
  while (parser.index === first || parser.isJoined) {
    const { index, type } = parser;
    if (type === Type.COLON) {
      if (!pseudoSelector(parser, productions)) return false;
      // Only a pseudo-class or a pseudo-element can follow one of these. Build tools give a meaning to others.
      for (const name of LEGACY_PSEUDO_ELEMENTS)
        isFinal ||= tokens.isNamed(parser.index - 1, Type.IDENT, name);
    } else if (isFinal) break;
    else if (type === Type.LEFT_SQUARE) parser.enter(attributeSelector);
    else if (parser.take(Type.HASH)) {
      if (!wouldStartIdentSequence(tokens.css, tokens.start(index) + 1, "browser"))
        return parser.fail("an ID cannot start with a digit", index);
    } else if (parser.takeDelim(".")) {
      if (!parser.isJoined || !parser.take(Type.IDENT))
        return parser.fail('a class name must follow this "." at once', index);
    } else if (parser.takeDelim("&")) nestingSuffix(parser);
    else if (index > first && (type === Type.COMMA || startsCombinator(parser))) break;
    else return parser.fail(misfit(parser));
  }
  return (
    !isFinal ||
    parser.isAtItemEnd ||
    parser.fail(
      tokens.type(parser.index) === Type.AT_KEYWORD ? misfit(parser) : "this cannot follow a pseudo-element",
    )
  );
}

function startsCombinator(parser: GrammarParser): boolean {
  const { index } = parser;
  const found = toolCombinator(parser) || combinator(parser);
  parser.index = index;
  return found;
}

/** Build tools join the rest of `&__part` or `&-1` to the parent's name. */
function nestingSuffix(parser: GrammarParser): void {
  while (
    parser.isJoined &&
    (parser.take(Type.IDENT) ||
      parser.take(Type.NUMBER) ||
      parser.take(Type.DIMENSION) ||
      parser.takeDelim("-"))
  );
}

/** Why the next token cannot start a simple selector. */
function misfit({ tokens, type, index }: GrammarParser): string {
  if (type === Type.FUNCTION) return 'a function in a selector needs a ":" before it';
  if (type === Type.AT_KEYWORD) return 'this at-rule joins the selector before it, which has no "{"';
  if (type === Type.NUMBER || type === Type.DIMENSION) return STARTS_WITH_DIGIT;
  if (type === Type.IDENT || tokens.isDelim(index, "*"))
    return 'an element name or a "*" needs a space or a combinator before it';
  return tokens.isDelim(index, "!<=$%@#?^`-/|")
    ? `a "${tokens.text(index)}" cannot stand here in a selector`
    : "this cannot be part of a selector";
}

/** `<wq-name>`, or with `allowsAny` a `<type-selector>`. Takes nothing where there is none. */
function qualifiedName(parser: GrammarParser, allowsAny: boolean): boolean {
  const { tokens, index: first } = parser;
  if (!tokens.isDelim(first, "*|") && !tokens.isDelim(first + 1, "|")) return parser.take(Type.IDENT);
  const name = (mayBeAny: boolean): boolean => parser.take(Type.IDENT) || (mayBeAny && parser.takeDelim("*"));
  const hasPrefix = name(true);
  if ((!hasPrefix || parser.isJoined) && parser.takeDelim("|") && parser.isJoined && name(allowsAny))
    return true;
  parser.index = first;
  return name(allowsAny);
}

/** The inside of an `<attribute-selector>`. */
function attributeSelector(parser: GrammarParser): boolean {
  if (!qualifiedName(parser, false)) return parser.fail(NOT_IN_ATTRIBUTE);
  if (parser.type === Type.EOF) return true;
  const hasMatcher = (!parser.takeDelim("~|^$*") || parser.isJoined) && parser.takeDelim("=");
  if (!hasMatcher) return parser.fail(NOT_IN_ATTRIBUTE);
  const needsQuotes = "an attribute's value needs quotes unless it is one name";
  if (!parser.take(Type.STRING) && !parser.take(Type.IDENT)) return parser.fail(needsQuotes);
  if (!parser.takeWord("i")) parser.takeWord("s");
  return parser.expectEnd(needsQuotes);
}

/** `<pseudo-class-selector>` or `<pseudo-element-selector>` */
function pseudoSelector(parser: GrammarParser, productions: Arguments): boolean {
  const { tokens } = parser;
  parser.take(Type.COLON);
  const hasTwoColons = parser.isJoined && parser.take(Type.COLON);
  const { index, type, isJoined } = parser;
  if (!isJoined || (type !== Type.IDENT && type !== Type.FUNCTION))
    return parser.fail('a name must follow this ":" at once', index - 1);
  const isFunction = type === Type.FUNCTION;
  if (!isFunction && parser.forbidden === 0) return parser.take(type);
  const name = keywordAt(tokens.css, tokens.start(index), tokens.end(index) - (isFunction ? 1 : 0));
  const isElement = hasTwoColons
    ? !TOOL_PSEUDO_ELEMENTS.includes(name)
    : LEGACY_PSEUDO_ELEMENTS.includes(name);
  if (isElement && parser.forbidden & PSEUDO_ELEMENTS)
    return parser.fail("a pseudo-element cannot stand in these parentheses", index);
  if (name === "has" && parser.forbidden & HAS)
    return parser.fail('":has()" cannot stand in these parentheses', index);
  const argument = isFunction ? pseudoArgument(name, hasTwoColons) : undefined;
  const production = argument && productions[argument];
  if (!production) return parser.take(type);
  return parser.enter(production, name === "host-context" ? PSEUDO_ELEMENTS | HAS : FORBIDDEN_IN[argument]);
}

/** `<an+b> [of <complex-real-selector-list>]?` */
function nthOfSelector(parser: GrammarParser): boolean {
  const { limit } = parser;
  let of = parser.index;
  while (of < limit && !parser.tokens.isNamed(of, Type.IDENT, "of")) of = parser.tokens.after(of);
  if (!nth(parser, of)) return false;
  parser.index = of + 1;
  return of === limit || selectorList(parser);
}

/** `<an+b>`, up to `limit`. The fault is at the first token that cannot be the start of a valid one, such as the `x` of `2n x`. */
function nth(parser: GrammarParser, limit: number = parser.limit): boolean {
  const { tokens, index: first } = parser;
  const textTo = (next: number): string => tokens.css.slice(tokens.start(first), tokens.end(next - 1));
  if (anPlusB(textTo(limit))) return true;
  const isFlat = (index: number): boolean => tokens.after(index) === index + 1;
  let index = first;
  while (
    index < limit &&
    isFlat(index) &&
    ["", " 1", "n"].some((ending) => anPlusB(textTo(index + 1) + ending))
  )
    index++;
  return parser.fail('this needs the form An+B, such as "2n + 1" or "odd"', index);
}
