import type { Idents } from "../../core/input.ts";
import * as Type from "../../core/token-types.ts";
import { asciiLowerCase } from "../../shared/syntax.ts";
import { atRuleSyntax } from "../../structure/at-rules.ts";
import { StructureReader } from "../../structure/reader.ts";
import { PRELUDE, VALUE } from "../../structure/states.ts";
import type { TokenProblem } from "../../tools/diagnose.ts";
import type { Problem } from "../problem.ts";
import { TokenList } from "../token-list.ts";

/**
 * Finds text that was not meant to be lexed as it is, such as a `//` comment. It reports that once, and then fixes the
 * tokens, so that the rest of `check` sees what the author meant.
 */
export interface Recovery {
  /** A quick search for the mistake. It may match in other places too, but it must match wherever the mistake starts. */
  sign: RegExp;
  /** Makes the watcher for one input. */
  watch(state: LexState): Watcher;
}

/** Is called with each token in which any recovery's `sign` matches. If it finds its mistake, it returns the offset to lex on from. */
export type Watcher = (type: number, start: number, end: number) => number | undefined;

/** The descriptors of `@counter-style` that take symbols, which can be written without quotes. */
const SYMBOL_DESCRIPTORS = ["symbols", "additive-symbols", "prefix", "suffix", "negative", "pad"];

/** What has been read of the input so far. */
export class LexState {
  readonly css: string;
  readonly idents: Idents;
  readonly tokens: TokenList;
  readonly recovered: Problem[] = [];
  readonly broken: TokenProblem[] = [];
  /** Where each `lexcade-ignore` comment starts. */
  readonly ignores: number[] = [];
  /** Few inputs need to know their structure while they are lexed, so this catches up only when a recovery asks. */
  readonly #reader = new StructureReader(true);
  #taken = 0;
  readonly #isBlockContents: boolean;

  constructor(css: string, idents: Idents, isBlockContents: boolean) {
    this.#isBlockContents = isBlockContents;
    this.css = css;
    this.idents = idents;
    this.tokens = new TokenList(css);
  }

  /** Whether the next token would start a statement. */
  get isBetweenStatements(): boolean {
    const { tokens } = this;
    const last = tokens.length > 0 ? tokens.type(tokens.length - 1) : Type.SEMICOLON;
    return last === Type.SEMICOLON || last === Type.LEFT_CURLY || last === Type.RIGHT_CURLY;
  }

  /** Whether any tokens may be right here: in a custom property's value, or in an unknown at-rule. */
  get allowsAnything(): boolean {
    const reader = this.#caughtUp();
    if (reader.hasFreeValue || reader.atRule?.isInUnknown) return true;
    return reader.state === PRELUDE && !atRuleSyntax(reader.name);
  }

  get isInFreeValue(): boolean {
    return this.#caughtUp().hasFreeValue;
  }

  get isInValue(): boolean {
    return this.#caughtUp().state === VALUE;
  }

  /** Whether the next token is in the prelude of an at-rule, or in the brackets of a selector. */
  get isInPreludeOrArgument(): boolean {
    const { state, brackets } = this.#caughtUp();
    return state === PRELUDE || (state !== VALUE && brackets > 0);
  }

  /** Whether the next token is in a value in which any character can be a symbol, as in `suffix: X` for a counter. */
  get isInSymbols(): boolean {
    const reader = this.#caughtUp();
    const isInCounterStyle = reader.state === VALUE && reader.atRule?.name === "counter-style";
    return isInCounterStyle && SYMBOL_DESCRIPTORS.includes(asciiLowerCase(reader.name));
  }

  get isInBlock(): boolean {
    return this.#isBlockContents || this.#caughtUp().depth > 0;
  }

  /** Forgets the tokens from this offset on, and their problems. */
  dropFrom(offset: number): void {
    const { tokens } = this;
    while (tokens.length > 0 && tokens.start(tokens.length - 1) >= offset) tokens.length--;
    this.#taken = Math.min(this.#taken, tokens.length);
    for (const list of [this.recovered, this.broken]) while ((list.at(-1)?.start ?? -1) >= offset) list.pop();
  }

  #caughtUp(): StructureReader {
    for (const { css, tokens } = this; this.#taken < tokens.length; this.#taken++)
      this.#reader.take(css, tokens.type(this.#taken), tokens.start(this.#taken), tokens.end(this.#taken));
    return this.#reader;
  }
}
