// Writes what must stand between two statements that were not neighbours, so that both are read as they were: a `;`, the
// closers of whatever the input ends inside, `0;` or an empty comment. It never takes anything back. A statement that
// may still need a `;` waits until the next one shows whether it does.
import { COMMENT, WHITESPACE } from "../../core/token-types.ts";
import { lastToken } from "../../shared/fragment.ts";
import { bomLength } from "../../shared/strings.ts";
import { CHARSET_OPENING, missingCloser } from "../../shared/syntax.ts";
import { separatorAfter } from "../../tools/serialize.ts";
import { IN_BLOCK } from "../guard/place.ts";
import { parseAfter } from "../read/parse.ts";
import { closersOf } from "../records/closers.ts";
import { editedText } from "../records/field-edits.ts";
import { checkWaiting } from "../records/limits.ts";
import { type InputRange, NO_CHANGES, type Sink, Statement } from "../records/statement.ts";

/** The most added whitespace that waits for the next statement. */
const MOST_SPACE = 65_536;

export function declaresEncoding(text: string): boolean {
  return text.startsWith(CHARSET_OPENING);
}

export class Separators {
  /** The statement that the input starts with, if it stays. No other `@charset` of the input may move to its place. */
  first: Statement | undefined = undefined;
  readonly #sink: Sink;
  #isAtStart: boolean;
  /** Whitespace from added text, which goes before that of the next statement. */
  #space = "";
  /** What is not finished: a statement with no `;`, an unclosed comment or a missing `}`, and the comments among them. */
  #waiting: Statement[] = [];
  /** Whether the last statement, apart from comments, was a rule such as `a:{}`. */
  #followsAmbiguousRule = false;
  /**
   * Where the input ends in a top-level selector with no block: that, and the comments after it. Only a `{}` could finish
   * it, and would make it a rule. So it is put aside until the end, and text that is added after it goes before it.
   */
  #aside: Statement[] = [];

  constructor(sink: Sink, isAtStart: boolean) {
    this.#sink = sink;
    this.#isAtStart = isAtStart;
  }

  /** Whether the next statement needs nothing before it. */
  get isIdle(): boolean {
    return (
      this.#waiting.length === 0 &&
      this.#aside.length === 0 &&
      this.#space === "" &&
      !this.#followsAmbiguousRule &&
      !this.#isAtStart
    );
  }

