// Finds which brace is missing or extra. Counting alone cannot: in `a { b { } c { }`, any of the blocks could be the one
// that lacks its `}`, and the count fails only at the end of the input. So this notes clues on the way, such as a rule
// that is indented no further than the block around it. It uses them only if the count does fail.
import * as Type from "../../core/token-types.ts";
import { type Contents, contentsOf, holdsOnlyRules } from "../../structure/at-rules.ts";
import { indentAt, MID_LINE } from "../layout.ts";
import { type Problem, problem, type TextRange } from "../problem.ts";
import type { MeantStatement } from "../statements.ts";
import type { TokenList } from "../token-list.ts";
import { unmatchedBracket } from "./pairing.ts";

const EXTRA_CLOSER = 'this "}" is one too many, so browsers drop the next rule';
const MAX_DEPTH = 100_000;

/** A block that may have lost its `}`. */
interface Suspect {
  opener: TextRange;
  /** A weak clue, such as a rule inside a rule, is also found in correct stylesheets that use nesting. */
  isStrong: boolean;
  /** A problem that the missing `}` would explain. If the `}` is reported, this is not. */
  symptom?: Problem;
}

export interface Block {
  /** The statement whose `{` opened it. */
  head: MeantStatement;
  /** Whether declarations cannot stand in it, as in a top-level `@media`. */
  holdsOnlyRules: boolean;
  /** What browsers read in it. */
  contents: Contents;
  /** Whether a selector inside it can start with a combinator. */
  allowsRelative: boolean;
  /** The indentation of the line on which its head starts. */
  indent: number;
  /** How many statements it has so far. */
  statements: number;
  /** Whether its first statement is indented no further than its head. If so, indentation is no clue here. */
  isFlat: boolean;
  /** The block that most likely lacks a `}`: this one, or one that was closed inside it. Of equals, the first wins. */
  suspect?: Suspect;
}

export class Blocks {
  /** The innermost open block. */
  current: Block | undefined = undefined;
  readonly #css: string;
  readonly #tokens: TokenList;
  readonly #isBlockContents: boolean;
  readonly #open: Block[] = [];
  /** The indentation of the last statement or `}` that started a line. */
  #indent = 0;
  /** How many `{` were reported as missing, whose `}` may yet come. */
  #missingOpeners = 0;
  /** Once a top-level rule is indented no more than this, those `}` are no longer expected. */
  #outerIndent = 0;
  /** A `}` after which the lines are still indented as if its block were open. If there is one too many, this is it. */
  #earlyCloser?: TextRange;

  constructor(tokens: TokenList, isBlockContents: boolean) {
    this.#css = tokens.css;
    this.#tokens = tokens;
    this.#isBlockContents = isBlockContents;
  }

  get isTopLevel(): boolean {
    return this.#open.length === 0 && !this.#isBlockContents;
  }

  get holdsOnlyRules(): boolean {
    return this.current?.holdsOnlyRules ?? !this.#isBlockContents;
  }

  /** Whether a `{` has been reported as missing. The declarations of its block then seem to stand among rules. */
  get lacksOpener(): boolean {
    return this.#missingOpeners > 0;
  }

  /** Notes that this many `{` may be missing here, so that their `}` are not reported as well. */
  expectClosers(count = 1): void {
    const outermost = this.#open.at(0);
    this.#outerIndent = outermost ? outermost.indent - (outermost.isFlat ? 1 : 0) : this.#indent;
    this.#missingOpeners += count;
  }

  /** Notes how a statement that is not empty is indented. */
  enter({ indent, shape, value }: MeantStatement): void {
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

  /** Looks in a statement for clues that the block around it lacks a `}`. `found` is the statement's problem, if any. */
  noteClues(statement: MeantStatement, found: Problem | undefined): void {
    const block = this.current;
    const isRule = statement.stopType === Type.LEFT_CURLY;
    if (!block || !(isRule || statement.hasBlock)) return;
    const { indent } = statement;
    const isOutdented = indent !== MID_LINE && indent <= block.indent;
    // As in `a { top: 0 b { left: 0 }`, where the last declaration runs into the next rule.
    const symptom = statement.value !== undefined && !block.holdsOnlyRules ? found : undefined;
    if (symptom || (isRule && isOutdented && !block.isFlat)) markSuspect(block, true, symptom);
    else if (!block.holdsOnlyRules && indent <= block.indent) {
      const isBareRule = statement.shape === "rule" && !statement.hasAmpersand;
      if (isBareRule || (statement.hasBlock && !statement.fault)) markSuspect(block, false);
    }
  }

  /** Opens a block. If its head has a mistake, it is not known what the block should hold, so it may hold anything. */
  open(head: MeantStatement, isHeadSound: boolean): void {
    if (this.#open.length === MAX_DEPTH)
      throw new RangeError(`blocks are open to a depth of over ${MAX_DEPTH}`);
    const holds = head.syntax?.block;
    const outer = this.current?.contents ?? (this.#isBlockContents ? "both" : "rules");
    const contents = contentsOf(head.atRule, outer);
    const isGroup = holds === "group" || holds === "keyframes";
    this.current = {
      head,
      holdsOnlyRules: isGroup && holdsOnlyRules(contents) && isHeadSound,
      contents,
      allowsRelative: !isGroup || (this.current?.allowsRelative ?? this.#isBlockContents),
      indent: this.#indent,
      statements: 0,
      isFlat: false,
    };
    this.#open.push(this.current);
  }

  /** Takes the `}` that ends a statement. Gives a problem if it is one too many. */
  close({ stop: index, stopRange: stop }: MeantStatement): Problem | undefined {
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

  #takeExtraCloser(closer: TextRange, indent: number): Problem | undefined {
    const early = this.#earlyCloser;
    this.#earlyCloser = undefined;
    if (this.#missingOpeners > 0) {
      this.#missingOpeners--;
      return undefined;
    }
    const range = indent === 0 ? (early ?? closer) : closer;
    return this.#isBlockContents
      ? unmatchedBracket(this.#css, range)
      : problem("stray-closer", EXTRA_CLOSER, range);
  }

  /**
   * At the end of the input, returns a suspect for each `}` that is missing. Open blocks with no clue in them count as
   * one mistake, since the input was probably cut short. `isCutInside` says that the last statement has an unclosed
   * bracket, whose report covers that already.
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
