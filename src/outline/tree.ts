// Builds nodes from the statements that the structure reader finds.

import * as Type from "../core/token-types.ts";
import { createScanner } from "../lexer/lex.ts";
import { FREE_VALUE, PRELUDE, REMNANTS, START, VALUE } from "../structure/places.ts";
import { StructureReader } from "../structure/reader.ts";
import { CLOSES, CONTINUES, OPENS } from "../structure/steps.ts";
import { locator, type Position } from "../tools/locator.ts";
import type { AtRule, Declaration, Node, Rule } from "./nodes.ts";
import { Span } from "./span.ts";

const MAX_DEPTH = 512;

/** A block, and the rule that it belongs to. */
interface Block {
  rule: Rule | AtRule;
  /** The nodes around the rule. */
  siblings: Node[];
  opener: number;
  /** The name before it, where the two may turn out to be a declaration. */
  property: string | undefined;
}

/** The top-level nodes of `css`. `isBare` says that it is the inside of a block. */
export function buildTree(css: string, isBare: boolean): Node[] {
  const scanner = createScanner(css, { idents: "browser" });
  const [reader, span] = [new StructureReader(isBare), new Span()];
  const tree = new Tree(css, reader, span);
  for (;;) {
    const type = scanner.next();
    if (type === Type.WHITESPACE || type === Type.COMMENT) continue;
    const { start, end } = scanner;
    const wasInBrackets = reader.brackets > 0;
    const step = reader.take(css, type, start, end);
    if (step === CONTINUES) {
      // The reader passes over `<!--` and `-->` between top-level rules.
      const isPassedOver = reader.place === START && type !== Type.SEMICOLON;
      if (!wasInBrackets && !isPassedOver) span.add(css, type, start, end);
    } else {
      if (step === OPENS) tree.open(start);
      else tree.addStatement(type === Type.SEMICOLON ? end : span.end);
      span.clear();
      if (step === CLOSES) tree.close(end);
      else if (type === Type.EOF) return tree.nodes;
    }
    if (type !== Type.EOF) span.end = end;
  }
}

class Tree {
  /** The children of the innermost open block, or else the top-level nodes. */
  nodes: Node[] = [];
  readonly #css: string;
  readonly #reader: StructureReader;
  readonly #span: Span;
  readonly #locate: (offset: number) => Position;
  readonly #open: Block[] = [];
  /** The block that closed just before the present statement. */
  #closed: Block | undefined = undefined;

  constructor(css: string, reader: StructureReader, span: Span) {
    this.#css = css;
    this.#reader = reader;
    this.#span = span;
    this.#locate = locator(css);
  }

  /** Adds the statement that has ended without a block, unless it is dropped. */
  addStatement(end: number): void {
    const { nodes } = this;
    const span = this.#span;
    const closed = this.#closed;
    const { ended } = this.#reader;
    this.#closed = undefined;
    if (ended === VALUE || ended === FREE_VALUE) {
      const valueStart = span.length > 2 ? Math.min(span.third, span.valueEnd) : span.end;
      nodes.push(this.#declaration(this.#reader.name, span.start, valueStart, end));
    } else if (ended === PRELUDE) nodes.push(this.#atRule(null, end));
    else if (closed?.property !== undefined && span.length === (span.isImportant ? 2 : 0)) {
      nodes.pop();
      if (ended !== REMNANTS)
        nodes.push(this.#declaration(closed.property, closed.rule.start, closed.opener, end));
    }
  }

  /** Adds the rule whose `{` is at `opener`. */
  open(opener: number): void {
    const reader = this.#reader;
    if (reader.depth > MAX_DEPTH) {
      const { line, column } = this.#locate(opener);
      throw new RangeError(`blocks are nested deeper than ${MAX_DEPTH} at ${line}:${column}`);
    }
    const children: Node[] = [];
    const rule = reader.ended === PRELUDE ? this.#atRule(children, opener) : this.#rule(children, opener);
    if (reader.ended !== FREE_VALUE) this.nodes.push(rule);
    const property = reader.mayBeValue ? reader.name : undefined;
    this.#open.push({ rule, siblings: this.nodes, opener, property });
    this.nodes = children;
    this.#closed = undefined;
  }

  close(end: number): void {
    const { rule, siblings } = (this.#closed = this.#open.pop() as Block);
    rule.end = end;
    if (rule.kind !== "at-rule") rule.declarations = this.nodes.filter((node) => node.kind === "declaration");
    this.nodes = siblings;
  }

  #declaration(property: string, start: number, valueStart: number, end: number): Declaration {
    const { valueEnd, isImportant: important } = this.#span;
    const value = this.#css.slice(valueStart, valueEnd);
    const { line, column } = this.#locate(start);
    return { kind: "declaration", property, value, valueStart, important, start, end, line, column };
  }

  #atRule(children: Node[] | null, end: number): AtRule {
    const span = this.#span;
    const { start } = span;
    const preludeStart = span.length > 1 ? span.second : span.end;
    const prelude = this.#css.slice(preludeStart, span.end);
    const { line, column } = this.#locate(start);
    return {
      kind: "at-rule",
      name: this.#reader.name,
      prelude,
      preludeStart,
      children,
      start,
      end,
      line,
      column,
    };
  }

  #rule(children: Node[], end: number): Rule {
    const span = this.#span;
    const kind = this.#reader.atRule?.isInKeyframes ? "keyframe" : "rule";
    const start = span.length > 0 ? span.start : end;
    const selector = this.#css.slice(start, span.end);
    const { line, column } = this.#locate(start);
    return { kind, selector, declarations: [], children, start, end, line, column };
  }
}
