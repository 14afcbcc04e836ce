// Goes through the statements, and asks each kind of mistake about those that are sound.
import * as Type from "../core/token-types.ts";
import { ImportOrder } from "../structure/import-order.ts";
import { Blocks } from "./brackets/blocks.ts";
import { BrokenTokens } from "./brackets/broken-tokens.ts";
import { missingBlock } from "./brackets/missing-block.ts";
import { unmatchedBracket } from "./brackets/pairing.ts";
import type { Ignored } from "./ignored.ts";
import { invalidDeclaration } from "./kinds/invalid-declaration.ts";
import { invalidImportant } from "./kinds/invalid-important.ts";
import { invalidSelector } from "./kinds/invalid-selector.ts";
import { misplacedImport } from "./kinds/misplaced-import.ts";
import { missingSemicolon } from "./kinds/missing-semicolon.ts";
import { missingSpace } from "./kinds/missing-space.ts";
import { straySemicolon } from "./kinds/stray-semicolon.ts";
import type { Problem } from "./problem.ts";
import type { Kind, Scene } from "./scene.ts";
import type { Draft } from "./slips/draft.ts";
import { type Statement, Statements } from "./statements.ts";

/** For each shape of statement, what can be wrong. The first kind that finds anything has found the cause. */
const KINDS: Record<Statement["shape"], Kind[]> = {
  "at-rule": [straySemicolon, missingBlock, missingSemicolon, misplacedImport, missingSpace],
  rule: [missingSemicolon, invalidSelector],
  declaration: [missingBlock, missingSemicolon, invalidDeclaration, invalidImportant],
  loose: [straySemicolon, missingBlock],
  empty: [straySemicolon],
};

export class Walk {
  readonly #scene: Scene;
  readonly #statements: Statements;
  readonly #broken: BrokenTokens;
  readonly #ignored: Ignored;
  readonly #slips: Problem[];
  #slipsPassed = 0;
  readonly #problems: Problem[] = [];

  constructor({ css, tokens, slips, broken }: Draft, isInBlock: boolean, ignored: Ignored) {
    this.#scene = { css, tokens, blocks: new Blocks(tokens, isInBlock), imports: new ImportOrder() };
    this.#statements = new Statements(tokens);
    this.#broken = new BrokenTokens(css, broken);
    this.#ignored = ignored;
    this.#slips = slips;
  }

  run(): Problem[] {
    const { blocks, imports } = this.#scene;
    for (let followsMistake = false; ; ) {
      const statement = this.#statements.next(blocks.isTopLevel, blocks.holdsOnlyRules);
      const { stopType } = statement;
      this.#ignored.follow(statement);
      // The second `;` of `a{};;` is part of the same mistake as the first, and so is the `{` of `a;{}`.
      const isSound: boolean =
        !(followsMistake && statement.first === statement.stop) && this.#check(statement);
      followsMistake = !isSound && stopType === Type.SEMICOLON;
      if (isSound) imports.add(this.#statements.reader, statement.event);

      if (stopType === Type.LEFT_CURLY) blocks.open(statement, isSound);
      else if (stopType === Type.RIGHT_CURLY) this.#add(blocks.close(statement));
      else if (stopType === Type.EOF) return this.#finish(statement);
    }
  }

  /** Reports what is wrong with a statement, and tells whether it is sound. */
  #check(statement: Statement): boolean {
    const { blocks } = this.#scene;
    const { shape, fault } = statement;
    const isEmpty = statement.first === statement.stop;
    if (!isEmpty) blocks.enter(statement);
    const hiddenOpeners = isEmpty ? undefined : this.#broken.openersBefore(statement.stopRange.start);
    // A slip or a broken token is the cause of anything else that is wrong here, and so is a bracket.
    const isExplained = this.#holdsSlip(statement) || hiddenOpeners !== undefined;
    const count = this.#problems.length;
    if (!isExplained) this.#add(fault ?? this.#judge(statement));
    if (!isEmpty) blocks.weigh(statement, fault ? undefined : this.#problems[count]);

    if (hiddenOpeners) blocks.expectClosers(hiddenOpeners);
    else if ((isExplained || fault) && shape === "loose" && !blocks.lacksOpener) blocks.expectClosers();
    return !isExplained && this.#problems.length === count;
  }

  #holdsSlip({ start, stopRange }: Statement): boolean {
    const slips = this.#slips;
    while (this.#slipsPassed < slips.length && slips[this.#slipsPassed].start < start) this.#slipsPassed++;
    return this.#slipsPassed < slips.length && slips[this.#slipsPassed].start < stopRange.start;
  }

  #judge(statement: Statement): ReturnType<Kind> {
    const isInLostBlock =
      statement.shape === "loose" && statement.value !== undefined && this.#scene.blocks.lacksOpener;
    if (statement.isOpaque || isInLostBlock) return undefined;
    for (const kind of KINDS[statement.shape]) {
      const found = kind(statement, this.#scene);
      if (found) return found;
    }
    return undefined;
  }

  #finish(last: Statement): Problem[] {
    if (this.#broken.hideClosers) return this.#problems;
    const suspects = this.#scene.blocks.unclosed(last.fault !== undefined);
    for (const { opener } of suspects) this.#add(unmatchedBracket(this.#scene.css, opener));
    const explained = new Set(suspects.map(({ symptom }) => symptom));
    return this.#problems.filter((found) => !explained.has(found));
  }

  #add(found: ReturnType<Kind>): void {
    if (Array.isArray(found)) for (const each of found) this.#problems.push(each);
    else if (found) this.#problems.push(found);
  }
}
