// The records that flow from the parser, through a stage for each visitor, to a writer. Together they cover all the text.
import { decodeName } from "../../core/decode-text.ts";
import { asciiLowerCase, keywordAt } from "../../shared/syntax.ts";
import { InputSlice } from "./input-slice.ts";

export type StatementKind =
  | "rule"
  | "at-rule"
  | "declaration"
  /** Some declarations that no visitor has needed so far, each with its `;`. Only the range of the whole is known. */
  | "declarations"
  | "comment"
  | "invalid"
  /** A `;` that ends nothing. */
  | "semicolon"
  /** A byte-order mark, or a `<!--` or `-->` between top-level rules. */
  | "ignored"
  /** Only whitespace, which belongs to the next statement. */
  | "space"
  /** Added whitespace that is too long to wait for the next statement. */
  | "padding"
  /** The `}` of a block. It is empty where the input has none. */
  | "close"
  /** The end of the input. It is empty, but can have whitespace before it. */
  | "end";

/**
 * What ends a statement: its own `;`, the `{` of its block, a `}` that is not its own, or the end of the input. One
 * that is complete in itself, such as a comment, needs "nothing".
 */
export type Ending = "semicolon" | "block" | "closer" | "input" | "nothing";

/** How a statement differs from its source text. A field that is undefined does not. */
export interface Changes {
  /** A property, or the name of an at-rule, not yet escaped. */
  readonly name: string | undefined;
  /** A selector, a prelude or a value. */
  readonly body: string | undefined;
  /** Whether `body` is known to be whole tokens and paired brackets, which need no separator after them. */
  readonly isBodyPlain: boolean;
  readonly important: boolean | undefined;
  /** The whitespace before the statement. */
  readonly space: string | undefined;
  /** What has been added to finish it, such as a `;`. */
  readonly suffix: string;
}

export const NO_CHANGES: Changes = {
  name: undefined,
  body: undefined,
  isBodyPlain: false,
  important: undefined,
  space: undefined,
  suffix: "",
};

/** Where a statement belongs in the input, if its source is other text. */
export interface InputRange {
  /** The statement of the input that it was added to, or that it replaces. */
  readonly origin: Statement;
  /** The range of the input that it replaces, which is empty for an insertion. */
  readonly start: number;
  readonly end: number;
  /** Whether it is the text of that range parsed again, so that little of it may differ. */
  readonly isCopy: boolean;
}

/** What takes statements, in order. */
export interface Sink {
  write(statement: Statement): void;
}

const NO_SOURCE = /* @__PURE__ */ new InputSlice("", 0);

/**
 * A statement as far as its `;` or its `{`, and the whitespace before it. All offsets refer to its `source`. A stage
 * passes on a changed copy, so that an earlier visitor's node never shows the change of a later one.
 *
 *       color : red !important ;
 *     ^ ^    ^  ^  ^^         ^^^
 *     | |    |  |  ||         ||end
 *     | |    |  |  ||         |stop
 *     | |    |  |  |bang      importantEnd
 *     | |    |  |  bodyEnd
 *     | |    |  bodyStart
 *     | start nameEnd
 *     spaceStart
 */
export class Statement {
  // The constructor sets every field. V8 would run initializers as a function of their own, which costs a rewrite 3%.
  declare readonly kind: StatementKind;
  declare source: InputSlice;
  declare spaceStart: number;
  declare readonly start: number;
  declare nameEnd: number;
  /** Whether its name is known to need no decoding. */
  declare isNamePlain: boolean;
  /** The range of its selector, its prelude, its value, or all the text of a comment or an invalid statement. */
  declare bodyStart: number;
  declare bodyEnd: number;
  /** The range of `!important`. It is empty where there is none. */
  declare bang: number;
  declare importantEnd: number;
  /** Where the token that ends it starts, or where the input ends. */
  declare stop: number;
  /** Past its `;` or `{`, or else past its last token. */
  declare end: number;
  declare ending: Ending;
  /** Whether it opens or closes a rule such as `a:{}`, which would be a declaration if it were the last thing in its block. */
  declare isAmbiguous: boolean;
  declare changes: Changes;
  declare inputRange: InputRange | undefined;

  constructor(kind: StatementKind, start: number, end: number) {
    this.kind = kind;
    this.source = NO_SOURCE;
    this.spaceStart = this.start = this.nameEnd = this.bodyStart = start;
    this.end = this.stop = this.bodyEnd = end;
    this.bang = this.importantEnd = 0;
    this.ending = "nothing";
    this.isNamePlain = this.isAmbiguous = false;
    this.changes = NO_CHANGES;
    this.inputRange = undefined;
  }

  /** A copy, with these changes in place of its own. */
  with(changes: Changes, inputRange: InputRange | undefined = this.inputRange): Statement {
    const copy = new Statement(this.kind, this.start, this.end);
    copy.source = this.source;
    copy.spaceStart = this.spaceStart;
    copy.nameEnd = this.nameEnd;
    copy.isNamePlain = this.isNamePlain;
    copy.bodyStart = this.bodyStart;
    copy.bodyEnd = this.bodyEnd;
    copy.bang = this.bang;
    copy.importantEnd = this.importantEnd;
    copy.stop = this.stop;
    copy.ending = this.ending;
    copy.isAmbiguous = this.isAmbiguous;
    copy.changes = changes;
    copy.inputRange = inputRange;
    return copy;
  }

  withSpace(space: string): Statement {
    return space === this.space ? this : this.with({ ...this.changes, space });
  }

  get hasBlock(): boolean {
    return this.ending === "block";
  }

  /** Whether it is nothing to the structure of the stylesheet. */
  get isBlank(): boolean {
    return this.kind === "comment" || this.kind === "padding";
  }

  /** Whether it would need a `;` if a statement followed it. */
  get isUnterminated(): boolean {
    return this.ending === "closer" || this.ending === "input";
  }

  /** Its property, decoded, or the name of its at-rule, in lower case too. */
  get name(): string {
    const { source, changes } = this;
    const start = this.start - source.start;
    const end = this.nameEnd - source.start;
    if (this.kind !== "at-rule") return changes.name ?? decodeName(source.text, start, end, this.isNamePlain);
    return changes.name === undefined ? keywordAt(source.text, start + 1, end) : asciiLowerCase(changes.name);
  }

  get body(): string {
    return this.changes.body ?? this.source.slice(this.bodyStart, this.bodyEnd);
  }

  get important(): boolean {
    return this.changes.important ?? this.bang < this.importantEnd;
  }

  get space(): string {
    return this.changes.space ?? this.source.slice(this.spaceStart, this.start);
  }

  /** Its length in its source, with the whitespace before it. */
  get length(): number {
    return this.end - this.start + (this.changes.space?.length ?? this.start - this.spaceStart);
  }

  /** The statement of the input whose offsets and position its node reports. */
  get origin(): Statement {
    return this.inputRange?.origin ?? this;
  }

  /** The range of the input that it stands for. */
  get inputStart(): number {
    return this.inputRange?.start ?? this.start;
  }

  get inputEnd(): number {
    return this.inputRange?.end ?? this.end;
  }

  /** The `inputRange` of new text that is added to this statement, in place of a range of the input. */
  rangeAt(start: number, end: number = start): InputRange {
    return { origin: this.origin, start, end, isCopy: false };
  }

  /** Whether the input ends at this offset, inside the statement. */
  isCutAt(offset: number): boolean {
    return this.ending === "input" && offset === this.stop;
  }
}
