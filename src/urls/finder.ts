// Picks the URLs from what the structure reader reads, so a whole string and a stream share it. It never looks ahead.
import * as Type from "../core/token-types.ts";
import { decodeToken } from "../core/value.ts";
import { detached } from "../shared/strings.ts";
import { atRuleSyntax } from "../structure/at-rules.ts";
import { ImportOrder } from "../structure/import-order.ts";
import { StructureReader } from "../structure/reader.ts";
import { CLOSES, CONTINUES, FREE_VALUE, OPENS, PRELUDE, VALUE } from "../structure/states.ts";
import { Brackets } from "./brackets.ts";
import { cleanUrl, type UrlReference } from "./reference.ts";

/** What a URL belongs to. */
type Owner = Pick<UrlReference, "property" | "atRule">;

export class UrlFinder {
  readonly #reader = new StructureReader(false);
  readonly #brackets = new Brackets();
  readonly #imports = new ImportOrder();
  /** The latest declaration's name, and the one copy of it that all its references share. */
  #name = "";
  #property = "";
  /** Inside the braces of `name:{…}`, which can be a value but no valid rule: their owner and their depth. */
  #inValue: (Owner & { depth: number }) | undefined = undefined;

  /** Takes the next token, whose offsets index `css`. That text starts at `origin` in the whole input. */
  take(css: string, origin: number, type: number, start: number, end: number): UrlReference | undefined {
    if (type === Type.WHITESPACE || type === Type.COMMENT) return undefined;
    const reader = this.#reader;
    const wasInBrackets = reader.brackets > 0;
    const event = reader.take(css, type, start, end);
    let found: UrlReference | undefined;
    if (type === Type.URL || type === Type.STRING) found = this.#reference(css, origin, type, start, end);
    if (wasInBrackets || reader.brackets > 0) this.#brackets.take(css, type, start, end, reader.brackets);
    else if (event !== CONTINUES) this.#endStatement(event);
    return found;
  }

  #reference(
    css: string,
    origin: number,
    type: number,
    start: number,
    end: number,
  ): UrlReference | undefined {
    const kind = this.#kindOf(type);
    if (!kind) return undefined;
    const url = detached(cleanUrl(decodeToken(css, type, start, end, false) as string));
    const { property, atRule } = this.#owner();
    const misplaced = kind === "import" && !(this.#reader.isTopLevel && this.#imports.allowsImport);
    return { url, kind, start: origin + start, end: origin + end, property, atRule, misplaced };
  }

  #endStatement(event: number): void {
    const reader = this.#reader;
    const { depth } = reader;
    this.#imports.add(reader, event);
    if (event === OPENS && (reader.mayBeValue || reader.ended === FREE_VALUE))
      this.#inValue ??= { property: detached(reader.name), atRule: reader.atRule?.name ?? null, depth };
    else if (event === CLOSES && this.#inValue && depth < this.#inValue.depth) this.#inValue = undefined;
  }

  #kindOf(type: number): UrlReference["kind"] | undefined {
    const [reader, brackets] = [this.#reader, this.#brackets];
    if (reader.state === PRELUDE && !this.#inValue) {
      const fetches = atRuleSyntax(reader.name)?.fetches;
      if (fetches === "target") return this.#isAtTarget() ? "import" : undefined;
      if (fetches !== "defaults" || reader.brackets === 0) return undefined;
    }
    if (brackets.isInCondition) return undefined;
    return type === Type.URL ? "url" : brackets.stringKind;
  }

  /** The target of `@import` follows the at-keyword, or a `url(` that does. */
  #isAtTarget(): boolean {
    const { length, brackets } = this.#reader;
    return length === 2 && (brackets === 0 || (brackets === 1 && this.#brackets.stringKind === "url"));
  }

  #owner(): Owner {
    const reader = this.#reader;
    const { state } = reader;
    if (this.#inValue) return this.#inValue;
    if (state === PRELUDE)
      return { property: null, atRule: reader.name === "import" ? "import" : "function" };
    const isValue = state === VALUE || state === FREE_VALUE;
    const property = isValue ? this.#sharedName() : null;
    return { property, atRule: reader.atRule?.name ?? null };
  }

  #sharedName(): string {
    const { name } = this.#reader;
    if (name !== this.#name) this.#property = detached(name);
    this.#name = name;
    return this.#property;
  }
}
