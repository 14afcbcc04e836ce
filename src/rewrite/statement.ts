import type { BlockKind } from "../structure/parser.ts";
import { InputSlice } from "./input-slice.ts";
import { type Place, TOP_LEVEL } from "./place.ts";

/** The kinds of node, a `;` that ends nothing, and the end of a block. */
export type StatementKind = BlockKind | "declaration" | "comment" | "invalid" | "semicolon" | "close";

/**
 * What ends a statement: its own `;`, the `{` of its block, a `}` that is not its own, or the end of the input. One
 * that is complete in itself, such as a comment, needs "nothing".
 */
export type Ending = "semicolon" | "block" | "closer" | "input" | "nothing";

/** What a handler has asked for. A field that is undefined keeps its source text. */
export class Changes {
  /** A property, or the name of an at-rule, not yet escaped. */
  name: string | undefined = undefined;
  /** A selector, a prelude or a value. */
  body: string | undefined = undefined;
  /** Whether `body` is known to need nothing between it and the text after it. */
  isBodyPlain = false;
  important: boolean | undefined = undefined;
  removal: "none" | "always" | "if-empty" = "none";
  /** The statements to add, each complete with its `;`. */
  before = "";
  after = "";
  prepended = "";
  appended = "";
}

const NO_SOURCE = /* @__PURE__ */ new InputSlice("", 0);

/**
 * A statement of the input, as far as its `;` or its `{`. All offsets count from the start of the whole input.
 *
 *     color : red !important ;
 *     ^    ^  ^  ^^         ^^^
 *     |    |  |  ||         ||end
 *     |    |  |  ||         |stop
 *     |    |  |  |bang      importantEnd
 *     |    |  |  bodyEnd
 *     |    |  bodyStart
 *     |    nameEnd
 *     start
 */
export class Statement {
  readonly kind: StatementKind;
  readonly start: number;
  nameEnd: number;
  /** Whether its name is known to need no decoding. */
  isNamePlain = false;
  /** The range of its selector, its prelude, its value, or all the text of a comment or an invalid statement. */
  bodyStart: number;
  bodyEnd: number;
  /** The range of `!important`. It is empty where there is none. */
  bang = 0;
  importantEnd = 0;
  /** Where the token that ends it starts, or where the input ends. */
  stop: number;
  /** Past its `;` or `{`, or else past its last token. */
  end: number;
  ending: Ending = "nothing";
  /** Whether it is a rule such as `a:{}`, which would be a declaration if it were the last thing in its block. */
  isAmbiguous = false;

  // The rewriter sets the rest when it reaches the statement.
  source: InputSlice = NO_SOURCE;
  place: Place = TOP_LEVEL;
  /** The place inside its block, once its handler has ended and so cannot rename it. */
  innerPlace: Place | undefined = undefined;
  /** Which changes are allowed now: all of them, only `append` and `after`, or none. */
  phase: "handler" | "block" | "done" = "done";
  changes: Changes | undefined = undefined;

  constructor(kind: StatementKind, start: number, end: number) {
    this.kind = kind;
    this.start = this.nameEnd = this.bodyStart = start;
    this.end = this.stop = this.bodyEnd = end;
  }

  get hasBlock(): boolean {
    return this.ending === "block";
  }

  get wasImportant(): boolean {
    return this.bang < this.importantEnd;
  }

  /** The selector, prelude, value or text, as the input has it. */
  get sourceBody(): string {
    return this.source.slice(this.bodyStart, this.bodyEnd);
  }

  /** Whether the input ends at this offset, inside the statement. */
  isCutAt(offset: number): boolean {
    return this.ending === "input" && offset === this.stop;
  }
}
