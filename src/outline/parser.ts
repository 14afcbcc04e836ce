// The spec's "Parser Algorithms", with every selector and property taken as valid.
import { decodeName } from "../core/decode-text.ts";
import * as Type from "../core/token-types.ts";
import { keywordAt } from "../shared/syntax.ts";
import { locator, type Position } from "../tools/locator.ts";
import type { AtRule, Node, Rule } from "./nodes.ts";
import { Reader } from "./reader.ts";

const MAX_DEPTH = 512;

export class Parser {
  readonly #css: string;
  readonly #reader: Reader;
  readonly #locate: (offset: number) => Position;
  /** How many blocks are open, and whether one of them is that of `@keyframes`. */
  #depth = 0;
  #inKeyframes = false;
  #takesDeclarations = false;
  /** Where the last block ended: past its `}`, or at the end of the text. */
  #blockEnd = 0;

  constructor(css: string) {
    this.#css = css;
    this.#reader = new Reader(css);
    this.#locate = locator(css);
  }

  /** "Consume a stylesheet's contents". */
  consumeStylesheet(): Node[] {
    const reader = this.#reader;
    const nodes: Node[] = [];
    while (reader.type !== Type.EOF) {
      if (reader.type === Type.CDO || reader.type === Type.CDC) reader.advance();
      else this.#consumeNodeInto(nodes);
    }
    return nodes;
  }

  /** "Consume a block's contents", for a text that has no braces around it. A `}` spoils only its own declaration. */
  consumeDeclarations(): Node[] {
    const reader = this.#reader;
    const nodes: Node[] = [];
    this.#takesDeclarations = true;
    while (reader.type !== Type.EOF) {
      if (reader.type === Type.SEMICOLON) reader.advance();
      else this.#consumeNodeInto(nodes);
      if (reader.type === Type.RIGHT_CURLY) this.#dropBadDeclaration(nodes);
    }
    return nodes;
  }

