// Says what each statement is, and where its parts are. `outline` makes nodes from that, `roles` labels tokens, and
// `rewrite` calls handlers.
import * as Type from "../core/token-types.ts";
import { StructureReader } from "./reader.ts";
import { type ParserToken, Span } from "./span.ts";
import { CLOSES, CONTINUES, FREE_VALUE, OPENS, PRELUDE, REMNANTS, START, VALUE } from "./states.ts";

/** The kinds of statement that can have a block. */
export type BlockKind = "at-rule" | "rule" | "keyframe";

/** The parser calls these as each statement ends. The span is valid only during the call. */
export interface Listener {
  /** `end` is past the closing `;`, if there is one. */
  declaration(span: Span, end: number): void;
  /** An at-rule that has no block. `end` is as for a declaration. */
  atRule(span: Span, end: number): void;
  /** A statement that browsers drop, such as `*zoom: 1`. It is not empty. */
  dropped(span: Span): void;
  /** The start of a rule or an at-rule, up to its `{`, which is at `opener`. */
  open(span: Span, kind: BlockKind, opener: number): void;
  close(end: number): void;
  /**
   * Takes back the rule that closed last, with all that it held, because it was not a rule after all. The next
   * statement starts where that rule did, and is a declaration or is dropped.
   */
  retract(): void;
}

/**
 * A block that the listener has been given as a rule, but that may have to be retracted. There are two cases:
 *
 * - Inside a block, `a:{…}` is a declaration if nothing but `!important` follows it in its statement. Otherwise it is a
 *   rule with the selector `a:`. So only the next statement can settle this.
 * - At the top level, `--a:b{…}` is dropped, once its block has been read.
 *
 * @see https://drafts.csswg.org/css-syntax-3/#consume-block-contents
 */
interface DoubtfulBlock {
  nameStart: number;
  nameEnd: number;
  colon: number;
  opener: number;
  /** How many blocks are open inside its braces, its own included. */
  depth: number;
}

export class StatementParser {
  readonly reader: StructureReader;
  readonly #listener: Listener;
  /** The statement that is being read. */
  readonly #span = new Span();
  /** The outermost comes first. */
  readonly #doubtfulBlocks: DoubtfulBlock[] = [];
  /** Whether the innermost of those has just closed, so that the statement that is being read will settle it. */
  #followsDoubt = false;

  /** `isBlockContents` says that the input is the inside of a block, as in a `style` attribute. */
  constructor(isBlockContents: boolean, listener: Listener) {
    this.reader = new StructureReader(isBlockContents);
    this.#listener = listener;
  }

  /**
   * The position from which the input is not settled yet: the start of the unfinished statement, or of the outermost
   * block that may still be retracted. It is undefined if all that has been read is final.
   */
  get pending(): number | undefined {
    if (this.#doubtfulBlocks.length > 0) return this.#doubtfulBlocks[0].nameStart;
    return this.isInStatement ? this.#span.start : undefined;
  }

  /** Whether a statement has started and not ended. */
  get isInStatement(): boolean {
    return this.#span.length > 0;
  }

  /** Whether nothing is `pending`. Only then can plain-statement.ts take over. */
  get isIdle(): boolean {
    return this.#span.length === 0 && this.#doubtfulBlocks.length === 0;
  }

  /**
   * Takes the next token, unless that is whitespace or a comment. Returns true if it is punctuation: the `;` that ends
   * a statement, or a brace of a block.
   */
  take(token: ParserToken): boolean {
    const { reader } = this;
    const wasInBrackets = reader.brackets > 0;
    const event = reader.take(token.css, token.type, token.start, token.end);
    if (event !== CONTINUES) return this.#takeEvent(event, token);
    // The reader skips `<!--` and `-->` between top-level rules.
    const isSkipped = reader.state === START && token.type !== Type.SEMICOLON;
    if (!wasInBrackets && !isSkipped) this.#span.add(token);
    this.#span.end = token.to;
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

  #takeEvent(event: number, token: ParserToken): boolean {
    const span = this.#span;
    const isStrayCloser = token.type === Type.RIGHT_CURLY && event !== CLOSES;
    if (event === OPENS) this.#openBlock(token.from);
    else if (isStrayCloser && this.reader.ended !== PRELUDE) this.#settleDoubt(this.#isBlockValue());
    else this.#endStatement(token.type === Type.SEMICOLON ? token.to : span.end);
    span.end = token.to;
    if (event === CLOSES) this.#closeBlock(token.to);
    // In block contents, a `}` that closes nothing is dropped, together with the declaration that it is in.
    else if (isStrayCloser) span.add(token);
    return !isStrayCloser;
  }

  /** Whether the statement follows `a:{…}`, and is empty or only `!important`. */
  #isBlockValue(): boolean {
    return this.#followsDoubt && this.#span.length === (this.#span.isImportant ? 2 : 0);
  }

  #endStatement(end: number): void {
    const span = this.#span;
    const { ended } = this.reader;
    const isBlockValue = this.#isBlockValue();
    this.#settleDoubt(isBlockValue);
    if (ended === VALUE || ended === FREE_VALUE || (isBlockValue && ended !== REMNANTS))
      this.#listener.declaration(span, end);
    else if (ended === PRELUDE) this.#listener.atRule(span, end);
    else if (span.length > 0) this.#listener.dropped(span);
    span.clear();
  }

  #openBlock(opener: number): void {
    const { reader } = this;
    const span = this.#span;
    this.#settleDoubt(false);
    if (reader.mayBeValue || reader.ended === FREE_VALUE) {
      const { start: nameStart, firstEnd: nameEnd, second: colon } = span;
      this.#doubtfulBlocks.push({ nameStart, nameEnd, colon, opener, depth: reader.depth });
    }
    const kind = reader.ended === PRELUDE ? "at-rule" : reader.isInKeyframes ? "keyframe" : "rule";
    this.#listener.open(span, kind, opener);
    span.clear();
  }

  #closeBlock(end: number): void {
    const blocks = this.#doubtfulBlocks;
    this.#listener.close(end);
    this.#followsDoubt = blocks.length > 0 && blocks[blocks.length - 1].depth > this.reader.depth;
    if (!this.#followsDoubt || !this.reader.isTopLevel) return;
    this.#settleDoubt(true);
    this.#listener.dropped(this.#span);
    this.#span.clear();
  }

  /** Settles the doubtful block that has just closed, if there is one. A retracted one starts the present statement. */
  #settleDoubt(shouldRetract: boolean): void {
    if (!this.#followsDoubt) return;
    this.#followsDoubt = false;
    const block = this.#doubtfulBlocks.pop() as DoubtfulBlock;
    if (!shouldRetract) return;
    const span = this.#span;
    span.start = block.nameStart;
    span.firstEnd = block.nameEnd;
    span.second = block.colon;
    span.third = block.opener;
    // The name, the colon and the braces.
    span.length += 3;
    this.#listener.retract();
  }
}
