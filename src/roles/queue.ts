// Tokens wait here until the end of their statement shows what they are. In `a{b:c`, for example, `b:c` is a
// declaration if a `;` comes next, and a selector if a `{` does.
import { END_SHIFT } from "../core/packed.ts";
import { endAt, type Run, typeOf } from "../core/run.ts";
import { Stack } from "../shared/stack.ts";
import { isBlank } from "../shared/syntax.ts";
import { type BlockKind, type Listener, StatementParser } from "../structure/parser.ts";
import { type PlainListener, takePlainStatements } from "../structure/plain-statement.ts";
import { ParserToken, type Span } from "../structure/span.ts";
import { NAME, REMNANTS } from "../structure/states.ts";
import { LENGTH_SHIFT, MAX_CELL_LENGTH, NO_CELLS, ROLE_MASK, ROLE_SHIFT, TYPE_MASK } from "./cells.ts";
import * as Role from "./role-numbers.ts";

const PUNCTUATION = Role.PUNCTUATION << ROLE_SHIFT;
const ROLE_BITS = ROLE_MASK << ROLE_SHIFT;

/** Ordinary stylesheets need no more cells than this. A larger array is freed once its long statement has left. */
const MOST_SPARE_CELLS = 65_536;

/**
 * The queue tells the parser where a token is by its position, which is the number of tokens before it in the whole
 * input. A stream can be of any length, so positions wrap around at 2^32.
 * @internal
 */
export class RoleQueue implements Listener, PlainListener {
  /** One for each token, as cells.ts describes. */
  cells: Uint16Array = NO_CELLS;
  length = 0;
  /** The lengths that do not fit in their cells, in order. */
  readonly longLengths: number[] = [];
  /** The position of the first token in the queue. */
  #firstPosition = 0;
  /** While a run is being added, a token's index in the run plus this is its index in the queue. */
  #runOffset = 0;
  readonly #parser: StatementParser;
  readonly #token = new ParserToken();
  /** The end and then the start of each `{…}` value that is labelled already. A value around it can skip it. */
  readonly #blockValues = new Stack();
  /** Whether the next statement starts with a block that was labelled as a rule, and has turned out not to be one. */
  #isRetracted = false;

  constructor(isBlockContents: boolean) {
    this.#parser = new StatementParser(isBlockContents, this);
  }

