// Turns what structure/ finds into a queue of statements, which can be taken one at a time. That lets the rewriter wait
// for a handler's promise in the middle of a run of tokens.
import { END_SHIFT } from "../core/packed.ts";
import { endInput, type Run, typeOf } from "../core/run.ts";
import * as Type from "../core/token-types.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { endAt, nextRun, runInputAt } from "../shared/runs.ts";
import { isBlank } from "../shared/syntax.ts";
import { type BlockKind, type Listener, StatementParser } from "../structure/parser.ts";
import { type PlainListener, takePlainStatements } from "../structure/plain-statement.ts";
import { ParserToken, type Span } from "../structure/span.ts";
import { Statement } from "./statement.ts";

export class StatementQueue implements Listener, PlainListener {
  readonly #parser: StatementParser;
  readonly #token = new ParserToken();
  /** In source order. Those before `#taken` have been taken, and the last ones may not be settled yet. */
  #statements: Statement[] = [];
  #taken = 0;
  /** The comments since the last token of the unfinished statement. They are outside it only if a `}` ends it next. */
  #comments: Statement[] = [];
  /** Where the text of the present run starts in the whole input, and where the run's first token does. */
  #offset = 0;
  #runStart = 0;
  /** Where the tokens that have been added end. */
  #end = 0;

  constructor(isBlockContents: boolean) {
    this.#parser = new StatementParser(isBlockContents, this);
  }

  /** The offset up to which all statements are known. */
  get settledEnd(): number {
    return this.#parser.pending ?? this.#end;
  }

