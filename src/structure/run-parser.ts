// The statement parser for callers that work with offsets. It takes whole runs of tokens, and tries the shortcut first.
import { END_SHIFT, IS_PLAIN } from "../core/packed.ts";
import { endAt, endInput, type Run, type RunFinder, typeOf } from "../core/run.ts";
import { textSource } from "../core/text-source.ts";
import * as Type from "../core/token-types.ts";
import { type Listener, StatementParser } from "./parser.ts";
import { firstNonBlank, lastNonBlank, type PlainListener, takePlainStatements } from "./plain-statement.ts";
import { ParserToken, Span } from "./span.ts";

/** A listener that hears of a little more. All positions are offsets in the whole input. */
export interface RunListener extends Listener {
  /** Any comment outside a plain statement. It may be inside the unfinished statement. */
  comment?(start: number, end: number): void;
  /** Follows each token that was not part of a plain statement, and is not whitespace or a comment. */
  afterToken?(isPunctuation: boolean): void;
  /** Follows the last statement, and the end of the last block. */
  end?(offset: number): void;
}

/** The first run is short, so that `afterRun` can soon adapt to the input. */
const FIRST_RUN_LENGTH = 2048;

export class RunParser implements PlainListener {
  readonly parser: StatementParser;
  /** During a call to the listener, other than for a plain statement, this has the type and the positions of the token that ends the statement. */
  readonly token: ParserToken = new ParserToken();
  /** Where the tokens that have been added end. */
  end = 0;
  readonly #listener: RunListener;
  readonly #plainListener: PlainListener;
  readonly #span = new Span();
  /** Where the text of the present run starts in the whole input. */
  #offset = 0;

  /** Plain statements go to `listener` too, unless there is a `plainListener`. */
  constructor(isBlockContents: boolean, listener: RunListener, plainListener?: PlainListener) {
    this.#plainListener = plainListener ?? this;
    this.parser = new StatementParser(isBlockContents, listener);
    this.#listener = listener;
  }

  /** Parses `css` from `start` to its end. It calls `afterRun` after each run, and at the end. `offset` is as for `addRun`. */
  parseAll(css: string, start: number, findRun: RunFinder, afterRun?: () => void, offset = 0): void {
    const input = textSource(css, start, "browser", findRun);
    while (input.end < css.length) {
      const runStart = input.end;
      input.advance(afterRun && runStart === start ? FIRST_RUN_LENGTH : css.length);
      this.addRun(css, offset, input, runStart);
      afterRun?.();
    }
    endInput(input);
    this.finish();
    afterRun?.();
  }

  /** Adds a run of the tokens of `css`, from `start` in it. `css` itself starts at `offset` in the whole input. */
  addRun(css: string, offset: number, run: Run, start: number): void {
    const { parser, token } = this;
    this.#offset = offset;
    this.end = offset + start;
    this.#plainListener.enterRun?.(this.end, offset + run.origin);
    token.css = css;
    for (let index = run.first; index < run.limit; index++) {
      if (parser.isIdle) index = takePlainStatements(css, run, index, parser.reader, this.#plainListener);
      if (index === run.limit) break;
      token.type = typeOf(run.tokens[index]);
      if (token.type === Type.WHITESPACE) continue;
      token.start = index > run.first ? endAt(run, index - 1) : start;
      token.end = endAt(run, index);
      token.from = offset + token.start;
      token.to = offset + token.end;
      if (token.type === Type.COMMENT) this.#listener.comment?.(token.from, token.to);
      else {
        const isPunctuation = parser.take(token);
        this.#listener.afterToken?.(isPunctuation);
      }
    }
    this.end = offset + endAt(run, run.limit - 1);
  }

  /** Takes the end of the input. */
  finish(): void {
    this.token.type = Type.EOF;
    this.token.from = this.token.to = this.end;
    this.parser.end(this.end);
    this.#listener.end?.(this.end);
  }

  plainRule(run: Run, first: number, opener: number): void {
    const span = this.#span;
    span.length = 1;
    span.start = this.#startOf(run, first);
    span.end = this.#endOf(run, lastNonBlank(run.tokens, opener));
    this.#listener.open(
      span,
      this.parser.reader.isInKeyframes ? "keyframe" : "rule",
      this.#endOf(run, opener - 1),
    );
  }

  plainDeclaration(run: Run, first: number, bang: number, stop: number): void {
    const { tokens } = run;
    const span = this.#span;
    const last = lastNonBlank(tokens, bang);
    const value = firstNonBlank(tokens, first + 2, last);
    span.start = this.#startOf(run, first);
    span.firstEnd = this.#endOf(run, first);
    span.isFirstPlain = (tokens[first] & IS_PLAIN) !== 0;
    // The value counts as one component value, however many it has.
    span.length = 2 + (value <= last ? 1 : 0) + (bang < stop ? 2 : 0);
    span.third = this.#endOf(run, value - 1);
    span.end = span.beforeBang = this.#endOf(run, last);
    span.isImportant = bang < stop;
    if (span.isImportant) {
      span.bang = this.#endOf(run, bang - 1);
      span.end = this.#endOf(run, bang + 1);
    }
    this.#listener.declaration(
      span,
      typeOf(tokens[stop]) === Type.SEMICOLON ? this.#endOf(run, stop) : span.end,
    );
  }

  plainClose(run: Run, closer: number): void {
    this.#listener.close(this.#endOf(run, closer));
  }

  #startOf(run: Run, index: number): number {
    return index > run.first ? this.#endOf(run, index - 1) : this.end;
  }

  #endOf(run: Run, index: number): number {
    return this.#offset + run.origin + (run.tokens[index] >> END_SHIFT);
  }
}
