// Turns what structure/ finds into statements, and gives them out once no later text can change them.
import * as Type from "../core/token-types.ts";
import { defaultFinder } from "../lexer/finder.ts";
import type { BlockKind } from "../structure/parser.ts";
import { type RunListener, RunParser } from "../structure/run-parser.ts";
import type { Span } from "../structure/span.ts";
import { InputSlice } from "./input-slice.ts";
import { checkWaiting } from "./limits.ts";
import { Statement } from "./statement.ts";

/** The most statements to give out at once. All that visitors add to them is in memory together. */
const BATCH_LENGTH = 8192;

export class StatementQueue implements RunListener {
  /** Give the input to this. */
  readonly input: RunParser;
  /** Where the last statement that was taken ends. The text before that is no longer needed. */
  takenEnd = 0;
  /** In source order. The last ones may not be settled yet. */
  #statements: Statement[] = [];
  /** The comments since the last token of the unfinished statement. They are outside it, unless it has more tokens. */
  #comments: Statement[] = [];

  constructor(isBlockContents: boolean) {
    this.input = new RunParser(isBlockContents, this);
  }

  /** The offset up to which all statements are known. */
  get settledEnd(): number {
    return this.input.parser.pending ?? this.input.end;
  }

  /** Takes some of the statements that are settled, or none if there are none. `source` has the input from `takenEnd` on. */
  take(source: InputSlice): Statement[] {
    const statements = this.#statements;
    const settledEnd = this.input.parser.pending ?? Infinity;
    const most = Math.min(statements.length, BATCH_LENGTH);
    let { takenEnd } = this;
    let count = 0;
    for (; count < most && statements[count].start < settledEnd; count++) {
      const statement = statements[count];
      statement.source = source;
      statement.spaceStart = takenEnd;
      takenEnd = statement.end;
    }
    this.takenEnd = takenEnd;
    if (count === 0) checkWaiting(statements.length + this.#comments.length, settledEnd);
    if (count < statements.length) return statements.splice(0, count);
    this.#statements = [];
    return statements;
  }

  /** Notes that the output starts with a byte-order mark. Its length is 0 if a decoder has taken it out of the input. */
  byteOrderMark(length: number): void {
    this.#statements.push(new Statement("ignored", 0, length));
    this.input.end = length;
  }

  end(offset: number): void {
    this.#statements.push(new Statement("end", offset, offset));
  }

  comment(start: number, end: number): void {
    (this.input.parser.isInStatement ? this.#comments : this.#statements).push(
      new Statement("comment", start, end),
    );
  }

  afterToken(isPunctuation: boolean): void {
    const { type, from, to } = this.input.token;
    if (isPunctuation && type === Type.SEMICOLON && this.#statements.at(-1)?.end !== to)
      this.#statements.push(new Statement("semicolon", from, to));
    else if ((type === Type.CDO || type === Type.CDC) && !this.input.parser.isInStatement)
      this.#statements.push(new Statement("ignored", from, to));
    if (this.#comments.length > 0) this.#comments = [];
  }

  declaration(span: Span, end: number): void {
    const statement = this.#add("declaration", span, end);
    statement.isNamePlain = span.isFirstPlain;
    statement.bodyEnd = span.valueEnd;
    statement.bodyStart = span.hasValue ? span.third : statement.bodyEnd;
    if (!span.isImportant) return;
    statement.bang = span.bang;
    statement.importantEnd = span.end;
  }

  atRule(span: Span, end: number): void {
    this.#add("at-rule", span, end).bodyStart = span.length > 1 ? span.second : span.end;
  }

  dropped(span: Span): void {
    const { type, from, to } = this.input.token;
    const statement = this.#add("invalid", span, type === Type.SEMICOLON ? to : span.end);
    // A top-level `--a:{}` ends with its own `}`.
    if (span.end > from) statement.ending = "nothing";
  }

  open(span: Span, kind: BlockKind, opener: number): void {
    const isEmpty = span.length === 0;
    const statement = new Statement(
      kind === "keyframe" ? "rule" : kind,
      isEmpty ? opener : span.start,
      opener + 1,
    );
    statement.bodyEnd = isEmpty ? opener : span.end;
    if (kind === "at-rule") {
      statement.nameEnd = span.firstEnd;
      statement.bodyStart = span.length > 1 ? span.second : span.end;
    }
    statement.stop = opener;
    statement.ending = "block";
    statement.isAmbiguous = span.length === 2 && this.input.parser.reader.mayBeValue;
    this.#statements.push(statement);
  }

  close(end: number): void {
    this.#statements.push(new Statement("close", this.input.token.from, end));
  }

  /** `#add` takes a retracted block's statements back, since they lie inside the statement that it adds next. */
  retract(): void {}

  /** Adds a statement that has no block, and that the present token ends. */
  #add(kind: "declaration" | "at-rule" | "invalid", span: Span, end: number): Statement {
    const statements = this.#statements;
    const { type, from } = this.input.token;
    let isInBraces = false;
    while (statements.length > 0 && statements[statements.length - 1].start >= span.start) {
      const inner = statements.pop() as Statement;
      // Where the input ends inside `a:{ /* b`, the comment is part of the declaration.
      if (inner.kind === "close") isInBraces ||= inner.start === inner.end;
      else if (isInBraces) end = Math.max(end, inner.end);
      else if (inner.start >= end && inner.kind === "comment") this.#comments.push(inner);
    }
    const statement = new Statement(kind, span.start, end);
    statement.nameEnd = span.firstEnd;
    statement.bodyEnd = span.end;
    statement.stop = from;
    statement.ending = type === Type.SEMICOLON ? "semicolon" : type === Type.EOF ? "input" : "closer";
    statements.push(statement);
    if (this.#comments.length > 0) {
      this.#comments.sort((a, b) => a.start - b.start);
      for (const comment of this.#comments) if (comment.start >= end) statements.push(comment);
      this.#comments = [];
    }
    return statement;
  }
}

/** The statements of `css`, when it follows the text `opening`. The last is the end of the input. */
export function parseAfter(opening: string, css: string, isBlockContents = false): Statement[] {
  const queue = new StatementQueue(isBlockContents);
  const source = new InputSlice(opening + css, 0);
  const statements: Statement[] = [];
  queue.input.parseAll(source.text, 0, defaultFinder(css.length), () => {
    for (let batch = queue.take(source); batch.length > 0; batch = queue.take(source))
      for (const statement of batch) if (statement.start >= opening.length) statements.push(statement);
  });
  return statements;
}