  /** From a `}` that closes nothing, passes the rest of its declaration, and takes back the part before it. */
  #dropBadDeclaration(nodes: Node[]): void {
    const reader = this.#reader;
    const last = nodes.at(-1);
    const isCutOff = last?.end === reader.previousEnd && this.#css[last.end - 1] !== ";";
    if (isCutOff && last.kind === "declaration") nodes.pop();
    while (reader.type !== Type.SEMICOLON && reader.type !== Type.EOF) reader.skipValue();
  }

  /** "Consume a block", from its `{`. */
  #consumeBlock(): Node[] {
    const reader = this.#reader;
    if (++this.#depth > MAX_DEPTH) {
      const { line, column } = this.#locate(reader.start);
      throw new RangeError(`blocks are nested deeper than ${MAX_DEPTH} at ${line}:${column}`);
    }
    const nodes: Node[] = [];
    for (reader.advance(); reader.type !== Type.EOF && reader.type !== Type.RIGHT_CURLY; ) {
      if (reader.type === Type.SEMICOLON) reader.advance();
      else this.#consumeNodeInto(nodes);
    }
    this.#depth--;
    this.#blockEnd = reader.end;
    reader.advance();
    return nodes;
  }

  #isInBlock(): boolean {
    return this.#depth > 0 || this.#takesDeclarations;
  }

  #consumeNodeInto(nodes: Node[]): void {
    const node =
      this.#reader.type === Type.AT_KEYWORD ? this.#consumeAtRule() : this.#consumeRuleOrDeclaration();
    if (node) nodes.push(node);
  }

  /** Whether the reader is at the end of the text, at the `}` of an open block, or at a `;` that counts. */
  #isAtStop(semicolonCounts: boolean): boolean {
    const { type } = this.#reader;
    return (
      type === Type.EOF ||
      (type === Type.SEMICOLON ? semicolonCounts : type === Type.RIGHT_CURLY && this.#isInBlock())
    );
  }

  /** Passes a prelude, and tells whether a block follows. */
  #skipPrelude(semicolonCounts: boolean): boolean {
    const reader = this.#reader;
    while (reader.type !== Type.LEFT_CURLY && !this.#isAtStop(semicolonCounts)) reader.skipValue();
    return reader.type === Type.LEFT_CURLY;
  }

  /** Takes the `;` of a statement, if it has one, and returns where the statement ends. */
  #finishStatement(): number {
    if (this.#reader.type === Type.SEMICOLON) this.#reader.advance();
    return this.#reader.previousEnd;
  }

  /** "Consume an at-rule". */
  #consumeAtRule(): AtRule {
    const reader = this.#reader;
    const { start } = reader;
    const name = keywordAt(this.#css, start + 1, reader.end);
    reader.advance();
    const preludeStart = reader.start;
    const hasBlock = this.#skipPrelude(true);
    const prelude = this.#css.slice(preludeStart, reader.previousEnd);
    let children: Node[] | null = null;
    if (hasBlock) {
      const outer = this.#inKeyframes;
      this.#inKeyframes ||= /^(-[a-z]+-)?keyframes$/.test(name);
      children = this.#consumeBlock();
      this.#inKeyframes = outer;
    }
    const end = hasBlock ? this.#blockEnd : this.#finishStatement();
    const { line, column } = this.#locate(start);
    return { kind: "at-rule", name, prelude, children, start, end, line, column };
  }

  /** The spec tries a declaration, and starts again if it fails. This reads on instead, to stay linear. */
  #consumeRuleOrDeclaration(): Node | null {
    const reader = this.#reader;
    const { type, start, end } = reader;
    if (type !== Type.IDENT) return this.#consumeQualifiedRule(start);
    reader.advance();
    if (reader.type !== Type.COLON) return this.#consumeQualifiedRule(start);
    const property = decodeName(this.#css, start, end);
    reader.advance();
    if (this.#isInBlock()) return this.#consumeDeclaration(start, property);
    const rule = this.#consumeQualifiedRule(start);
    return property.startsWith("--") ? null : rule;
  }

  /** "Consume a qualified rule", from anywhere in its prelude. */
  #consumeQualifiedRule(start: number): Rule | null {
    if (!this.#skipPrelude(this.#isInBlock())) return null;
    const selector = this.#css.slice(start, this.#reader.previousEnd);
    const kind = this.#inKeyframes ? "keyframe" : "rule";
    const children = this.#consumeBlock();
    const declarations = children.filter((node) => node.kind === "declaration");
    const { line, column } = this.#locate(start);
    return { kind, selector, declarations, children, start, end: this.#blockEnd, line, column };
  }

  /** "Consume a declaration", from past its colon. A `{` in it makes it a rule, unless that is the whole value. */
  #consumeDeclaration(start: number, property: string): Node | null {
    const reader = this.#reader;
    const valueStart = reader.start;
    const isCustom = property.startsWith("--");
    if (!isCustom && reader.type === Type.LEFT_CURLY) {
      const rule = this.#consumeQualifiedRule(start);
      const { previousEnd } = reader;
      const isWholeValue = (!this.#isAtBang() || this.#skipImportant()) && this.#isAtStop(true);
      reader.rewind(previousEnd);
      if (!isWholeValue) return rule;
    }

    let valueEnd = reader.previousEnd;
    let important = false;
    while (!this.#isAtStop(true)) {
      if (!isCustom && reader.type === Type.LEFT_CURLY) return this.#consumeQualifiedRule(start);
      const before = reader.previousEnd;
      important = this.#skipImportant();
      valueEnd = important ? before : reader.previousEnd;
    }
    const value = this.#css.slice(valueStart, valueEnd);
    const { line, column } = this.#locate(start);
    return {
      kind: "declaration",
      property,
      value,
      important,
      start,
      end: this.#finishStatement(),
      line,
      column,
    };
  }

  /** Passes a component value, and `important` too if that was a `!`. Tells whether it did. */
  #skipImportant(): boolean {
    const reader = this.#reader;
    const isBang = this.#isAtBang();
    reader.skipValue();
    if (!isBang || reader.type !== Type.IDENT) return false;
    if (keywordAt(this.#css, reader.start, reader.end) !== "important") return false;
    reader.advance();
    return true;
  }

  #isAtBang(): boolean {
    return this.#reader.type === Type.DELIM && this.#css[this.#reader.start] === "!";
  }
}
