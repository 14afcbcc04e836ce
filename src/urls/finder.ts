// Finds URLs one token at a time, so that a whole text and a stream share it. It never looks ahead.
import { decodeName } from "../core/decode-text.ts";
import * as Type from "../core/token-types.ts";
import { decodeToken } from "../core/value.ts";
import { detached } from "../shared/detached.ts";
import { ImportOrder } from "../shared/import-order.ts";
import { Stack } from "../shared/stack.ts";
import { isCustomName, keywordAt } from "../shared/syntax.ts";
import { Brackets } from "./brackets.ts";
import { cleanUrl, type UrlReference } from "./reference.ts";

/**
 * How much of a statement has been read:
 * - "start": nothing.
 * - "name": one name, which a colon would make a "value".
 * - "import": `@import`, or its `url(`, so the target is next.
 * - "prelude": the rest of an at-rule before its block. It can name URLs, but fetches none.
 * - "other": a selector, or something invalid.
 */
type Place = "start" | "name" | "value" | "import" | "prelude" | "other";

export class UrlFinder {
  #place: Place = "start";
  /** The statement's first name, which is decoded only when it is needed. */
  #nameText = "";
  #nameStart = 0;
  #nameEnd = 0;
  /** The name of the at-rule whose prelude this is. */
  #atRule = "";
  readonly #brackets = new Brackets();
  readonly #imports = new ImportOrder();
  #blockDepth = 0;
  /** The at-rules whose blocks are open, and the depth outside each. */
  readonly #outerAtRules: string[] = [];
  readonly #outerDepths = new Stack();

  /** Takes the next token, whose offsets index `css`. That text starts at `origin` in the whole text. */
  take(css: string, origin: number, type: number, start: number, end: number): UrlReference | undefined {
    if (type === Type.WHITESPACE || type === Type.COMMENT) return undefined;
    if (this.#brackets.depth === 0 && this.#takeBoundary(type)) return undefined;
    const kind = type === Type.URL || type === Type.STRING ? this.#kindOf(type) : undefined;
    const reference =
      kind &&
      this.#reference(
        kind,
        decodeToken(css, type, start, end, false) as string,
        origin + start,
        origin + end,
      );
    this.#brackets.take(css, type, start, end);
    this.#advance(css, type, start, end);
    return reference;
  }

  /** Takes a token that ends a statement, opens a block or closes one. Tells whether this was one. */
  #takeBoundary(type: number): boolean {
    if (type === Type.SEMICOLON) this.#endStatement(false);
    else if (type === Type.LEFT_CURLY && !this.#isInCustomProperty()) this.#openBlock();
    else if (type === Type.RIGHT_CURLY) this.#closeBlock();
    else return false;
    this.#place = "start";
    return true;
  }

  #endStatement(hasBlock: boolean): void {
    if (this.#blockDepth === 0 && (hasBlock || this.#isInAtRule()))
      this.#imports.add(this.#isInAtRule() ? this.#atRule : null, hasBlock);
  }

  #openBlock(): void {
    this.#endStatement(true);
    if (this.#isInAtRule()) {
      this.#outerAtRules.push(this.#atRule);
      this.#outerDepths.push(this.#blockDepth);
    }
    this.#blockDepth++;
  }

  #closeBlock(): void {
    if (this.#blockDepth > 0) this.#blockDepth--;
    if (this.#outerDepths.top === this.#blockDepth) {
      this.#outerDepths.pop();
      this.#outerAtRules.pop();
    }
  }

  #advance(css: string, type: number, start: number, end: number): void {
    const place = this.#place;
    if (place === "name") this.#place = type === Type.COLON ? "value" : "other";
    else if (place === "import") {
      const opensTarget = this.#brackets.depth === 1 && this.#brackets.stringKind === "url";
      if (!opensTarget) this.#place = "prelude";
    } else if (place !== "start") return;
    else if (type === Type.IDENT) {
      this.#place = "name";
      this.#nameText = css;
      this.#nameStart = start;
      this.#nameEnd = end;
    } else if (type === Type.AT_KEYWORD) {
      this.#atRule = detached(keywordAt(css, start + 1, end));
      this.#place = this.#atRule === "import" ? "import" : "prelude";
    } else if (type !== Type.CDO && type !== Type.CDC) this.#place = "other";
  }

  #isInAtRule(): boolean {
    return this.#place === "import" || this.#place === "prelude";
  }

  /** Braces in a custom property are part of its value. Anywhere else they show that this was a selector. */
  #isInCustomProperty(): boolean {
    return this.#place === "value" && isCustomName(this.#nameText, this.#nameStart, this.#nameEnd);
  }

  #name(): string {
    return decodeName(this.#nameText, this.#nameStart, this.#nameEnd);
  }

  #kindOf(type: number): UrlReference["kind"] | undefined {
    if (this.#place === "import") return "import";
    if (this.#place === "prelude" || this.#brackets.isInCondition) return undefined;
    return type === Type.URL ? "url" : this.#brackets.stringKind;
  }

  #reference(kind: UrlReference["kind"], value: string, start: number, end: number): UrlReference {
    const isImport = kind === "import";
    return {
      url: detached(cleanUrl(value)),
      kind,
      start,
      end,
      property: this.#place === "value" ? detached(this.#name()) : null,
      atRule: isImport ? "import" : (this.#outerAtRules.at(-1) ?? null),
      misplaced: isImport && (this.#blockDepth > 0 || !this.#imports.allowsImport),
    };
  }
}
