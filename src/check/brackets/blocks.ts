// Counting shows that a brace is missing or extra, but not where: the wrong ones pair up, and the count fails
// far from the mistake. So this keeps the clues that it passes, and uses them only if the count does fail.
import * as Type from "../../core/token-types.ts";
import { indentAt, MID_LINE } from "../layout.ts";
import { type Problem, problem, type Range } from "../problem.ts";
import type { Statement } from "../statements.ts";
import type { TokenTable } from "../token-table.ts";
import { unmatchedBracket } from "./pairing.ts";

const EXTRA_CLOSER = 'this "}" is one too many, so browsers drop the next rule';
const MAX_DEPTH = 100_000;

/** A block that may have lost its `}`. */
interface Suspect {
  opener: Range;
  /** A weak clue is something that stylesheets which use nesting do on purpose. */
  isStrong: boolean;
  /** A problem that the lost `}` would explain. */
  symptom?: Problem;
}

export interface Block {
  /** The statement whose `{` opened it. */
  head: Statement;
  holdsOnlyRules: boolean;
  /** Whether declarations can stand in the `@media` and like rules inside it. */
  isInStyle: boolean;
  /** Whether a selector inside it can start with a combinator. */
  allowsRelative: boolean;
  /** That of the line on which its head starts. */
  indent: number;
  /** How many statements it has so far, and whether the first is indented no further than the block. */
  statements: number;
  isFlat: boolean;
  /** The first of the best suspects: this block, or one that was closed inside it. */
  suspect?: Suspect;
}

export class Blocks {
  /** The innermost open block. */
  current: Block | undefined = undefined;
  readonly #css: string;
  readonly #tokens: TokenTable;
  readonly #isInBlock: boolean;
  readonly #open: Block[] = [];
  /** The indentation of the last statement or `}` that started a line. */
  #indent = 0;
  /** How many `{` were reported as missing, whose `}` may yet come. */
  #missingOpeners = 0;
  /** A top-level rule that is indented no more than this shows that they will not. */
  #outerIndent = 0;
  /** A `}` that closed a block though the indentation goes on. */
  #earlyCloser?: Range;

  constructor(tokens: TokenTable, isInBlock: boolean) {
    this.#css = tokens.css;
    this.#tokens = tokens;
    this.#isInBlock = isInBlock;
  }

  get isTopLevel(): boolean {
    return this.#open.length === 0 && !this.#isInBlock;
  }

  get holdsOnlyRules(): boolean {
    return this.current?.holdsOnlyRules ?? !this.#isInBlock;
  }

  /** While this holds, declarations among rules are only the effect of a mistake that has been reported. */
  get lacksOpener(): boolean {
    return this.#missingOpeners > 0;
  }

  /** Notes that this many `{` may be missing here, so that their `}` are no further mistakes. */
  expectClosers(count = 1): void {
    const outermost = this.#open.at(0);
    this.#outerIndent = outermost ? outermost.indent - (outermost.isFlat ? 1 : 0) : this.#indent;
    this.#missingOpeners += count;
  }

  /** Notes how a statement that is not empty is indented. */
  enter({ indent, shape, value }: Statement): void {
    if (indent !== MID_LINE) this.#indent = indent;
    const block = this.current;
    if (block) {
      if (++block.statements === 1) block.isFlat = indent !== MID_LINE && indent <= block.indent;
      return;
    }
    const isDeclaration = value !== undefined && shape !== "rule";
    if (indent !== MID_LINE && indent <= this.#outerIndent && !isDeclaration) this.#missingOpeners = 0;
    if (indent === 0) this.#earlyCloser = undefined;
  }

  /** Looks in that statement for clues that its block has lost a `}`. `found` is its problem, if it has one. */
  noteClues(statement: Statement, found: Problem | undefined): void {
    const block = this.current;
    const isRule = statement.stopType === Type.LEFT_CURLY;
    if (!block || !(isRule || statement.hasBlock)) return;
    const { indent } = statement;
    const isOutdented = indent !== MID_LINE && indent <= block.indent;
    // The block's last declaration runs into the rule after it.
    const symptom = statement.value !== undefined && !block.holdsOnlyRules ? found : undefined;
    if (symptom || (isRule && isOutdented && !block.isFlat)) markSuspect(block, true, symptom);
    else if (!block.holdsOnlyRules && indent <= block.indent) {
      const isBareRule = statement.shape === "rule" && !statement.hasAmpersand;
      if (isBareRule || (statement.hasBlock && !statement.fault)) markSuspect(block, false);
    }
  }

  /** After a head with a mistake, it is not known what the block should hold. */
  open(head: Statement, isHeadSound: boolean): void {
    if (this.#open.length === MAX_DEPTH)
      throw new RangeError(`blocks are open to a depth of over ${MAX_DEPTH}`);
    const holds = head.syntax?.block;
    const wasInStyle = this.current?.isInStyle ?? this.#isInBlock;
    const isGroup = holds === "group" || holds === "keyframes";
    this.current = {
      head,
      holdsOnlyRules: isGroup && !wasInStyle && isHeadSound,
      isInStyle: wasInStyle || !(isGroup || holds === "scoped"),
      allowsRelative: !isGroup || (this.current?.allowsRelative ?? this.#isInBlock),
      indent: this.#indent,
      statements: 0,
      isFlat: false,
    };
    this.#open.push(this.current);
  }

  /** Takes the `}` that ends a statement. Gives a problem if it is one too many. */
  close({ stop: index, stopRange: stop }: Statement): Problem | undefined {
    const indent = indentAt(this.#css, stop.start);
    if (indent !== MID_LINE) this.#indent = indent;
    const block = this.#open.pop();
    this.current = this.#open.length > 0 ? this.#open[this.#open.length - 1] : undefined;
    if (!block) return this.#takeExtraCloser(stop, indent);
    if (indent !== MID_LINE && indent < block.indent) markSuspect(block, true);
    if (this.#indent > block.indent && indentAt(this.#css, this.#tokens.start(index + 1)) > block.indent)
      this.#earlyCloser ??= stop;
    const outer = this.current;
    if (outer && block.suspect) keepBetter(outer, block.suspect);
    return undefined;
  }

  #takeExtraCloser(closer: Range, indent: number): Problem | undefined {
    const early = this.#earlyCloser;
    this.#earlyCloser = undefined;
    if (this.#missingOpeners > 0) {
      this.#missingOpeners--;
      return undefined;
    }
    const range = indent === 0 ? (early ?? closer) : closer;
    return this.#isInBlock
      ? unmatchedBracket(this.#css, range)
      : problem("stray-closer", EXTRA_CLOSER, range);
  }

  /**
   * At the end of the text, gives a suspect for each `}` that is missing. Blocks with no clue in them count as
   * one mistake: the text was cut short. `isCutInside` says that this has been reported.
   */
  unclosed(isCutInside: boolean): Suspect[] {
    const innermost = this.current;
    if (innermost && !isCutInside && !innermost.head.fault) markSuspect(innermost, false);
    return this.#open.flatMap(({ suspect }) => suspect ?? []);
  }
}

function markSuspect(block: Block, isStrong: boolean, symptom?: Problem): void {
  keepBetter(block, { opener: block.head.stopRange, isStrong, symptom });
}

function keepBetter(block: Block, suspect: Suspect): void {
  if (!block.suspect || (suspect.isStrong && !block.suspect.isStrong)) block.suspect = suspect;
}
