// Tokens wait here until the end of their statement shows what they are.
import { END_SHIFT } from "../core/packed.ts";
import { type Run, typeOf } from "../core/run.ts";
import * as Type from "../core/token-types.ts";
import { Stack } from "../shared/stack.ts";
import { type Listener, StatementParser } from "../structure/parser.ts";
import { endOfPlainStatement, isBlank } from "../structure/plain-statement.ts";
import type { Span } from "../structure/span.ts";
import { NAME, REMNANTS } from "../structure/states.ts";
import * as Role from "./role-numbers.ts";

/** A token takes two cells. The first has its type, and above that its role. The second is its length. */
export const CELLS = 2;
export const TYPE_MASK = 0xff;
export const ROLE_SHIFT = 8;
const PUNCTUATION = Role.PUNCTUATION << ROLE_SHIFT;

/** A token's position is how many came before it, modulo 2^32. @internal */
export class RoleQueue implements Listener {
  cells: Int32Array = new Int32Array(0);
  length = 0;
  /** The position of the first token in the queue. */
  #base = 0;
  readonly #parser: StatementParser;
  /** The ends and starts of the `{…}` values that have their role, which a value around them can pass over. */
  readonly #blockValues = new Stack();
  #isRetracted = false;

  constructor(isBare: boolean) {
    this.#parser = new StatementParser(isBare, this);
  }

  /** How many of the first tokens have their final role. */
  get ready(): number {
    const { pending } = this.#parser;
    return pending === undefined ? this.length : (pending - this.#base) | 0;
  }

  /** Adds a run of the tokens of `css`, the first of which starts at `start`. Returns where the last ends. */
  add(css: string, run: Run, start: number): number {
    /** From an index in the run to one in the queue. */
    const shift = this.length - run.first;
    const end = this.#append(run, start);
    for (let index = run.first; index < run.limit; index++) {
      if (!isBlank(typeOf(run.tokens[index])) && this.#parse(css, run, index, shift))
        index = this.#takeShortcut(css, run, index, shift);
    }
    return end;
  }

  /** Gives a token to the parser, and tells whether it has ended a statement and left nothing pending. */
  #parse(css: string, { tokens, origin }: Run, index: number, shift: number): boolean {
    const { cells } = this;
    const type = typeOf(tokens[index]);
    const end = origin + (tokens[index] >> END_SHIFT);
    const cell = CELLS * (index + shift);
    const position = (this.#base + index + shift) | 0;
    if (!this.#parser.take(css, type, end - cells[cell + 1], end, position, (position + 1) | 0)) return false;
    // A `}` that ends a dropped block already has its role.
    if (cells[cell] === type) cells[cell] |= PUNCTUATION;
    return this.#parser.pending === undefined;
  }

  /** Labels the plain statements after the token at `last`, and returns the index of the last token that it took. */
  #takeShortcut(css: string, run: Run, last: number, shift: number): number {
    const { tokens, limit } = run;
    const { cells } = this;
    const { depth, isInKeyframes } = this.#parser.reader;
    const selectorRole = isInKeyframes ? Role.KEYFRAME_SELECTOR : Role.SELECTOR;
    /** The `{` of a plain rule. The parser never hears of it, if all that the rule holds is plain too. */
    let opener = 0;
    for (let index = last + 1; index < limit; index++) {
      const type = typeOf(tokens[index]);
      if (isBlank(type)) continue;
      const stop =
        type === Type.RIGHT_CURLY ? index : endOfPlainStatement(tokens, index, limit, depth + opener > 0);
      if (stop === 0) break;
      const stopType = typeOf(tokens[stop]);
      if (stopType === (opener === 0 ? Type.RIGHT_CURLY : Type.LEFT_CURLY)) break;
      if (stop > index)
        labelPlainStatement(cells, CELLS * (index + shift), CELLS * (stop + shift), selectorRole);
      cells[CELLS * (stop + shift)] |= PUNCTUATION;
      if (stopType !== Type.SEMICOLON) opener = stopType === Type.LEFT_CURLY ? stop : 0;
      last = index = stop;
    }
    if (opener > 0) this.#parse(css, run, opener, shift);
    return last;
  }

  #append({ tokens, first, limit, origin }: Run, start: number): number {
    let cell = CELLS * this.length;
    this.length += limit - first;
    if (CELLS * this.length > this.cells.length) this.#grow();
    const { cells } = this;
    for (let index = first; index < limit; index++, cell += CELLS) {
      const token = tokens[index];
      const end = origin + (token >> END_SHIFT);
      cells[cell] = typeOf(token);
      cells[cell + 1] = end - start;
      start = end;
    }
    return start;
  }

  end(): void {
    this.#parser.end((this.#base + this.length) | 0);
  }

  /** Forgets the first `count` tokens, which are ready. */
  shift(count: number): void {
    if (count < this.length) this.cells.copyWithin(0, CELLS * count, CELLS * this.length);
    this.length -= count;
    this.#base = (this.#base + count) | 0;
    this.#blockValues.length = 0;
  }

  declaration(span: Span): void {
    const { start, second, third, valueEnd } = span;
    // Its name and colon were taken for a selector.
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

  /** Two kinds of half-typed statement get the role that an editor expects. */
  dropped(span: Span): void {
    const { reader } = this.#parser;
    let role: number = Role.INVALID;
    if (this.#isRetracted) this.#isRetracted = false;
    else if (reader.ended === NAME) role = Role.PROPERTY;
    else if (reader.ended === REMNANTS && reader.isTopLevel) role = Role.SELECTOR;
    this.#label(span.start, span.end, role);
  }

  open(span: Span, kind: string): void {
    if (kind === "at-rule") this.atRule(span);
    else if (span.length > 0)
      this.#label(span.start, span.end, kind === "rule" ? Role.SELECTOR : Role.KEYFRAME_SELECTOR);
  }

  close(): void {}

  retract(): void {
    this.#isRetracted = true;
  }

  /** Passing over the values inside keeps `a:{b:{c:{…}}}` linear. */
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

  #label(from: number, to: number, role: number): void {
    const { cells } = this;
    const limit = CELLS * ((to - this.#base) | 0);
    for (let cell = CELLS * ((from - this.#base) | 0); cell < limit; cell += CELLS)
      cells[cell] = (cells[cell] & TYPE_MASK) | (role << ROLE_SHIFT);
  }

  #grow(): void {
    const larger = new Int32Array(2 * CELLS * this.length);
    larger.set(this.cells);
    this.cells = larger;
  }
}

/** Labels the cells of a selector or a declaration, which `stop` ends. None has a role yet. */
function labelPlainStatement(cells: Int32Array, first: number, stop: number, selectorRole: number): void {
  let role = selectorRole;
  let last = stop - CELLS;
  while (isBlank(cells[last])) last -= CELLS;
  if (cells[stop] !== Type.LEFT_CURLY) {
    role = Role.VALUE;
    cells[first] |= Role.PROPERTY << ROLE_SHIFT;
    cells[first + CELLS] |= PUNCTUATION;
    first += 2 * CELLS;
    while (isBlank(cells[first])) first += CELLS;
  }
  for (let cell = first; cell <= last; cell += CELLS) cells[cell] |= role << ROLE_SHIFT;
}
