// Makes statements of what structure/plain-statement.ts finds. `RunParser` can describe those too, but going through its
// `Span` makes a rewrite a twentieth slower.
import { END_SHIFT, IS_PLAIN } from "../../core/packed.ts";
import { type Run, typeOf } from "../../core/run.ts";
import * as Type from "../../core/token-types.ts";
import { firstNonBlank, lastNonBlank, type PlainListener } from "../../structure/plain-statement.ts";
import type { InputSlice } from "../records/input-slice.ts";
import { type Sink, Statement } from "../records/statement.ts";

export class PlainStatements implements PlainListener {
  /** It must have the input from `end` on. */
  source: InputSlice;
  /** Where the last statement that was passed on ends. */
  end = 0;
  /** Whether to make one record of neighbouring declarations. That makes a visitor of rules up to a fifth faster. */
  joinsDeclarations = false;
  /** The last such record. It can grow until the run ends, since no stage reads it before that. */
  #joined: Statement | undefined = undefined;
  readonly #sink: Sink;
  /** Where the present run starts in the whole input, and its origin there. */
  #start = 0;
  #origin = 0;

  constructor(source: InputSlice, sink: Sink) {
    this.source = source;
    this.#sink = sink;
  }

  /** Passes on the next statement of the input, plain or not. */
  write(statement: Statement): void {
    statement.source = this.source;
    statement.spaceStart = this.end;
    this.end = statement.end;
    this.#sink.write(statement);
  }

  enterRun(start: number, origin: number): void {
    this.#start = start;
    this.#origin = origin;
    this.#joined = undefined;
  }

  plainRule(run: Run, first: number, opener: number): void {
    const { tokens } = run;
    const statement = new Statement("rule", this.#startOf(run, first), this.#endOf(tokens, opener));
    statement.bodyEnd = this.#endOf(tokens, lastNonBlank(tokens, opener));
    statement.stop = statement.end - 1;
    statement.ending = "block";
    this.write(statement);
  }

  plainDeclaration(run: Run, first: number, bang: number, stop: number): void {
    const { tokens } = run;
    const hasSemicolon = typeOf(tokens[stop]) === Type.SEMICOLON;
    const stopEnd = this.#endOf(tokens, stop);
    if (this.joinsDeclarations && hasSemicolon) {
      if (this.#joined?.end !== this.end) this.#startJoined(this.#startOf(run, first));
      this.end = (this.#joined as Statement).end = stopEnd;
      return;
    }
    const last = lastNonBlank(tokens, bang);
    const bodyEnd = this.#endOf(tokens, last);
    const importantEnd = bang < stop ? this.#endOf(tokens, bang + 1) : 0;
    const statement = new Statement(
      "declaration",
      this.#startOf(run, first),
      hasSemicolon ? stopEnd : importantEnd || bodyEnd,
    );
    statement.nameEnd = this.#endOf(tokens, first);
    statement.isNamePlain = (tokens[first] & IS_PLAIN) !== 0;
    statement.bodyStart = this.#endOf(tokens, firstNonBlank(tokens, first + 2, last) - 1);
    statement.bodyEnd = bodyEnd;
    statement.bang = bang < stop ? this.#endOf(tokens, bang - 1) : 0;
    statement.importantEnd = importantEnd;
    statement.stop = stopEnd - 1;
    statement.ending = hasSemicolon ? "semicolon" : "closer";
    this.write(statement);
    if (!hasSemicolon && bang === stop && last + 1 < stop) this.#addComments(tokens, last + 1, stop);
  }

  plainClose({ tokens }: Run, closer: number): void {
    const end = this.#endOf(tokens, closer);
    this.write(new Statement("close", end - 1, end));
  }

  #startJoined(start: number): void {
    this.#joined = new Statement("declarations", start, start);
    this.#joined.ending = "semicolon";
    this.write(this.#joined);
  }

  /** After a last declaration with no `;`, comments are statements of their own. */
  #addComments(tokens: Int32Array, index: number, limit: number): void {
    for (; index < limit; index++) {
      if (typeOf(tokens[index]) === Type.COMMENT)
        this.write(new Statement("comment", this.#endOf(tokens, index - 1), this.#endOf(tokens, index)));
    }
  }

  #startOf(run: Run, index: number): number {
    return index > run.first ? this.#endOf(run.tokens, index - 1) : this.#start;
  }

  #endOf(tokens: Int32Array, index: number): number {
    return this.#origin + (tokens[index] >> END_SHIFT);
  }
}
