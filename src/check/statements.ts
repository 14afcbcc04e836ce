// Splits the tokens into statements as the author meant them. In a browser, one missing bracket or one `;` between
// rules affects all that follows. Here it affects only its own statement, so that each mistake gets one report.
import { AMPERSAND, EXCLAMATION_MARK } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { type AtRuleSyntax, atRuleSyntax } from "../structure/at-rules.ts";
import { StructureReader } from "../structure/reader.ts";
import { CONTINUES, OPENS, PRELUDE } from "../structure/states.ts";
import { unmatchedBracket } from "./brackets/pairing.ts";
import { indentAt, startsLine } from "./layout.ts";
import type { Problem, TextRange } from "./problem.ts";
import { type TokenList, UNMATCHED } from "./token-list.ts";

/** The tokens before a `;`, a `{`, a `}` or the end of the input. There may be none. */
export interface MeantStatement extends TextRange {
  /**
   * A statement that is not an at-rule is a "rule" if it ends in `{`. Without a `{`, it is a "declaration" where those
   * are allowed, and "loose" where only rules are, as at the top level.
   */
  shape: "at-rule" | "rule" | "declaration" | "loose" | "empty";
  /** The indentation of its first token, or MID_LINE. It is measured only once, since it can be of any length. */
  indent: number;
  /** The indexes of its first token, and of the `;`, brace or end of input that ends it. */
  first: number;
  stop: number;
  stopType: number;
  stopRange: TextRange;
  /** The reader's event at `stop` (see structure/states.ts), and how many blocks were open before that. */
  event: number;
  depth: number;
  /** An at-rule's name in lower case, and what browsers know of it. */
  atRule: string | undefined;
  syntax: AtRuleSyntax | undefined;
  /** If it starts with a name and a colon, the index of the token after the colon. */
  value: number | undefined;
  /** Whether that value can hold anything, even colons and braces, as a custom property's can. */
  isFree: boolean;
  /** Whether its grammar is unknown. That is so for an unknown at-rule and all inside it, and inside `a: {…}`. */
  isOpaque: boolean;
  isInKeyframes: boolean;
  /** What it has outside any brackets: how many colons and at-keywords, and whether a `!`, a `&` or a `{…}`. */
  colons: number;
  atKeywords: number;
  hasBang: boolean;
  hasAmpersand: boolean;
  hasBlock: boolean;
  /** The first bracket that has no partner. */
  fault: Problem | undefined;
}

/** Whether it is an at-rule that must have a block, such as `@media`. */
export function needsBlock({ syntax }: MeantStatement): boolean {
  return syntax !== undefined && !syntax.isStatement;
}

/** The range of a statement up to the end of its first line, or up to the next at-keyword if that comes first. */
export function firstLine(tokens: TokenList, { first, stop }: MeantStatement): TextRange {
  let index = tokens.after(first);
  while (
    index < stop &&
    tokens.type(index) !== Type.AT_KEYWORD &&
    !startsLine(tokens.css, tokens.start(index))
  )
    index = tokens.after(index);
  return tokens.range(first, index);
}

export class MeantStatements {
  /** It is told that the top level is a block, so that a `;` ends any statement there too. */
  readonly reader: StructureReader = new StructureReader(true);
  readonly #tokens: TokenList;
  #next = 0;
  /** The depth inside the braces of `name: {…}`. It stays set for one statement after them, which may be `!important`. */
  #valueDepth = Infinity;

  constructor(tokens: TokenList) {
    this.#tokens = tokens;
  }

