// The grammars of at-rules' conditions, with a function for each production. They know no feature or media type.
// The specs allow any other text in parentheses, such as `(width 1px)`, as a test that is never true. That is nearly
// always a mistake, so here it is a fault.
import * as Type from "../../core/token-types.ts";
import { isCustomName } from "../../shared/syntax.ts";
import type { GrammarParser, Production } from "./parser.ts";
import { PSEUDO_ELEMENTS, relativeSelectorList } from "./selectors.ts";

export const KEYWORDS = ["and", "or", "not", "only"];
const IMPORT_WORDS = ["layer", "scope", "reference", "important"];
/** These cannot name a container. After the first four come the words that no custom identifier can be. */
const NOT_CONTAINER_NAMES = [
  "and",
  "or",
  "not",
  "none",
  "default",
  "initial",
  "inherit",
  "unset",
  "revert",
  "revert-layer",
  "revert-rule",
];
/** Each of these functions holds a condition of its own, whose tests are not judged. */
const QUERY_FUNCTIONS = ["style", "scroll-state", "anchored"];
const VALUES = [
  Type.NUMBER,
  Type.DIMENSION,
  Type.PERCENTAGE,
  Type.IDENT,
  Type.FUNCTION,
  Type.STRING,
  Type.HASH,
];
const NOT_A_FEATURE = 'a test in parentheses is "name", "name: value" or a comparison';

/** `<media-query-list>`: https://drafts.csswg.org/mediaqueries-4/#mq-syntax */
export function mediaQueryList(parser: GrammarParser): boolean {
  return parser.type === Type.EOF || commaList(parser, mediaQuery);
}

/** `<supports-condition>`: https://drafts.csswg.org/css-conditional-3/#at-supports */
export function supportsCondition(parser: GrammarParser): boolean {
  return condition(parser, supportsInParens) && expectEnd(parser);
}

/** `<container-condition>#`: https://drafts.csswg.org/css-conditional-5/#container-rule */
export function containerConditionList(parser: GrammarParser): boolean {
  return commaList(parser, () => {
    const isReserved = NOT_CONTAINER_NAMES.some((word) => parser.isWord(word));
    if (isReserved && !parser.isWord("not"))
      return parser.fail("this word cannot be the name of a container");
    const hasName = !isReserved && parser.take(Type.IDENT);
    return (hasName && parser.isAtItemEnd) || condition(parser, mediaInParens);
  });
}

/** https://drafts.csswg.org/css-cascade-5/#at-import, with the options that build tools add, such as `source(none)`. */
export function importPrelude(parser: GrammarParser): boolean {
  const { tokens } = parser;
  const isUrlFunction = ["url", "src"].some((name) => parser.isFunction(name));
  if (!parser.take(isUrlFunction ? Type.FUNCTION : Type.URL) && !parser.take(Type.STRING))
    return parser.fail('"@import" needs a string or a url()');
  // Sass and tools like it take a list of files.
  while (tokens.type(parser.index + 1) === Type.STRING && parser.take(Type.COMMA)) parser.take(Type.STRING);
  while (isImportOption(parser, parser.index) || IMPORT_WORDS.some((word) => parser.isWord(word))) {
    if (parser.isFunction("supports")) parser.enter(supportsInParens);
    else parser.take(parser.type);
  }
  // More options may follow the media queries.
  let queriesEnd = parser.index;
  for (let index = parser.index; index < parser.limit; index = tokens.after(index))
    if (!isImportOption(parser, index)) queriesEnd = tokens.after(index);
  parser.limit = queriesEnd;
  return mediaQueryList(parser);
}

/** Whether the token is an option of `@import`, such as `layer(a)`. Any function is, unless it is part of a media query. */
function isImportOption(parser: GrammarParser, index: number): boolean {
  const { tokens } = parser;
  return (
    tokens.type(index) === Type.FUNCTION &&
    !joinedWord(parser, index) &&
    !tokens.isNamed(index - 1, Type.IDENT, "and")
  );
}

/** `[(<scope-start>)]? [to (<scope-end>)]?`: https://drafts.csswg.org/css-cascade-6/#scope-syntax */
export function scopePrelude(parser: GrammarParser): boolean {
  if (parser.type === Type.LEFT_PAREN) parser.enter(relativeSelectorList, PSEUDO_ELEMENTS);
  if (takeKeyword(parser, "to")) {
    if (!isAtParens(parser)) return parser.fail('a selector in parentheses must follow "to"');
    parser.enter(relativeSelectorList, PSEUDO_ELEMENTS);
  }
  return parser.expectEnd('"@scope" takes "(selector) to (selector)"');
}

function commaList(parser: GrammarParser, item: Production): boolean {
  do if (!item(parser)) return false;
  while (parser.take(Type.COMMA));
  return expectEnd(parser);
}

function expectEnd(parser: GrammarParser): boolean {
  const isKeyword = parser.isWord("and") || parser.isWord("or");
  if (isKeyword) return parser.fail('"and", "or" and "not" can be mixed only with more parentheses');
  return parser.expectEnd(
    parser.type === Type.LEFT_PAREN
      ? 'a word such as "and" is missing before this'
      : "this cannot be part of the condition",
  );
}

