// Goes through the statements, and runs the rules on each one that has no broken token or unmatched bracket.
import * as Type from "../core/token-types.ts";
import { ImportOrder } from "../structure/import-order.ts";
import { Blocks } from "./brackets/blocks.ts";
import { BrokenTokens } from "./brackets/broken-tokens.ts";
import { unmatchedBracket } from "./brackets/pairing.ts";
import type { Ignored } from "./ignored.ts";
import type { Problem } from "./problem.ts";
import type { LexState } from "./recovery/recovery.ts";
import { type CheckRule, type Findings, LACKS_OPENER, type RuleContext } from "./rule.ts";
import { invalidDeclaration } from "./rules/invalid-declaration.ts";
import { invalidImportant } from "./rules/invalid-important.ts";
import { invalidPrelude } from "./rules/invalid-prelude.ts";
import { invalidSelector } from "./rules/invalid-selector.ts";
import { misplacedImport } from "./rules/misplaced-import.ts";
import { missingBlock } from "./rules/missing-block.ts";
import { missingSemicolon } from "./rules/missing-semicolon.ts";
import { straySemicolon } from "./rules/stray-semicolon.ts";
import { type MeantStatement, MeantStatements } from "./statements.ts";

/** The rules for each shape of statement. Only the first that finds anything is reported, so the likelier causes come first. */
const applyRules: CheckRule = (statement, context) => {
  switch (statement.shape) {
    case "declaration":
      return (
        missingBlock(statement, context) ??
        missingSemicolon(statement, context) ??
        invalidDeclaration(statement, context) ??
        invalidImportant(statement, context)
      );
    case "rule":
      return missingSemicolon(statement, context) ?? invalidSelector(statement, context);
    case "at-rule":
      return (
        straySemicolon(statement, context) ??
        missingBlock(statement, context) ??
        missingSemicolon(statement, context) ??
        misplacedImport(statement, context) ??
        invalidPrelude(statement, context)
      );
    case "loose":
      return straySemicolon(statement, context) ?? missingBlock(statement, context);
    case "empty":
      return straySemicolon(statement, context);
  }
};

export class Walk {
  readonly #context: RuleContext & { blocks: Blocks; imports: ImportOrder; variables: Set<string> };
  readonly #statements: MeantStatements;
  readonly #broken: BrokenTokens;
  readonly #ignored: Ignored;
  readonly #recovered: Problem[];
  #recoveredPassed = 0;
  readonly #problems: Problem[] = [];

  constructor({ css, tokens, recovered, broken }: LexState, isBlockContents: boolean, ignored: Ignored) {
    this.#context = {
      css,
      tokens,
      blocks: new Blocks(tokens, isBlockContents),
      imports: new ImportOrder(),
      variables: new Set(),
    };
    this.#statements = new MeantStatements(tokens);
    this.#broken = new BrokenTokens(css, broken);
    this.#ignored = ignored;
    this.#recovered = recovered;
  }

  run(): Problem[] {
    const { blocks, imports } = this.#context;
    for (let followsMistake = false; ; ) {
      const statement = this.#statements.next(blocks.isTopLevel, blocks.holdsOnlyRules);
      const { stopType } = statement;
      this.#ignored.follow(statement);
      // The second `;` of `a{};;` is part of the same mistake as the first, and so is the `{` of `a;{}`.
      const isSound: boolean =
        !(followsMistake && statement.first === statement.stop) && this.#check(statement);
      followsMistake = !isSound && stopType === Type.SEMICOLON;
      if (isSound) imports.add(this.#statements.reader, statement.event);
      if (statement.atRule === "value") this.#defineVariables(statement);

      if (stopType === Type.LEFT_CURLY) blocks.open(statement, isSound);
      else if (stopType === Type.RIGHT_CURLY) this.#add(blocks.close(statement));
      else if (stopType === Type.EOF) return this.#finish(statement);
    }
  }

  /** Reports what is wrong with a statement, and returns true if nothing is. */
  #check(statement: MeantStatement): boolean {
    const { blocks } = this.#context;
    const { shape, fault } = statement;
    const isEmpty = statement.first === statement.stop;
    if (!isEmpty) blocks.enter(statement);
    const hiddenOpeners = isEmpty ? undefined : this.#broken.openersBefore(statement.stopRange.start);
    // A mistake that was found while lexing has been reported, and probably causes anything else that is wrong here.
    const isExplained = this.#holdsRecovered(statement) || hiddenOpeners !== undefined;
    const count = this.#problems.length;
    if (!isExplained) this.#add(fault ?? this.#findingsIn(statement));
    if (!isEmpty)
      blocks.noteClues(
        statement,
        fault || this.#problems.length === count ? undefined : this.#problems[count],
      );

    if (hiddenOpeners) blocks.expectClosers(hiddenOpeners);
    else if ((isExplained || fault) && shape === "loose" && !blocks.lacksOpener) blocks.expectClosers();
    return !isExplained && this.#problems.length === count;
  }

  /** `@value a: 1px` defines `a`, and `@value a, b as c from "d.css"` defines the names that it lists. */
  #defineVariables({ first, stop }: MeantStatement): void {
    const { tokens, variables } = this.#context;
    for (let index = first + 1; index < stop && tokens.type(index) !== Type.COLON; index++)
      if (tokens.type(index) === Type.IDENT) variables.add(tokens.text(index));
  }

  #holdsRecovered({ start, stopRange }: MeantStatement): boolean {
    const recovered = this.#recovered;
    while (this.#recoveredPassed < recovered.length && recovered[this.#recoveredPassed].start < start)
      this.#recoveredPassed++;
    return (
      this.#recoveredPassed < recovered.length && recovered[this.#recoveredPassed].start < stopRange.start
    );
  }

  #findingsIn(statement: MeantStatement): Findings {
    const isInLostBlock =
      statement.shape === "loose" && statement.value !== undefined && this.#context.blocks.lacksOpener;
    return statement.isOpaque || isInLostBlock ? undefined : applyRules(statement, this.#context);
  }

  #finish(last: MeantStatement): Problem[] {
    if (this.#broken.hideClosers) return this.#problems;
    const suspects = this.#context.blocks.unclosed(last.fault !== undefined);
    for (const { opener } of suspects) this.#add(unmatchedBracket(this.#context.css, opener));
    const explained = new Set(suspects.map(({ symptom }) => symptom));
    return this.#problems.filter((found) => !explained.has(found));
  }

  #add(findings: Findings): void {
    if (!findings) return;
    for (const found of Array.isArray(findings) ? findings : [findings]) {
      if (found === LACKS_OPENER) this.#context.blocks.expectClosers();
      else this.#problems.push(found);
    }
  }
}
