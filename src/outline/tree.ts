// Builds nodes from the statements that the parser finds.
import { decodeName } from "../core/decode-text.ts";
import { firstOffset } from "../core/options.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { keywordAt } from "../shared/syntax.ts";
import type { Listener } from "../structure/parser.ts";
import { RunParser } from "../structure/run-parser.ts";
import type { Span } from "../structure/span.ts";
import { locator, type Position } from "../tools/locator.ts";
import type { AtRule, Node, Rule } from "./nodes.ts";

const MAX_DEPTH = 512;

/** The top-level nodes of `css`. `isBlockContents` says that it is the inside of a block. */
export function buildTree(css: string, isBlockContents: boolean): Node[] {
  const start = firstOffset(css);
  const tree = new Tree(css);
  new RunParser(isBlockContents, tree).parseAll(css, start, defaultFinder(css.length));
  return tree.nodes;
}

class Tree implements Listener {
  /** The children of the innermost open block, or else the top-level nodes. */
  nodes: Node[] = [];
  readonly #css: string;
  readonly #locate: (offset: number) => Position;
  /** For each open block, the list that ends in its rule. */
  readonly #outer: Node[][] = [];

  constructor(css: string) {
    this.#css = css;
    this.#locate = locator(css);
  }

  declaration(span: Span, end: number): void {
    const { start, valueEnd, isImportant: important } = span;
    const property = decodeName(this.#css, start, span.firstEnd, span.isFirstPlain);
    const valueStart = span.hasValue ? span.third : valueEnd;
    const value = this.#css.slice(valueStart, valueEnd);
    const { line, column } = this.#locate(start);
    this.nodes.push({
      kind: "declaration",
      property,
      value,
      valueStart,
      important,
      start,
      end,
      line,
      column,
    });
  }

  atRule(span: Span, end: number): void {
    this.nodes.push(this.#atRule(span, null, end));
  }

  dropped(): void {}

  open(span: Span, kind: (Rule | AtRule)["kind"], opener: number): void {
    if (this.#outer.push(this.nodes) > MAX_DEPTH) {
      const { line, column } = this.#locate(opener);
      throw new RangeError(`blocks are nested deeper than ${MAX_DEPTH} at ${line}:${column}`);
    }
    const children: Node[] = [];
    this.nodes.push(
      kind === "at-rule" ? this.#atRule(span, children, opener) : this.#rule(span, kind, children, opener),
    );
    this.nodes = children;
  }

  close(end: number): void {
    const children = this.nodes;
    this.nodes = this.#outer.pop() as Node[];
    const rule = this.nodes[this.nodes.length - 1] as Rule | AtRule;
    rule.end = end;
    if (rule.kind === "at-rule") return;
    for (const node of children) if (node.kind === "declaration") rule.declarations.push(node);
  }

  retract(): void {
    this.nodes.pop();
  }

  #atRule(span: Span, children: Node[] | null, end: number): AtRule {
    const { start } = span;
    const name = keywordAt(this.#css, start + 1, span.firstEnd);
    const preludeStart = span.length > 1 ? span.second : span.end;
    const prelude = this.#css.slice(preludeStart, span.end);
    const { line, column } = this.#locate(start);
    return { kind: "at-rule", name, prelude, preludeStart, children, start, end, line, column };
  }

  #rule(span: Span, kind: Rule["kind"], children: Node[], end: number): Rule {
    const start = span.length > 0 ? span.start : end;
    const selector = this.#css.slice(start, span.end);
    const { line, column } = this.#locate(start);
    return { kind, selector, declarations: [], children, start, end, line, column };
  }
}