  /** Reads the next statement. At the top level, `<!--` and `-->` before one are passed over. */
  next(isTopLevel: boolean, holdsOnlyRules: boolean): MeantStatement {
    const tokens = this.#tokens;
    const { reader } = this;
    let first = this.#next;
    while (isTopLevel && (tokens.type(first) === Type.CDO || tokens.type(first) === Type.CDC)) first++;
    const statement = this.#begin(first);
    this.#readToStop(statement);
    const { stop, stopType } = statement;
    this.#next = stop + 1;
    if (stop > first) statement.end = tokens.end(stop - 1);

    if (reader.ended === PRELUDE) {
      statement.shape = "at-rule";
      statement.atRule = reader.name;
      statement.syntax = atRuleSyntax(reader.name);
      statement.isOpaque ||= !statement.syntax;
    } else if (stopType === Type.LEFT_CURLY) statement.shape = "rule";
    else if (stop > first) statement.shape = holdsOnlyRules ? "loose" : "declaration";

    if (statement.depth < this.#valueDepth) this.#valueDepth = Infinity;
    if (statement.event === OPENS && reader.mayBeValue && !holdsOnlyRules) {
      this.#valueDepth = Math.min(this.#valueDepth, reader.depth);
      statement.isOpaque = true;
    }
    return statement;
  }

  #begin(first: number): MeantStatement {
    const tokens = this.#tokens;
    const { depth, atRule, isInKeyframes } = this.reader;
    const start = tokens.start(first);
    const isInValue =
      depth >= this.#valueDepth || (this.#valueDepth !== Infinity && tokens.isDelim(first, "!"));
    return {
      shape: "empty",
      start,
      end: start,
      indent: indentAt(tokens.css, start),
      first,
      stop: first,
      stopType: Type.EOF,
      stopRange: NOWHERE,
      event: CONTINUES,
      depth,
      atRule: undefined,
      syntax: undefined,
      value: valueAfterName(tokens, first),
      isFree: false,
      isOpaque: isInValue || atRule?.isInUnknown === true,
      isInKeyframes,
      colons: 0,
      atKeywords: 0,
      hasBang: false,
      hasAmpersand: false,
      hasBlock: false,
      fault: undefined,
    };
  }

  #readToStop(statement: MeantStatement): void {
    const tokens = this.#tokens;
    const { reader } = this;
    const { css } = tokens;
    /** The outermost bracket that is open. */
    let opener = 0;
    /** Whether the statement has an `if(` that is never closed. The semicolons of that function do not end it. */
    let isInIf = false;
    let isInBrackets = false;
    // For speed, the reader is not given the tokens of a value, apart from any `;` or brace. That is safe only if all the
    // other brackets pair up.
    const value = statement.value ?? -1;
    const lastNeeded = value < 0 || tokens.hasUnmatched ? tokens.length : value - 1;
    for (let index = statement.first; ; index++) {
      const type = tokens.type(index);
      if (index === value) statement.isFree = reader.hasFreeValue;
      if (type === UNMATCHED) {
        statement.fault ??= unmatchedBracket(css, tokens.range(index));
        isInIf ||= spells(css, tokens.start(index), tokens.end(index) - 1, "if");
      } else if (!isInBrackets) tally(statement, type, tokens, index);
      const isSkipped =
        type === Type.SEMICOLON ? isInIf : index > lastNeeded && type < Type.LEFT_CURLY && type !== Type.EOF;
      if (isSkipped) {
        reader.skipComponentValue();
        index = tokens.after(index) - 1;
        continue;
      }
      const start = tokens.start(index);
      const end = tokens.end(index);
      // A browser drops what follows an extra `}`. Here it only ends its statement, so that the rest is still checked.
      const isExtraCloser = type === Type.RIGHT_CURLY && !isInBrackets && reader.depth === 0;
      const event = isExtraCloser ? reader.cutStatement() : reader.take(css, type, start, end);
      if (event !== CONTINUES) {
        // Round and square brackets have been paired, so the one that is still open is a `{`.
        if (isInBrackets) statement.fault ??= unmatchedBracket(css, tokens.range(opener));
        statement.stop = index;
        statement.stopType = type;
        statement.stopRange = { start, end };
        statement.event = event;
        return;
      }
      if (!isInBrackets) {
        opener = index;
        statement.hasBlock ||= type === Type.LEFT_CURLY;
      }
      isInBrackets = reader.brackets > 0;
    }
  }
}

const NOWHERE: TextRange = { start: 0, end: 0 };

function tally(statement: MeantStatement, type: number, tokens: TokenList, index: number): void {
  if (type === Type.COLON) statement.colons++;
  else if (type === Type.AT_KEYWORD) statement.atKeywords++;
  else if (type === Type.DELIM) {
    const code = unitAt(tokens.css, tokens.start(index));
    if (code === AMPERSAND) statement.hasAmpersand = true;
    else if (code === EXCLAMATION_MARK) statement.hasBang = true;
  }
}

/**
 * The index of the token after the colon, if a name and a colon start at `first`. The name may have a prefix that hides it
 * from newer browsers, as in `*zoom`, `* zoom` and `#left`.
 */
function valueAfterName(tokens: TokenList, first: number): number | undefined {
  let index =
    tokens.isDelim(first, "*") && !startsLine(tokens.css, tokens.start(first + 1)) ? first + 1 : first;
  while (tokens.type(index) === Type.DELIM && tokens.end(index) === tokens.start(index + 1)) index++;
  const isName = tokens.type(index) === Type.IDENT || tokens.type(index) === Type.HASH;
  return isName && tokens.type(index + 1) === Type.COLON ? index + 2 : undefined;
}