  /** How many of the first tokens have their final role. */
  get ready(): number {
    const { pending } = this.#parser;
    return pending === undefined ? this.length : (pending - this.#firstPosition) | 0;
  }

  /** Adds a run of the tokens of `css`, the first of which starts at `start`. Returns where the last ends. */
  add(css: string, run: Run, start: number): number {
    const parser = this.#parser;
    this.#runOffset = this.length - run.first;
    const end = this.#append(run, start);
    for (let index = run.first; index < run.limit; index++) {
      if (parser.isIdle) index = takePlainStatements(css, run, index, parser.reader, this);
      if (index < run.limit && !isBlank(typeOf(run.tokens[index])))
        this.#parse(css, run, index, index > run.first ? endAt(run, index - 1) : start);
    }
    return end;
  }

  /** Gives the parser the token at an index in the run, which starts at the offset `start`. */
  #parse(css: string, run: Run, index: number, start: number): void {
    const token = this.#token;
    const cell = index + this.#runOffset;
    token.type = typeOf(run.tokens[index]);
    token.css = css;
    token.start = start;
    token.end = endAt(run, index);
    token.from = (this.#firstPosition + cell) | 0;
    token.to = (token.from + 1) | 0;
    // A `}` that ends a dropped block already has its role.
    if (this.#parser.take(token) && (this.cells[cell] & ROLE_BITS) === 0) this.cells[cell] |= PUNCTUATION;
  }

  plainRule(_run: Run, first: number, opener: number): void {
    const role = this.#parser.reader.isInKeyframes ? Role.KEYFRAME_SELECTOR : Role.SELECTOR;
    labelTrimmed(this.cells, first + this.#runOffset, opener + this.#runOffset, role);
    this.cells[opener + this.#runOffset] |= PUNCTUATION;
  }

  plainDeclaration(_run: Run, first: number, bang: number, stop: number): void {
    const { cells } = this;
    const offset = this.#runOffset;
    cells[first + offset] |= Role.PROPERTY << ROLE_SHIFT;
    cells[first + offset + 1] |= PUNCTUATION;
    labelTrimmed(cells, first + offset + 2, bang + offset, Role.VALUE);
    if (bang < stop) labelTrimmed(cells, bang + offset, stop + offset, Role.IMPORTANT);
    cells[stop + offset] |= PUNCTUATION;
  }

  plainClose(_run: Run, closer: number): void {
    this.cells[closer + this.#runOffset] |= PUNCTUATION;
  }

  #append({ tokens, first, limit, origin }: Run, start: number): number {
    let cell = this.length;
    if (cell + limit - first > this.cells.length) this.#resize(2 * (cell + limit - first));
    const { cells } = this;
    for (let index = first; index < limit; index++) {
      const token = tokens[index];
      const end = origin + (token >> END_SHIFT);
      if (end - start <= MAX_CELL_LENGTH) cells[cell++] = typeOf(token) | ((end - start) << LENGTH_SHIFT);
      else {
        cells[cell++] = typeOf(token);
        this.longLengths.push(end - start);
      }
      start = end;
    }
    this.length = cell;
    return start;
  }

  end(): void {
    this.#parser.end((this.#firstPosition + this.length) | 0);
  }

  /** Removes the first `count` tokens, which are ready. `longCount` of them are in `longLengths`. */
  shift(count: number, longCount: number): void {
    if (count < this.length) this.cells.copyWithin(0, count, this.length);
    this.length -= count;
    if (longCount > 0) this.longLengths.splice(0, longCount);
    if (this.cells.length > Math.max(MOST_SPARE_CELLS, 4 * this.length)) this.#resize(2 * this.length);
    this.#firstPosition = (this.#firstPosition + count) | 0;
    this.#blockValues.length = 0;
  }

  declaration(span: Span): void {
    const { start, second, third, valueEnd } = span;
    // The name and the colon were taken for a selector, and so was any whitespace between them.
    if (this.#isRetracted) this.#label(start, second, Role.NONE);
    this.#label(start, span.firstEnd, Role.PROPERTY);
    this.#label(second, second + 1, Role.PUNCTUATION);
    if (this.#isRetracted) this.#labelBlockValue(third, valueEnd);
    else if (span.hasValue) this.#label(third, valueEnd, Role.VALUE);
    if (span.isImportant) this.#label(span.bang, span.end, Role.IMPORTANT);
  }

  atRule(span: Span): void {
    this.#label(span.start, span.firstEnd, Role.AT_RULE);
    if (span.length > 1) this.#label(span.second, span.end, Role.PRELUDE);
  }

  /**
   * A dropped statement is INVALID, unless it looks half-typed: a lone name in a block is a PROPERTY, and a top-level
   * rule that the input ends in before its `{` is a SELECTOR.
   */
  dropped(span: Span): void {
    const { reader } = this.#parser;
    let role: number = Role.INVALID;
    if (this.#isRetracted) this.#isRetracted = false;
    else if (reader.ended === NAME) role = Role.PROPERTY;
    else if (reader.ended === REMNANTS && reader.isTopLevel) role = Role.SELECTOR;
    this.#label(span.start, span.end, role);
  }

  open(span: Span, kind: BlockKind): void {
    if (kind === "at-rule") this.atRule(span);
    else if (span.length > 0)
      this.#label(span.start, span.end, kind === "rule" ? Role.SELECTOR : Role.KEYFRAME_SELECTOR);
  }

  close(): void {}

  retract(): void {
    this.#isRetracted = true;
  }

  /** Labels a `{…}` value. It skips the values inside that are labelled already, so `a:{b:{c:{…}}}` takes linear time. */
  #labelBlockValue(from: number, to: number): void {
    const inner = this.#blockValues;
    let limit = to;
    while (inner.length > 0 && ((inner.top - from) | 0) > 0) {
      const start = inner.pop();
      this.#label(inner.pop(), limit, Role.VALUE);
      limit = start;
    }
    this.#label(from, limit, Role.VALUE);
    inner.push(to);
    inner.push(from);
    this.#isRetracted = false;
  }

  /** Gives the role to the tokens from the position `from` up to `to`. */
  #label(from: number, to: number, role: number): void {
    const { cells } = this;
    const limit = (to - this.#firstPosition) | 0;
    for (let index = (from - this.#firstPosition) | 0; index < limit; index++)
      cells[index] = (cells[index] & ~ROLE_BITS) | (role << ROLE_SHIFT);
  }

  #resize(capacity: number): void {
    const cells = new Uint16Array(capacity);
    cells.set(this.cells.subarray(0, this.length));
    this.cells = cells;
  }
}

/** Gives a role to cells that have none, from `first` up to `limit`, but not to whitespace or comments at the ends. */
function labelTrimmed(cells: Uint16Array, first: number, limit: number, role: number): void {
  while (isBlank(cells[first] & TYPE_MASK)) first++;
  while (isBlank(cells[limit - 1] & TYPE_MASK)) limit--;
  for (let index = first; index < limit; index++) cells[index] |= role << ROLE_SHIFT;
}