  /** Takes a statement that the visitor was given. */
  keep(statement: Statement, isTopLevel: boolean): void {
    const isLastSelector = statement.kind === "invalid" && isTopLevel && statement.isUnterminated;
    if (isLastSelector || this.#aside.length > 0) this.#putAside(statement);
    else this.#take(statement, statement === this.first);
  }

  /** Takes added statements, with this whitespace before them. They always follow a `;`, even if they are only comments. */
  add(statements: Statement[], space: string, inputRange: InputRange): void {
    this.#finishWaiting();
    this.replace(statements, space, inputRange);
  }

  /** The same, for statements that take the place of another. */
  replace(statements: Statement[], space: string, inputRange: InputRange): void {
    const selector = this.#aside.at(0);
    if (selector) {
      this.#space += selector.space;
      this.#aside[0] = selector.withSpace("");
      inputRange = inputRange.origin.rangeAt(selector.inputStart);
    }
    this.#space += space;
    for (const statement of statements) {
      if (statement.kind === "end") this.#space += statement.space;
      else this.#take(statement.with(statement.changes, statement.inputRange ?? inputRange), true);
    }
    if (this.#space.length <= MOST_SPACE) return;
    this.#take(new Statement("padding", 0, 0).with(NO_CHANGES, inputRange), true);
  }

  /** Writes what is waiting as it is. */
  flush(): void {
    const waiting = this.#waiting;
    for (let i = 0; i < waiting.length; i++) this.#sink.write(waiting[i]);
    // Setting `length` to 0 would free the array's room, which every block of minified CSS needs again.
    while (waiting.length > 0) waiting.pop();
  }

  /** `mayDeclare` says that it is meant to stand at the start, even if it is an `@charset`. */
  #take(statement: Statement, mayDeclare: boolean): void {
    if (this.#space !== "") {
      statement = statement.withSpace(this.#space + statement.space);
      this.#space = "";
    }
    if (this.#isAtStart) this.#guardStart(statement, mayDeclare);
    if (this.#followsAmbiguousRule && !statement.isBlank) statement = this.#keepAmbiguousRule(statement);
    if (this.#waiting.length > 0) this.#settleWaiting(statement);
    if (statement.isAmbiguous && statement.kind === "close") this.#followsAmbiguousRule = true;
    if (this.#waiting.length === 0 && !isUnfinished(statement)) this.#sink.write(statement);
    else checkWaiting(this.#waiting.push(statement), this.#waiting[0].inputStart);
  }

  /** Writes what is waiting, finished or not, unless `next` has to wait with it. */
  #settleWaiting(next: Statement): void {
    const first = this.#waiting[0];
    const { kind } = next;
    // In a style attribute, a stray `}` ends an at-rule too.
    const isEnd =
      kind === "close" ||
      kind === "end" ||
      (kind === "invalid" && first.kind === "at-rule" && next.body[0] === "}");
    if ((!isEnd && !next.isBlank) || (this.#waiting.length === 1 && needsItsWhitespace(first, next)))
      this.#finishWaiting();
    else if (isEnd && !(kind === "close" && isUnfinished(next))) this.flush();
  }

  #finishWaiting(): void {
    if (this.#waiting.length === 0) return;
    this.#waiting = this.#waiting.map((each) => (isUnfinished(each) ? finished(each) : each));
    this.flush();
  }

  #putAside(statement: Statement): void {
    const aside = this.#aside;
    if (aside.length === 1 && needsItsWhitespace(aside[0], statement))
      statement = statement.withSpace(`\n${statement.space}`);
    checkWaiting(aside.push(statement), aside[0].inputStart);
    if (statement.kind !== "end") return;
    for (const each of aside) this.#take(each, true);
  }

  /** Straight after `a:{}`, the end of the block, a `;` or `!important` would make it a declaration. `0;` keeps it a rule. */
  #keepAmbiguousRule(next: Statement): Statement {
    this.#followsAmbiguousRule = false;
    const { kind } = next;
    const endsValue =
      kind === "invalid"
        ? parseAfter(IN_BLOCK, `a:{}${next.body}`)[0].kind !== "rule"
        : kind === "semicolon" || kind === "close" || kind === "end";
    if (!endsValue) return next;
    this.#finishWaiting();
    this.#writeBefore(next, "0;");
    return next.withSpace("");
  }

  /** An empty comment keeps an `@charset` or a U+FEFF away from offset 0, where it would declare an encoding. */
  #guardStart(statement: Statement, mayDeclare: boolean): void {
    this.#isAtStart = false;
    if (statement.kind === "ignored" || statement.space !== "") return;
    const text = editedText(statement);
    if (bomLength(text) > 0 || (declaresEncoding(text) && !mayDeclare)) this.#writeBefore(statement, "/**/");
  }

  #writeBefore(next: Statement, separator: string): void {
    const [statement] = parseAfter(IN_BLOCK, separator);
    this.#sink.write(statement.with(statement.changes, next.rangeAt(next.inputStart)).withSpace(next.space));
  }
}

function isUnfinished(statement: Statement): boolean {
  const { kind } = statement;
  if (statement.changes.suffix !== "") return false;
  if (kind === "close") return statement.start === statement.end;
  return kind === "comment" ? missingCloser(statement.body, COMMENT, 0) !== "" : statement.isUnterminated;
}

/** The statement with all that closes it. */
function finished(statement: Statement): Statement {
  const { kind, changes, end } = statement;
  const closers = kind === "close" ? "}" : closersOf(editedText(statement), statement.isCutAt(end));
  return statement.with({ ...changes, suffix: statement.isUnterminated ? `${closers};` : closers });
}

/** Whether the statement's last token would run on into `next`, as a bad string does once its newline has been removed. */
function needsItsWhitespace(statement: Statement, next: Statement): boolean {
  const wereNeighbours =
    (statement.inputRange && statement.source) === (next.inputRange && next.source) &&
    statement.end === next.spaceStart &&
    next.changes.space === undefined;
  if (wereNeighbours || !statement.isUnterminated || statement.isCutAt(statement.end)) return false;
  const text = editedText(statement);
  return lastToken(text)[0] !== WHITESPACE && separatorAfter(text, `${next.space}}`) !== "";
}
