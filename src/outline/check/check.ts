import type { Idents } from "../../core/input.ts";
import { identsOf } from "../../core/options.ts";
import * as Type from "../../core/token-types.ts";
import { ImportOrder } from "../../shared/import-order.ts";
import { diagnose } from "../../tools/diagnose.ts";
import { isInBlock, type OutlineOptions } from "../options.ts";
import { Blocks } from "./blocks.ts";
import { BrokenTokens } from "./broken-tokens.ts";
import { Judge } from "./judge.ts";
import { type Problem, problem } from "./mistakes.ts";
import { isLast, type Statement, Statements } from "./statements.ts";

/** Options for `check`. */
export interface CheckOptions extends OutlineOptions {
  /** Which non-ASCII characters a name may hold: all (the default), or those that the spec lists. */
  idents?: Idents;
}

/** Lists the mistakes in a stylesheet's tokens and structure, in source order, with one problem for each. */
export function check(css: string, options?: CheckOptions): Problem[] {
  const idents = identsOf(options?.idents === undefined ? "browser" : options.idents);
  const inBlock = isInBlock(options?.context);
  const inTokens: Problem[] = diagnose(css, { idents });
  const inStructure = new Checker(css, idents, inBlock, new BrokenTokens(css, inTokens)).run();
  return inStructure.length === 0 ? inTokens : inTokens.concat(inStructure).sort((a, b) => a.start - b.start);
}

class Checker {
  readonly #statements: Statements;
  readonly #blocks: Blocks;
  readonly #broken: BrokenTokens;
  readonly #judge: Judge;
  readonly #imports = new ImportOrder();
  readonly #problems: Problem[] = [];

  constructor(css: string, idents: Idents, isInBlock: boolean, broken: BrokenTokens) {
    this.#statements = new Statements(css, idents);
    this.#blocks = new Blocks(css, isInBlock);
    this.#broken = broken;
    this.#judge = new Judge(css, this.#statements, this.#blocks);
  }

  run(): Problem[] {
    const blocks = this.#blocks;
    for (let isAfterStray = false; ; ) {
      const statement = this.#statements.next(blocks.isTopLevel);
      const { stop } = statement;
      const isEmpty = statement.start === stop.start;
      const count = this.#problems.length;
      if (!isEmpty) this.#checkStatement(statement);
      const isStray = isEmpty && stop.type === Type.SEMICOLON && blocks.holdsOnlyRules && !blocks.lacksOpener;
      if (isStray && !isAfterStray)
        this.#add(problem(isLast(statement) ? "; after the last rule" : "; before a rule", stop));
      isAfterStray = isStray;

      if (stop.type === Type.LEFT_CURLY) blocks.open(statement, this.#problems.length === count);
      else if (stop.type === Type.RIGHT_CURLY) this.#add(blocks.close(statement));
      else if (stop.type === Type.EOF) return this.#finish(statement);
    }
  }

  #checkStatement(statement: Statement): void {
    const [blocks, judge] = [this.#blocks, this.#judge];
    const { atRule, fault, stop } = statement;
    const isRule = stop.type === Type.LEFT_CURLY;
    const hiddenOpeners = this.#broken.openersBefore(stop.start);
    const isSound = hiddenOpeners === undefined && !fault;
    const symptom = isSound && !blocks.holdsOnlyRules ? judge.nestedRule(statement) : undefined;
    blocks.see(statement, symptom);
    if (atRule === "import") this.#checkImport(statement);
    if (blocks.isTopLevel && (isRule || atRule)) this.#imports.add(atRule ?? null, isRule);

    if (!isSound) {
      // A broken token is the cause of anything else that is wrong here, and so is a bracket.
      if (hiddenOpeners === undefined) this.#add(fault);
      if (hiddenOpeners) blocks.expectClosers(hiddenOpeners);
      else if (blocks.holdsOnlyRules && !isRule && !atRule && !blocks.lacksOpener) blocks.expectClosers();
    } else if (atRule) this.#add(judge.atRule(statement, atRule));
    else if (isRule) this.#add(symptom);
    else if (!blocks.holdsOnlyRules) for (const found of judge.declaration(statement)) this.#add(found);
    else if (!blocks.lacksOpener || statement.valueStart === undefined)
      this.#add(judge.withoutBlock(statement));
  }

  #checkImport(statement: Statement): void {
    const { isTopLevel } = this.#blocks;
    if (isTopLevel && this.#imports.allowsImport) return;
    const [keyword] = this.#statements.parts(statement);
    this.#add(problem(isTopLevel ? "late import" : "nested import", keyword));
  }

  #finish(last: Statement): Problem[] {
    if (this.#broken.hideClosers) return this.#problems;
    const suspects = this.#blocks.unclosed(last.fault !== undefined);
    for (const { opener } of suspects) this.#add(problem("unclosed {", opener));
    const explained = new Set(suspects.map(({ symptom }) => symptom));
    return this.#problems.filter((found) => !explained.has(found));
  }

  #add(found: Problem | undefined): void {
    if (found) this.#problems.push(found);
  }
}
