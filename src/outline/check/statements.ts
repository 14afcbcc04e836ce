// Cuts a text into statements, as if each bracket that has no partner were not there.

import type { Idents } from "../../core/input.ts";
import { spells } from "../../core/lookahead.ts";
import * as Type from "../../core/token-types.ts";
import { closerOf, isCustomName, keywordAt } from "../../shared/syntax.ts";
import { Reader } from "../reader.ts";
import { type Mistake, type Problem, problem, type Range } from "./mistakes.ts";
import { findUnmatched } from "./unmatched.ts";

/** A token, or a pair of brackets with all that they hold. Its type is that of its first token. */
export interface Part extends Range {
  type: number;
}

/** What stands before a `;`, a `{`, a `}` or the end of the text. It may be empty. */
export interface Statement extends Range {
  /** The type of its first token. */
  type: number;
  /** The token that ends it, and the one after that. */
  stop: Part;
  next: Part;
  /** An at-rule's name, in lower case. */
  atRule?: string;
  /** Where the value starts, if the statement starts with a name and a colon. */
  valueStart?: number;
  /** Whether the value can hold anything, colons and braces too. */
  isCustom: boolean;
  /** How many colons and at-keywords stand outside brackets, and whether `&` or a block in a value does. */
  colons: number;
  atKeywords: number;
  hasAmpersand: boolean;
  hasBlock: boolean;
  /** The first bracket that has no partner. */
  fault?: Problem;
}

/** Whether nothing follows a statement in its block. */
export function isLast({ next }: Statement): boolean {
  return next.type === Type.EOF || next.type === Type.RIGHT_CURLY;
}

export class Statements {
  readonly #css: string;
  readonly #reader: Reader;
  readonly #unmatched: Uint8Array;
  #fault?: Problem;
  /** Whether an `if(` is never closed, so that its own semicolons do not end the statement. */
  #isInIf = false;

  constructor(css: string, idents: Idents) {
    this.#css = css;
    this.#reader = new Reader(css, idents);
    this.#unmatched = findUnmatched(css, idents);
  }

  /** Reads the next statement. At the top level, `<!--` and `-->` before one are passed over. */
  next(isTopLevel: boolean): Statement {
    const reader = this.#reader;
    while (isTopLevel && (reader.type === Type.CDO || reader.type === Type.CDC)) reader.advance();
    const { type, start } = reader;
    const atRule = type === Type.AT_KEYWORD ? keywordAt(this.#css, start + 1, reader.end) : undefined;
    this.#fault = undefined;
    this.#isInIf = false;
    const nameEnd = this.#passName();
    const valueStart = nameEnd > start && reader.type === Type.COLON ? reader.end : undefined;
    const isCustom = valueStart !== undefined && this.#isCustom(start, nameEnd);
    let [colons, atKeywords, hasAmpersand, hasBlock] = [0, 0, this.#css[start] === "&", false];
    for (; !this.#isAtStop(isCustom); this.#passPart()) {
      if (reader.type === Type.COLON) colons++;
      else if (reader.type === Type.AT_KEYWORD) atKeywords++;
      else if (reader.type === Type.LEFT_CURLY) hasBlock = true;
      else if (reader.type === Type.DELIM && this.#css[reader.start] === "&") hasAmpersand = true;
    }
    const end = Math.max(start, reader.previousEnd);
    const stop = this.#token();
    reader.advance();
    const [next, fault] = [this.#token(), this.#fault];
    return {
      type,
      start,
      end,
      stop,
      next,
      atRule,
      valueStart,
      isCustom,
      colons,
      atKeywords,
      hasAmpersand,
      hasBlock,
      fault,
    };
  }

  /** Reads an earlier stretch again, part by part. */
  *parts({ start, end }: Range): Generator<Part, void> {
    const reader = this.#reader;
    const resume = reader.previousEnd;
    try {
      for (reader.rewind(start); reader.start < end; ) {
        const { type, start } = reader;
        this.#passPart();
        yield { type, start, end: reader.previousEnd };
      }
    } finally {
      reader.rewind(resume);
    }
  }

  #token(): Part {
    const { type, start, end } = this.#reader;
    return { type, start, end };
  }

  /** Passes a name, with any marks that hide it from newer browsers, as in `*zoom`. Gives its end, or 0. */
  #passName(): number {
    const reader = this.#reader;
    while (reader.type === Type.DELIM) {
      reader.advance();
      if (reader.start > reader.previousEnd) return 0;
    }
    if (reader.type !== Type.IDENT && reader.type !== Type.HASH) return 0;
    reader.advance();
    return reader.previousEnd;
  }

  /** The `result` of `@function` and the `initial-value` of `@property` are values of custom properties too. */
  #isCustom(start: number, end: number): boolean {
    const css = this.#css;
    return (
      isCustomName(css, start, end) ||
      spells(css, start, end, "result") ||
      spells(css, start, end, "initial-value")
    );
  }

  #isAtStop(isCustom: boolean): boolean {
    const { type, start } = this.#reader;
    if (type === Type.SEMICOLON) return !this.#isInIf;
    if (type === Type.LEFT_CURLY) return !isCustom;
    return type === Type.EOF || (type === Type.RIGHT_CURLY && !this.#unmatched[start]);
  }

  #passPart(): void {
    const reader = this.#reader;
    const { start } = reader;
    let depth = 0;
    do {
      if (this.#unmatched[reader.start]) this.#noteUnmatched();
      else if (closerOf(reader.type) !== Type.EOF) depth++;
      else if (isCloser(reader.type)) depth--;
      reader.advance();
    } while (depth > 0 && reader.type !== Type.EOF);
    // Only a brace can still be open.
    if (depth > 0) this.#fault ??= problem("unclosed {", { start, end: start + 1 });
  }

  #noteUnmatched(): void {
    const { type, start, end } = this.#reader;
    const bracket = this.#css[end - 1];
    this.#fault ??= problem(`${isCloser(type) ? "stray" : "unclosed"} ${bracket}` as Mistake, this.#reader);
    this.#isInIf ||= type === Type.FUNCTION && spells(this.#css, start, end - 1, "if");
  }
}

function isCloser(type: number): boolean {
  return type === Type.RIGHT_PAREN || type === Type.RIGHT_SQUARE || type === Type.RIGHT_CURLY;
}
