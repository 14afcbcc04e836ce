// Turns what structure/ finds into statements, and passes them on once no later text can change them.
import * as Type from "../../core/token-types.ts";
import type { BlockKind } from "../../structure/parser.ts";
import { type RunListener, RunParser } from "../../structure/run-parser.ts";
import type { Span } from "../../structure/span.ts";
import type { InputSlice } from "../records/input-slice.ts";
import { checkWaiting } from "../records/limits.ts";
import { type Sink, Statement } from "../records/statement.ts";
import { PlainStatements } from "./plain-statements.ts";

export class StatementReader implements RunListener {
  /** Give the input to this. */
  readonly input: RunParser;
  /** All statements leave through this. */
  readonly output: PlainStatements;
  /** Those that are not settled yet, in source order. */
  #statements: Statement[] = [];
  /** The comments since the last token of the unfinished statement. They are outside it, unless it has more tokens. */
  #comments: Statement[] = [];
  /** Whether the next statement includes the last block, which was not a rule after all. */
  #isRetracted = false;

  constructor(isBlockContents: boolean, source: InputSlice, sink: Sink) {
    this.output = new PlainStatements(source, sink);
    this.input = new RunParser(isBlockContents, this, this.output);
  }

  /** The offset up to which all statements are known. */
  get settledEnd(): number {
    return this.input.parser.pending ?? this.input.end;
  }

  /** Notes that the output starts with a byte-order mark. Its length is 0 if a decoder has taken it out of the input. */
  byteOrderMark(length: number): void {
    this.output.write(new Statement("ignored", 0, length));
    this.input.end = length;
  }

  end(offset: number): void {
    this.#statements.push(new Statement("end", offset, offset));
    this.#passSettled();
  }

  comment(start: number, end: number): void {
    (this.input.parser.isInStatement ? this.#comments : this.#statements).push(
      new Statement("comment", start, end),
    );
    this.#passSettled();
  }

  afterToken(isPunctuation: boolean): void {
    const { type, from, to } = this.input.token;
    if (isPunctuation && type === Type.SEMICOLON && this.#statements.at(-1)?.end !== to)
      this.#statements.push(new Statement("semicolon", from, to));
    else if ((type === Type.CDO || type === Type.CDC) && !this.input.parser.isInStatement)
      this.#statements.push(new Statement("ignored", from, to));
    if (this.#comments.length > 0) this.#comments = [];
    if (this.#statements.length > 0) this.#passSettled();
  }

  #passSettled(): void {
    const statements = this.#statements;
    const { pending } = this.input.parser;
    let count = 0;
    while (count < statements.length && (pending === undefined || statements[count].start < pending))
      this.output.write(statements[count++]);
    if (count > 0) this.#statements = statements.slice(count);
    checkWaiting(this.#statements.length + this.#comments.length, pending ?? 0);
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

  retract(): void {
    this.#isRetracted = true;
  }

  /** Adds a statement that has no block, and that the present token ends. */
  #add(kind: "declaration" | "at-rule" | "invalid", span: Span, end: number): Statement {
    const { type, from } = this.input.token;
    const statement = new Statement(kind, span.start, end);
    statement.nameEnd = span.firstEnd;
    statement.bodyEnd = span.end;
    statement.stop = from;
    statement.ending = type === Type.SEMICOLON ? "semicolon" : type === Type.EOF ? "input" : "closer";
    if (this.#isRetracted) this.#takeBackInside(statement);
    this.#statements.push(statement);
    if (this.#comments.length > 0) this.#addCommentsFrom(statement.end);
    return statement;
  }

  /** Takes back the statements of a retracted block, which lie inside this one. */
  #takeBackInside(statement: Statement): void {
    const statements = this.#statements;
    this.#isRetracted = false;
    let isInBraces = false;
    while (statements.length > 0 && statements[statements.length - 1].start >= statement.start) {
      const inner = statements.pop() as Statement;
      if (inner.kind === "close") isInBraces ||= inner.start === inner.end;
      // Where the input ends inside `a:{ /* b`, the comment is part of the declaration.
      else if (isInBraces) statement.end = Math.max(statement.end, inner.end);
      else if (inner.kind === "comment") this.#comments.push(inner);
    }
    this.#comments.sort((a, b) => a.start - b.start);
  }

  #addCommentsFrom(offset: number): void {
    for (const comment of this.#comments) if (comment.start >= offset) this.#statements.push(comment);
    this.#comments = [];
  }
}
