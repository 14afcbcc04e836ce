// The spec's "Parser Algorithms", with every selector and property taken as valid. The spec's parser asks for
// tokens. This one is given them one at a time, so it reads a string and a stream alike.
//
// The spec tries a declaration, and starts again as a rule if that fails. That can take quadratic time. So this reads on
// until it can tell: `a:b` is a declaration if a `;` comes next, and a selector if a `{` does.
// https://drafts.csswg.org/css-syntax-3/#parser-algorithms
import { COMMERCIAL_AT } from "../core/char-codes.ts";
import { decodeName } from "../core/decode-text.ts";
import { unitAt } from "../core/input.ts";
import { spells } from "../core/lookahead.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { closerOf, isCustomName, keywordAt } from "../shared/syntax.ts";
import { type OpenAtRule, openAtRule } from "./open-at-rules.ts";
import {
  CLOSES,
  CONTINUES,
  ENDS,
  FREE_VALUE,
  NAME,
  OPENS,
  PRELUDE,
  REMNANTS,
  SELECTOR,
  START,
  VALUE,
} from "./states.ts";

const NONE = -1;

/** Says where statements start and end. A statement is a declaration, or a rule up to its block or its `;`. */
export class StructureReader {
  /** How much of the present statement has been read: see states.ts. */
  state: number = START;
  /** The state in which the last statement ended. If a block opens in FREE_VALUE, as in a top-level `--a:{`, it is dropped. */
  ended: number = START;
  /** How many component values the latest statement has. Brackets and all that they hold are one. */
  length = 0;
  /** How many brackets are open inside the present statement. */
  brackets = 0;
  /** How many blocks are open. */
  depth = 0;
  /** The innermost at-rule whose block is open. */
  atRule: OpenAtRule | undefined = undefined;

  /** Whether the input is the inside of a block, with no braces around it. */
  readonly #isBlockContents: boolean;
  /** What closes the innermost open bracket, and each one around it. */
  #closer: number = NONE;
  readonly #outerClosers = new Stack();
  /** The statement's first token, which is decoded only when it is asked for. */
  #nameText = "";
  #nameStart = 0;
  #nameEnd = 0;
  #name: string | undefined = undefined;
  /** At the top level, a `;` does not end a selector, as in `a;b{}`. This is the state at the first such `;`, or NONE. */
  #atSemicolon: number = NONE;

  constructor(isBlockContents: boolean) {
    this.#isBlockContents = isBlockContents;
  }

