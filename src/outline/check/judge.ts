import * as Type from "../../core/token-types.ts";
import { needsBlock, needsSemicolon } from "./at-rules.ts";
import type { Blocks } from "./blocks.ts";
import { followsSpace, indentAt, MID_LINE } from "./layout.ts";
import { type Mistake, type Problem, problem, type Range } from "./mistakes.ts";
import { firstLine, seamsInValue, selectorBefore, startOfRule } from "./seams.ts";
import { isLast, type Part, type Statement, type Statements } from "./statements.ts";

/** An old hack for Safari: `(;color: red;);` */
const BRACKETED_HACK = /^[([];/;

/** Says what is wrong with one statement, whose tokens and brackets are sound. */
export class Judge {
  readonly #css: string;
  readonly #statements: Statements;
  readonly #blocks: Blocks;

  constructor(css: string, statements: Statements, blocks: Blocks) {
    this.#css = css;
    this.#statements = statements;
    this.#blocks = blocks;
  }

  atRule(statement: Statement, name: string): Problem | undefined {
    const hasBlock = statement.stop.type === Type.LEFT_CURLY;
    const holdsAtRule = statement.atKeywords > 1;
    if (needsBlock(name)) {
      if (holdsAtRule) return this.#missingOpener("no block", firstLine(this.#css, this.#parts(statement)));
      return hasBlock ? undefined : this.withoutBlock(statement);
    }
    if (!(hasBlock || holdsAtRule) || !(needsSemicolon(name) || name === "layer")) return undefined;
    const [keyword] = this.#parts(statement);
    const prelude = { start: keyword.end, end: statement.end };
    // `@layer` can have a block, but not after a list.
    if (name === "layer" && !holdsAtRule && !this.#hasComma(prelude)) return undefined;
    return this.#ruleIn(prelude);
  }

  /** Finds a declaration that runs into a nested rule, where the two together cannot be a selector. */
  nestedRule({ type, valueStart, end, stop, atKeywords }: Statement): Problem | undefined {
    if (type !== Type.IDENT || valueStart === undefined || stop.type !== Type.LEFT_CURLY) return undefined;
    const value = { start: valueStart, end };
    const [first] = this.#parts(value);
    const isName = [Type.IDENT, Type.FUNCTION, Type.COLON].includes(first?.type);
    const isPseudoClass = isName && !followsSpace(this.#css, first.start);
    return isPseudoClass && atKeywords === 0 ? undefined : this.#ruleIn(value);
  }

  /** For a statement with no block, where declarations are allowed. */
  declaration(statement: Statement): Problem[] {
    const css = this.#css;
    const { start, end, valueStart, colons } = statement;
    if (valueStart !== undefined) {
      if (statement.isCustom || colons + statement.atKeywords === 1) return [];
      const seams = seamsInValue(css, statement, this.#parts({ start: valueStart, end }));
      // `a:hover` above an indented declaration may be a selector that has lost its `{`.
      if (seams.length > 0 && this.#isIndentedUnder(statement, seams[0])) this.#blocks.expectClosers();
      return seams;
    }
    if (BRACKETED_HACK.test(css.slice(start, start + 2))) return [];
    const selector = colons > 0 ? selectorBefore(css, this.#parts(statement)) : undefined;
    if (!selector) return [problem("no colon", statement)];
    const [name] = this.#parts({ start: selector.end, end });
    const isSelector = this.#isIndentedUnder(statement, name) || "&.#:[".includes(css[start]);
    return [
      isSelector ? this.#missingOpener("no block", selector) : this.#missingOpener("no colon", statement),
    ];
  }

  /** For a statement that had to end in a `{`. */
  withoutBlock(statement: Statement): Problem {
    const { stop, next, colons, valueStart } = statement;
    const isSelector = colons === 0 && !statement.atRule;
    if (stop.type === Type.SEMICOLON && (next.type === Type.LEFT_CURLY || (isSelector && !isLast(statement))))
      return problem("; in a rule", stop);
    if (stop.type === Type.RIGHT_CURLY && colons === 0 && this.#blocks.isTopLevel)
      this.#blocks.expectClosers();
    if (colons === 0) return problem("no block", statement);
    if (stop.type === Type.EOF) {
      const isDeclaration = valueStart !== undefined && followsSpace(this.#css, valueStart + 1);
      return problem(isDeclaration ? "no rule" : "no block", statement);
    }
    const selector = selectorBefore(this.#css, this.#parts(statement)) ?? this.#headWithoutOpener();
    if (selector) return this.#missingOpener("no block", selector);
    return this.#missingOpener(statement.type === Type.IDENT ? "no rule" : "no block", statement);
  }

  /** Where `@media` lacks its `{`, it takes that of its first rule, whose declarations then seem to be its own. */
  #headWithoutOpener(): Range | undefined {
    const block = this.#blocks.current;
    if (block?.statements !== 1 || !block.holdsOnlyRules) return undefined;
    const line = firstLine(this.#css, this.#parts(block.head));
    return line.end < block.head.end ? line : undefined;
  }

  #missingOpener(mistake: Mistake, range: Range): Problem {
    this.#blocks.expectClosers();
    return problem(mistake, range);
  }

  #ruleIn(range: Range): Problem | undefined {
    const rule = startOfRule(this.#css, this.#parts(range));
    return rule && problem("no ; before a rule", rule);
  }

  #hasComma(range: Range): boolean {
    for (const { type } of this.#parts(range)) if (type === Type.COMMA) return true;
    return false;
  }

  #isIndentedUnder(statement: Statement, inner: Range): boolean {
    const indent = indentAt(this.#css, statement.start);
    return indent !== MID_LINE && indentAt(this.#css, inner.start) > indent;
  }

  #parts(range: Range): Iterable<Part> {
    return this.#statements.parts(range);
  }
}
