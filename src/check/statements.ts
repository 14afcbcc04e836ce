// The structure reader's statements, read as their writer meant them. A browser lets one lost bracket, or one `;`
// between rules, spoil all that follows. Here each spoils only its own statement.
import { AMPERSAND, EXCLAMATION_MARK } from "../core/char-codes.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { type AtRuleSyntax, atRuleSyntax } from "../structure/at-rules.ts";
import { StructureReader } from "../structure/reader.ts";
import { CONTINUES, OPENS, PRELUDE } from "../structure/states.ts";
import { unmatchedBracket } from "./brackets/pairing.ts";
import { indentAt, startsLine } from "./layout.ts";
import type { Problem, Range } from "./problem.ts";
import { type TokenTable, UNMATCHED } from "./token-table.ts";

/** What stands before a `;`, a `{`, a `}` or the end of the text. It may be empty. */
export interface Statement extends Range {
  /** A "rule" is any other that ends in a `{`. What has no block is "loose" where only rules can stand. */
  shape: "at-rule" | "rule" | "declaration" | "loose" | "empty";
  /** The indentation of its first token, or MID_LINE. It is measured only once, since it can be of any length. */
  indent: number;
  /** Its first token, and the one that ends it. */
  first: number;
  stop: number;
  stopType: number;
  stopRange: Range;
  /** What its last token did to the structure, and how many blocks were open before that. */
  event: number;
  depth: number;
  /** An at-rule's name in lower case, and what browsers know of it. */
  atRule: string | undefined;
  syntax: AtRuleSyntax | undefined;
  /** The token after the colon, if it starts with a name and a colon. */
  value: number | undefined;
  /** Whether that value can hold anything, colons and braces too. */
  isFree: boolean;
  /** Whether nothing is known of its grammar: it is or stands in an unknown at-rule, or in a value's braces. */
  isOpaque: boolean;
  isInKeyframes: boolean;
  /** What stands in it outside brackets. */
  colons: number;
  atKeywords: number;
  hasBang: boolean;
  hasAmpersand: boolean;
  hasBlock: boolean;
  /** The first bracket that has no partner. */
  fault: Problem | undefined;
}

/** Whether it is an at-rule that cannot do without a block. */
export function needsBlock({ syntax }: Statement): boolean {
  return syntax !== undefined && !syntax.isStatement;
}

/** A statement as far as its first line end, or the next at-keyword. */
export function firstLine(tokens: TokenTable, { first, stop }: Statement): Range {
  let index = tokens.after(first);
  while (
    index < stop &&
    tokens.type(index) !== Type.AT_KEYWORD &&
    !startsLine(tokens.css, tokens.start(index))
  )
    index = tokens.after(index);
  return tokens.range(first, index);
}

export class Statements {
  /** It reads even the top level as a block, where a `;` ends any statement. */
  readonly reader: StructureReader = new StructureReader(true);
  readonly #tokens: TokenTable;
  #next = 0;
  /** The depth inside the braces of `name: {…}`, while they are open and for one statement after. */
  #valueDepth = Infinity;

  constructor(tokens: TokenTable) {
    this.#tokens = tokens;
  }

  /** Reads the next statement. At the top level, `<!--` and `-->` before one are passed over. */
  next(isTopLevel: boolean, holdsOnlyRules: boolean): Statement {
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

  #begin(first: number): Statement {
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

  #readToStop(statement: Statement): void {
    const tokens = this.#tokens;
    const { reader } = this;
    const { css } = tokens;
    /** The outermost open bracket. */
    let opener = 0;
    /** Whether an `if(` is never closed, so that its own semicolons do not end the statement. */
    let isInIf = false;
    let isInBrackets = false;
    // After the start of a value, only a `;` or a brace tells the reader anything, if all other brackets pair up.
    const value = statement.value ?? -1;
    const lastNeeded = value < 0 || tokens.hasUnmatched ? tokens.length : value - 1;
    for (let index = statement.first; ; index++) {
      const type = tokens.type(index);
      if (index === value) statement.isFree = reader.hasFreeValue;
      if (type === UNMATCHED) {
        statement.fault ??= unmatchedBracket(css, tokens.range(index));
        isInIf ||= spells(css, tokens.start(index), tokens.end(index) - 1, "if");
      } else if (!isInBrackets) tally(statement, type, tokens, index);
      if (index > lastNeeded && type !== Type.SEMICOLON && type < Type.LEFT_CURLY && type !== Type.EOF) {
        if (index === value) reader.take(css, Type.DELIM, 0, 0);
        index = tokens.after(index) - 1;
        continue;
      }
      let meant = type;
      if (type === Type.SEMICOLON && isInIf) meant = Type.DELIM;
      else if (type === Type.RIGHT_CURLY && !isInBrackets && reader.depth === 0) meant = Type.SEMICOLON;
      const start = tokens.start(index);
      const end = tokens.end(index);
      const event = reader.take(css, meant, start, end);
      if (event !== CONTINUES) {
        // Only a brace can still be open.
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

const NOWHERE: Range = { start: 0, end: 0 };

function tally(statement: Statement, type: number, tokens: TokenTable, index: number): void {
  if (type === Type.COLON) statement.colons++;
  else if (type === Type.AT_KEYWORD) statement.atKeywords++;
  else if (type === Type.DELIM) {
    const code = unitAt(tokens.css, tokens.start(index));
    if (code === AMPERSAND) statement.hasAmpersand = true;
    else if (code === EXCLAMATION_MARK) statement.hasBang = true;
  }
}

/** A name may have marks that hide it from newer browsers, as in `*zoom`, `* zoom` and `#left`. */
function valueAfterName(tokens: TokenTable, first: number): number | undefined {
  let index =
    tokens.isDelim(first, "*") && !startsLine(tokens.css, tokens.start(first + 1)) ? first + 1 : first;
  while (tokens.type(index) === Type.DELIM && tokens.end(index) === tokens.start(index + 1)) index++;
  const isName = tokens.type(index) === Type.IDENT || tokens.type(index) === Type.HASH;
  return isName && tokens.type(index + 1) === Type.COLON ? index + 2 : undefined;
}