/** `<media-query>` */
function mediaQuery(parser: GrammarParser): boolean {
  const isNegated = parser.isWord("not") && parser.tokens.type(parser.index + 1) === Type.IDENT;
  if (!isNegated && (parser.type !== Type.IDENT || parser.isWord("not")))
    return condition(parser, mediaInParens);
  if (!parser.takeWord("not")) parser.takeWord("only");
  if (KEYWORDS.some((word) => parser.isWord(word)) || !parser.take(Type.IDENT))
    return parser.fail('a media type such as "screen" must stand here');
  return !takeKeyword(parser, "and") || condition(parser, mediaInParens, ["and"]);
}

/** `<media-condition>`, or any condition of the same form: tests joined by `and`, `or` and `not`. `inside` reads what stands in each pair of parentheses. */
function condition(parser: GrammarParser, inside: Production, joiners = ["and", "or"]): boolean {
  const operand = (): boolean => {
    if (isAtParens(parser)) return parser.enter(inside);
    if (QUERY_FUNCTIONS.some((name) => parser.isFunction(name))) return parser.enter(queryInParens);
    return parser.take(Type.FUNCTION) || parser.fail("a test in parentheses must stand here");
  };
  if (takeKeyword(parser, "not")) return operand();
  if (!operand()) return false;
  const joiner = joiners.find((word) => takeKeyword(parser, word));
  if (joiner === undefined) return true;
  do if (!operand()) return false;
  while (takeKeyword(parser, joiner));
  return true;
}

/** Takes the word. For `and(`, it notes the missing space, and leaves the token to be read next as a `(`. */
function takeKeyword(parser: GrammarParser, word: string): boolean {
  if (!parser.isFunction(word) || isAtParens(parser)) return parser.takeWord(word);
  parser.joinedWords.push(parser.index);
  return true;
}

function joinedWord({ tokens }: GrammarParser, index: number): boolean {
  return KEYWORDS.some((word) => tokens.isNamed(index, Type.FUNCTION, word));
}

function isAtParens(parser: GrammarParser): boolean {
  if (parser.type === Type.LEFT_PAREN) return true;
  return parser.type === Type.FUNCTION && parser.joinedWords.at(-1) === parser.index;
}

/** Whether the inside of parentheses is a further condition. A function may also be a value, as in `(calc(…) < width)`. */
function holdsCondition(parser: GrammarParser): boolean {
  const { tokens, index, type } = parser;
  if (type === Type.FUNCTION) return !tokens.isDelim(tokens.after(index), "<>=/");
  return type === Type.LEFT_PAREN || (parser.isWord("not") && tokens.type(index + 1) !== Type.COLON);
}

/** The inside of `<media-in-parens>` */
function mediaInParens(parser: GrammarParser): boolean {
  return holdsCondition(parser)
    ? condition(parser, mediaInParens) && expectEnd(parser)
    : mediaFeature(parser);
}

/** The inside of `style()` and its like. Parentheses there can also be part of a value, as in `(1 + 2) > --a`. */
function queryInParens(parser: GrammarParser): boolean {
  const { tokens, index, type } = parser;
  const isValue =
    type === Type.FUNCTION ? !joinedWord(parser, index) : tokens.isDelim(tokens.after(index), "<>=/*+-");
  return isValue || !holdsCondition(parser) || (condition(parser, queryInParens) && expectEnd(parser));
}

/** The inside of `<media-feature>`: `<mf-boolean>`, `<mf-plain>` or `<mf-range>`. */
function mediaFeature(parser: GrammarParser): boolean {
  const startsWithName = parser.tokens.type(parser.index) === Type.IDENT;
  if (!featureValue(parser)) return false;
  if (startsWithName && parser.type === Type.EOF) return true;
  if (startsWithName && parser.take(Type.COLON))
    return featureValue(parser) && parser.expectEnd(NOT_A_FEATURE);

  const direction = parser.tokens.text(parser.index);
  if (!comparison(parser, "<>=")) return parser.fail(NOT_A_FEATURE);
  const hasNameNext = parser.type === Type.IDENT;
  if (!startsWithName && !hasNameNext) return parser.fail(NOT_A_FEATURE);
  if (!featureValue(parser)) return false;
  if (hasNameNext && direction !== "=" && comparison(parser, direction) && !featureValue(parser))
    return false;
  return parser.expectEnd(NOT_A_FEATURE);
}

/** `<mf-comparison>`, starting with one of these characters. */
function comparison(parser: GrammarParser, characters: string): boolean {
  const isEquals = parser.tokens.isDelim(parser.index, "=");
  if (!parser.takeDelim(characters)) return false;
  if (!isEquals && parser.isJoined) parser.takeDelim("=");
  return true;
}

/** `<mf-value>`, or a name. */
function featureValue(parser: GrammarParser): boolean {
  const takeValue = (): boolean => VALUES.some((type) => parser.take(type)) || parser.fail(NOT_A_FEATURE);
  return takeValue() && (!parser.takeDelim("/") || takeValue());
}

/** The inside of `<supports-in-parens>`: a condition, or a declaration. */
function supportsInParens(parser: GrammarParser): boolean {
  if (holdsCondition(parser)) return supportsCondition(parser);
  const { tokens, index } = parser;
  const isCustom = isCustomName(tokens.css, tokens.start(index), tokens.end(index));
  const cause = 'a test in parentheses is one "property: value"';
  if (!parser.take(Type.IDENT)) return parser.fail(cause);
  if (isCustom && parser.type === Type.EOF) return true;
  if (!parser.take(Type.COLON) || (!isCustom && parser.type === Type.EOF)) return parser.fail(cause);
  while (parser.type !== Type.EOF && parser.type !== Type.SEMICOLON) parser.take(parser.type);
  return parser.expectEnd(cause);
}