  /** The latest statement's property, decoded, or the name of its at-rule, in lower case too. */
  get name(): string {
    const css = this.#nameText;
    return (this.#name ??=
      unitAt(css, this.#nameStart) === COMMERCIAL_AT
        ? keywordAt(css, this.#nameStart + 1, this.#nameEnd)
        : decodeName(css, this.#nameStart, this.#nameEnd));
  }

  /** Whether the reader is among a stylesheet's outermost rules, where there are no declarations. */
  get isTopLevel(): boolean {
    return this.depth === 0 && !this.#isBlockContents;
  }

  get isInKeyframes(): boolean {
    return this.atRule?.isInKeyframes === true;
  }

  /** Whether the reader is in a value that can hold anything: a custom property's, or that of a descriptor like it. */
  get hasFreeValue(): boolean {
    if (this.state !== VALUE) return this.state === FREE_VALUE;
    const css = this.#nameText;
    const start = this.#nameStart;
    const end = this.#nameEnd;
    const free = this.atRule?.depth === this.depth ? this.atRule.freeDescriptor : undefined;
    return isCustomName(css, start, end) || (free !== undefined && spells(css, start, end, free));
  }

  /**
   * Whether the block that has just opened follows only a name and a colon, inside another block. It is then a
   * declaration's value if nothing but `!important` follows it, and otherwise a rule with an invalid selector.
   */
  get mayBeValue(): boolean {
    return this.ended === VALUE && this.length === 2 && (this.depth > 1 || this.#isBlockContents);
  }

  /**
   * Takes the next token, unless that is whitespace or a comment, and returns its event: see states.ts. At the end of the
   * input, call this with EOF until it no longer returns CLOSES, since each call closes one block.
   */
  take(css: string, type: number, start: number, end: number): number {
    if (type === Type.EOF) return this.#takeEnd();
    if (this.brackets > 0) this.#followBrackets(type);
    else if (type === Type.SEMICOLON) return this.#takeSemicolon();
    else if (type === Type.LEFT_CURLY && !this.#holdsBraces()) return this.#openBlock();
    else if (type === Type.RIGHT_CURLY && !this.isTopLevel) return this.#closeBlock();
    else {
      // "Consume a component value".
      if (this.state === START) this.#begin(css, type, start, end);
      else if (this.state === NAME) this.state = type === Type.COLON ? VALUE : SELECTOR;
      this.length++;
      if (closerOf(type) !== Type.EOF) this.#followBrackets(type);
    }
    return CONTINUES;
  }

  /** Counts a component value in the middle of a statement, in place of taking its tokens. */
  skipComponentValue(): void {
    if (this.brackets === 0) this.length++;
  }

  /** Ends the present statement here, as a `;` would inside a block. Returns the event. */
  cutStatement(): number {
    return this.#endStatement(ENDS);
  }

  /** Opens the block of a rule whose selector plain-statement.ts has read. */
  enterRule(): void {
    this.depth++;
  }

  /** Closes the innermost block, between two statements, if it is that of a rule. Returns whether it did. */
  leaveRule(): boolean {
    if (this.depth === (this.atRule?.depth ?? 0)) return false;
    this.depth--;
    return true;
  }

  #followBrackets(type: number): void {
    if (type === this.#closer) {
      this.#closer = this.#outerClosers.pop();
      this.brackets--;
    } else if (closerOf(type) !== Type.EOF) {
      this.#outerClosers.push(this.#closer);
      this.#closer = closerOf(type);
      this.brackets++;
    }
  }

  #begin(css: string, type: number, start: number, end: number): void {
    const isNew = this.#atSemicolon === NONE;
    if (type === Type.IDENT) this.state = NAME;
    else if (type === Type.AT_KEYWORD && isNew) this.state = PRELUDE;
    else if ((type === Type.CDO || type === Type.CDC) && isNew && this.isTopLevel) return;
    else this.state = SELECTOR;
    this.length = 0;
    this.#nameText = css;
    this.#nameStart = start;
    this.#nameEnd = end;
    this.#name = undefined;
  }

  /** Whether a `{` here is part of a value, and not a block. That depends on the name, which is only examined now, for speed. */
  #holdsBraces(): boolean {
    if (this.hasFreeValue) this.state = FREE_VALUE;
    return this.state === REMNANTS || (this.state === FREE_VALUE && !this.isTopLevel);
  }

  #takeSemicolon(): number {
    if (this.state === PRELUDE || !this.isTopLevel) return this.#endStatement(ENDS);
    // The selector goes on. The state starts again even so, because `urls` then finds each property's name in
    // `a: url(b); c: url(d)`, which is a `style` attribute that was passed as a stylesheet.
    if (this.#atSemicolon === NONE) this.#atSemicolon = this.hasFreeValue ? FREE_VALUE : SELECTOR;
    this.state = START;
    return CONTINUES;
  }

  /**
   * "Consume a block", from its `{`.
   * @see https://drafts.csswg.org/css-syntax-3/#consume-block
   */
  #openBlock(): number {
    this.depth++;
    if (this.state === PRELUDE) this.atRule = openAtRule(this.name, this.depth, this.atRule);
    return this.#endStatement(OPENS);
  }

  #closeBlock(): number {
    if (this.depth === 0) return this.#takeStrayCloser();
    if (this.atRule?.depth === this.depth) this.atRule = this.atRule.outer;
    this.depth--;
    return this.#endStatement(CLOSES);
  }

  /** In block contents, a `}` that closes nothing makes only its own declaration invalid, up to the next `;`. */
  #takeStrayCloser(): number {
    this.ended = this.state === PRELUDE ? PRELUDE : REMNANTS;
    this.state = REMNANTS;
    return ENDS;
  }

  #takeEnd(): number {
    this.brackets = this.#outerClosers.length = 0;
    this.#closer = NONE;
    if (this.depth > 0) return this.#closeBlock();
    this.#endStatement(ENDS);
    if (this.isTopLevel && this.ended !== PRELUDE) this.ended = REMNANTS;
    return ENDS;
  }

  #endStatement(event: number): number {
    this.ended = this.#atSemicolon === NONE ? this.state : this.#atSemicolon;
    this.state = START;
    this.#atSemicolon = NONE;
    return event;
  }
}
