// Says what each statement is, and where its parts are. `outline` makes nodes of that, and `roles` labels tokens.
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { StructureReader } from "./reader.ts";
import { Span } from "./span.ts";
import { CLOSES, CONTINUES, FREE_VALUE, OPENS, PRELUDE, REMNANTS, START, VALUE } from "./states.ts";

/** Is told of each statement as it ends. The span is valid only during the call. `end` takes in a closing `;`. */
export interface Listener {
  declaration(span: Span, end: number): void;
  /** An at-rule that has no block. */
  atRule(span: Span, end: number): void;
  /** A statement that browsers drop. It is not empty. */
  dropped(span: Span): void;
  /** A rule, as far as the `{` at `opener`. */
  open(span: Span, kind: "at-rule" | "rule" | "keyframe", opener: number): void;
  close(end: number): void;
  /** The rule that closed last was none. The next call says what it was: a declaration, or dropped. */
  retract(): void;
}

/**
 * A block is in doubt when it may be no rule's. That of `a:{…}` is a value if only `!important` follows it, and that
 * of a top-level `--a:b{…}` is dropped. https://drafts.csswg.org/css-syntax-3/#consume-block-contents
 */
export class StatementParser {
  readonly reader: StructureReader;
  readonly #listener: Listener;
  readonly #span = new Span();
  /** For each block in doubt: its span's `start`, `firstEnd` and `second`, its `{`, and its depth. */
  readonly #doubts = new Stack();
  /** Whether the last of those has just closed, so that the present statement settles it. */
  #followsDoubt = false;

  /** `isBare` says that the input is the inside of a block. */
  constructor(isBare: boolean, listener: Listener) {
    this.reader = new StructureReader(isBare);
    this.#listener = listener;
  }

  /** The first position of which the listener has not had the last word, if there is one. */
  get pending(): number | undefined {
    if (this.#doubts.length > 0) return this.#doubts.at(0);
    return this.#span.length > 0 ? this.#span.start : undefined;
  }

  /**
   * Takes the next token that is no whitespace or comment, which is at the positions `from` and `to`. Tells whether it
   * is punctuation: the `;` of a statement, or a block's brace.
   */
  take(css: string, type: number, start: number, end: number, from: number, to: number): boolean {
    const { reader } = this;
    const span = this.#span;
    const wasInBrackets = reader.brackets > 0;
    const event = reader.take(css, type, start, end);
    if (event !== CONTINUES) return this.#takeEvent(event, type, from, to);
    // The reader passes over `<!--` and `-->` between top-level rules.
    const isPassedOver = reader.state === START && type !== Type.SEMICOLON;
    if (!wasInBrackets && !isPassedOver) span.add(css, type, start, end, from, to);
    span.end = to;
    return false;
  }

  /** Takes the end of the input, which closes every block. */
  end(position: number): void {
    for (let event = CLOSES; event === CLOSES; ) {
      event = this.reader.take("", Type.EOF, 0, 0);
      this.#endStatement(this.#span.end);
      if (event === CLOSES) this.#closeBlock(position);
    }
  }

  #takeEvent(event: number, type: number, from: number, to: number): boolean {
    const span = this.#span;
    // In a bare input, a `}` that closes nothing is dropped, with the rest of its declaration.
    const isStray = type === Type.RIGHT_CURLY && event !== CLOSES;
    if (isStray && this.reader.ended !== PRELUDE) span.end = from;
    if (event === OPENS) this.#openBlock(from);
    else this.#endStatement(type === Type.SEMICOLON ? to : span.end);
    span.end = to;
    if (event === CLOSES) this.#closeBlock(to);
    else if (isStray) span.add("", type, 0, 0, from, to);
    return !isStray;
  }

  #endStatement(end: number): void {
    const span = this.#span;
    const { ended } = this.reader;
    const isBlockValue = this.#followsDoubt && span.length === (span.isImportant ? 2 : 0);
    if (this.#followsDoubt) this.#settleDoubt(isBlockValue);
    if (ended === VALUE || ended === FREE_VALUE || (isBlockValue && ended !== REMNANTS))
      this.#listener.declaration(span, end);
    else if (ended === PRELUDE) this.#listener.atRule(span, end);
    else if (span.length > 0) this.#listener.dropped(span);
    span.clear();
  }

  #openBlock(opener: number): void {
    const { reader } = this;
    const span = this.#span;
    if (this.#followsDoubt) this.#settleDoubt(false);
    if (reader.mayBeValue || reader.ended === FREE_VALUE) {
      for (const item of [span.start, span.firstEnd, span.second, opener, reader.depth])
        this.#doubts.push(item);
    }
    const kind = reader.ended === PRELUDE ? "at-rule" : reader.isInKeyframes ? "keyframe" : "rule";
    this.#listener.open(span, kind, opener);
    span.clear();
  }

  #closeBlock(end: number): void {
    this.#listener.close(end);
    this.#followsDoubt = this.#doubts.top > this.reader.depth;
    if (!this.#followsDoubt || !this.reader.isTopLevel) return;
    this.#settleDoubt(true);
    this.#listener.dropped(this.#span);
    this.#span.clear();
  }

  /** Where the block was no rule's, its name, colon and braces become the start of the present statement. */
  #settleDoubt(isNoRule: boolean): void {
    const doubts = this.#doubts;
    const first = (doubts.length -= 5);
    this.#followsDoubt = false;
    if (!isNoRule) return;
    const span = this.#span;
    span.start = doubts.at(first);
    span.firstEnd = doubts.at(first + 1);
    span.second = doubts.at(first + 2);
    span.third = doubts.at(first + 3);
    span.length += 3;
    this.#listener.retract();
  }
}
