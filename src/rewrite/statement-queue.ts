// Turns what structure/ finds into a queue of statements, which can be taken one at a time. That lets the rewriter wait
// for a handler's promise in the middle of a run of tokens.
import * as Type from "../core/token-types.ts";
import type { BlockKind } from "../structure/parser.ts";
import { type RunListener, RunParser } from "../structure/run-parser.ts";
import type { Span } from "../structure/span.ts";
import { Statement } from "./statement.ts";

export class StatementQueue implements RunListener {
  /** Give the input to this. */
  readonly input: RunParser;
  /** In source order. Those before `#taken` have been taken, and the last ones may not be settled yet. */
  #statements: Statement[] = [];
  #taken = 0;
  /** The comments since the last token of the unfinished statement. They are outside it, unless it has more tokens. */
  #comments: Statement[] = [];

  constructor(isBlockContents: boolean) {
    this.input = new RunParser(isBlockContents, this);
  }

  /** The offset up to which all statements are known. */
  get settledEnd(): number {
    return this.input.parser.pending ?? this.input.end;
  }

  /** Takes the next statement, if it is settled. */
  take(): Statement | undefined {
    if (this.#taken < this.#statements.length) {
      const statement = this.#statements[this.#taken];
      if (this.input.parser.isIdle || statement.start < this.settledEnd) {
        this.#taken++;
        return statement;
      }
    }
    if (this.#taken > 0) this.#statements = this.#statements.slice(this.#taken);
    this.#taken = 0;
    return undefined;
  }

  comment(start: number, end: number): void {
    (this.input.parser.isInStatement ? this.#comments : this.#statements).push(
      new Statement("comment", start, end),
    );
  }

  afterToken(isPunctuation: boolean): void {
    const { type, from, to } = this.input.token;
    const isStraySemicolon = isPunctuation && type === Type.SEMICOLON && this.#statements.at(-1)?.end !== to;
    if (isStraySemicolon) this.#statements.push(new Statement("semicolon", from, to));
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
    const statement = new Statement(kind, isEmpty ? opener : span.start, opener + 1);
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
    while (statements.length > 0 && statements[statements.length - 1].start >= span.start) {
      const inner = statements.pop() as Statement;
      // Where the input ends inside `a:{ /* b`, the comment is part of the declaration.
      if (type === Type.EOF && inner.kind !== "close") end = Math.max(end, inner.end);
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