  /** Takes the next statement, if it is settled. */
  take(): Statement | undefined {
    if (this.#taken < this.#statements.length) {
      const statement = this.#statements[this.#taken];
      if (this.#parser.isIdle || statement.start < this.settledEnd) {
        this.#taken++;
        return statement;
      }
    }
    if (this.#taken > 0) this.#statements = this.#statements.slice(this.#taken);
    this.#taken = 0;
    return undefined;
  }

  /** Adds all of a string from the offset `start`, and calls `afterRun` whenever there may be more to take. */
  addAll(css: string, start: number, afterRun?: () => void): void {
    const input = runInputAt(css, start, "browser");
    const findRun = defaultFinder(css.length);
    while (input.end < css.length) {
      const runStart = input.end;
      nextRun(input, findRun);
      this.addRun(css, 0, input, runStart);
      afterRun?.();
    }
    endInput(input);
    this.end();
    afterRun?.();
  }

  /** Adds a run of the tokens of `css`, from `start` in it. `css` itself starts at `offset` in the whole input. */
  addRun(css: string, offset: number, run: Run, start: number): void {
    const parser = this.#parser;
    const token = this.#token;
    this.#offset = offset;
    this.#runStart = offset + start;
    token.css = css;
    for (let index = run.first; index < run.limit; index++) {
      if (parser.isIdle) index = takePlainStatements(css, run, index, parser.reader, this);
      if (index === run.limit) break;
      token.type = typeOf(run.tokens[index]);
      if (token.type === Type.WHITESPACE) continue;
      token.start = index > run.first ? endAt(run, index - 1) : start;
      token.end = endAt(run, index);
      token.from = offset + token.start;
      token.to = offset + token.end;
      this.#parse(token);
    }
    this.#end = offset + endAt(run, run.limit - 1);
  }

  /** Takes the end of the input. */
  end(): void {
    this.#token.type = Type.EOF;
    this.#token.from = this.#token.to = this.#end;
    this.#parser.end(this.#end);
    this.#releaseComments();
  }

  #parse(token: ParserToken): void {
    const parser = this.#parser;
    if (token.type === Type.COMMENT) {
      (parser.isInStatement ? this.#comments : this.#statements).push(
        new Statement("comment", token.from, token.to),
      );
      return;
    }
    const isPunctuation = parser.take(token);
    const isStraySemicolon =
      isPunctuation && token.type === Type.SEMICOLON && this.#statements.at(-1)?.end !== token.to;
    if (isStraySemicolon) this.#statements.push(new Statement("semicolon", token.from, token.to));
    if (this.#comments.length > 0) this.#comments = [];
  }

  #releaseComments(): void {
    for (const comment of this.#comments) this.#statements.push(comment);
    if (this.#comments.length > 0) this.#comments = [];
  }

  declaration(span: Span, end: number): void {
    const statement = this.#add("declaration", span, end);
    statement.bodyEnd = span.valueEnd;
    statement.bodyStart = span.hasValue ? span.third : span.valueEnd;
    if (!span.isImportant) return;
    statement.bang = span.bang;
    statement.importantEnd = span.end;
  }

  atRule(span: Span, end: number): void {
    this.#add("at-rule", span, end).bodyStart = span.length > 1 ? span.second : span.end;
    if (this.#token.type === Type.RIGHT_CURLY) this.#releaseComments();
  }

  dropped(span: Span): void {
    const token = this.#token;
    const statement = this.#add("invalid", span, token.type === Type.SEMICOLON ? token.to : span.end);
    // A top-level `--a:{}` ends with its own `}`.
    if (span.end > token.from) statement.ending = "nothing";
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
    statement.isAmbiguous = this.#parser.reader.mayBeValue;
    this.#statements.push(statement);
  }

  close(end: number): void {
    this.#releaseComments();
    this.#statements.push(new Statement("close", this.#token.from, end));
  }

  /** `#add` takes a retracted block's statements back, since they lie inside the statement that it adds next. */
  retract(): void {}

  /** Adds a statement that has no block, and that the present token ends. */
  #add(kind: "declaration" | "at-rule" | "invalid", span: Span, end: number): Statement {
    const statements = this.#statements;
    while (statements.length > 0 && statements[statements.length - 1].start >= span.start) {
      const inner = statements.pop() as Statement;
      // Where the input ends inside `a:{ /* b`, the comment is part of the declaration.
      if (inner.kind !== "close" && this.#token.type === Type.EOF) end = Math.max(end, inner.end);
    }
    const { type, from } = this.#token;
    const statement = new Statement(kind, span.start, end);
    statement.nameEnd = span.firstEnd;
    statement.bodyEnd = span.end;
    statement.stop = from;
    statement.ending = type === Type.SEMICOLON ? "semicolon" : type === Type.EOF ? "input" : "closer";
    statements.push(statement);
    return statement;
  }

  plainRule(run: Run, first: number, opener: number): void {
    const kind = this.#parser.reader.isInKeyframes ? "keyframe" : "rule";
    const statement = new Statement(kind, this.#startOf(run, first), this.#endOf(run, opener));
    statement.bodyEnd = this.#endOf(run, lastNonBlank(run, opener));
    statement.stop = statement.end - 1;
    statement.ending = "block";
    this.#statements.push(statement);
  }

  plainDeclaration(run: Run, first: number, bang: number, stop: number): void {
    const { tokens } = run;
    const last = lastNonBlank(run, bang);
    let value = first + 2;
    while (value <= last && isBlank(typeOf(tokens[value]))) value++;
    const statement = new Statement("declaration", this.#startOf(run, first), this.#endOf(run, stop));
    statement.nameEnd = this.#endOf(run, first);
    statement.bodyStart = this.#endOf(run, value - 1);
    statement.bodyEnd = this.#endOf(run, last);
    if (bang < stop) {
      statement.bang = this.#endOf(run, bang - 1);
      statement.importantEnd = this.#endOf(run, bang + 1);
    }
    statement.stop = statement.end - 1;
    statement.ending = "semicolon";
    this.#statements.push(statement);
    if (typeOf(tokens[stop]) === Type.SEMICOLON) return;

    statement.ending = "closer";
    statement.end = bang < stop ? statement.importantEnd : statement.bodyEnd;
    for (let index = bang < stop ? stop : last + 1; index < stop; index++) {
      if (typeOf(tokens[index]) === Type.COMMENT)
        this.#statements.push(new Statement("comment", this.#startOf(run, index), this.#endOf(run, index)));
    }
  }

  plainClose(run: Run, closer: number): void {
    const end = this.#endOf(run, closer);
    this.#statements.push(new Statement("close", end - 1, end));
  }

  #startOf(run: Run, index: number): number {
    return index > run.first ? this.#endOf(run, index - 1) : this.#runStart;
  }

  #endOf(run: Run, index: number): number {
    return this.#offset + run.origin + (run.tokens[index] >> END_SHIFT);
  }
}

/** The index of the last token before `limit` that is not whitespace or a comment. */
function lastNonBlank({ tokens }: Run, limit: number): number {
  let index = limit - 1;
  while (isBlank(typeOf(tokens[index]))) index--;
  return index;
}
