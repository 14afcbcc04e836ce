// The nodes that handlers get. Each is a thin view of a statement, and slices a field from the input only when it is read.
import {
  addStatements,
  bodyOf,
  changesOf,
  checkText,
  nameOf,
  setBody,
  setImportant,
  setName,
} from "./changing.ts";
import { joinSelectors, type SelectorList, splitSelectors } from "./selector-list.ts";
import type { Statement } from "./statement.ts";
import type { StatementNode } from "./types.ts";

/**
 * One class serves every kind of node, which keeps the code that uses them monomorphic. The types in types.ts show
 * each kind only its own fields. Here, a field of another kind reads as undefined, and assigning it throws.
 */
export class RewriteNode implements StatementNode {
  readonly kind: Statement["kind"];
  readonly start: number;
  readonly parent: StatementNode["parent"];
  readonly #statement: Statement;
  /** The selector, split, from the last read of `selectors` until the next change. */
  #list: SelectorList | undefined = undefined;

  constructor(statement: Statement, parent: StatementNode["parent"]) {
    this.kind = statement.kind;
    this.start = statement.start;
    this.parent = parent;
    this.#statement = statement;
  }

  get selector(): string | undefined {
    return this.#isRule() ? bodyOf(this.#statement) : undefined;
  }

  set selector(text: string) {
    setBody(this.#having("selector", this.#isRule()), "selector", text);
    this.#list = undefined;
  }

  get selectors(): string[] | undefined {
    return this.#isRule() ? this.#splitSelector().selectors.slice() : undefined;
  }

  set selectors(selectors: string[]) {
    const changes = changesOf(this.#having("selectors", this.#isRule()));
    if (!Array.isArray(selectors)) throw new TypeError("selectors must be an array of strings");
    for (const selector of selectors) checkText("each of selectors", selector);
    const old = this.#splitSelector();
    if (selectors.length === 0) changes.removal = "always";
    else if (
      selectors.length !== old.selectors.length ||
      selectors.some((selector, i) => selector !== old.selectors[i])
    )
      this.selector = joinSelectors(selectors, old);
  }

  get name(): string | undefined {
    return this.#is("at-rule") ? nameOf(this.#statement) : undefined;
  }

  set name(text: string) {
    setName(this.#having("name", this.#is("at-rule")), "name", text);
  }

  get prelude(): string | undefined {
    return this.#is("at-rule") ? bodyOf(this.#statement) : undefined;
  }

  set prelude(text: string) {
    setBody(this.#having("prelude", this.#is("at-rule")), "prelude", text);
  }

  get preludeStart(): number | undefined {
    return this.#is("at-rule") ? this.#statement.bodyStart : undefined;
  }

  get hasBlock(): boolean | undefined {
    return this.#is("at-rule") ? this.#statement.hasBlock : undefined;
  }

  get property(): string | undefined {
    return this.#is("declaration") ? nameOf(this.#statement) : undefined;
  }

  set property(text: string) {
    setName(this.#having("property", this.#is("declaration")), "property", text);
  }

  get value(): string | undefined {
    return this.#is("declaration") ? bodyOf(this.#statement) : undefined;
  }

  set value(text: string) {
    setBody(this.#having("value", this.#is("declaration")), "value", text);
  }

  get valueStart(): number | undefined {
    return this.#is("declaration") ? this.#statement.bodyStart : undefined;
  }

  get important(): boolean | undefined {
    const statement = this.#statement;
    return this.#is("declaration") ? (statement.changes?.important ?? statement.wasImportant) : undefined;
  }

  set important(flag: boolean) {
    setImportant(this.#having("important", this.#is("declaration")), flag);
  }

  get text(): string | undefined {
    return this.#is("comment") || this.#is("invalid") ? this.#statement.sourceBody : undefined;
  }

  remove(): void {
    changesOf(this.#statement).removal = "always";
  }

  removeIfEmpty(): void {
    const changes = changesOf(this.#statement);
    if (this.#statement.hasBlock && changes.removal === "none") changes.removal = "if-empty";
  }

  before(css: string): void {
    addStatements(this.#statement, "before", css);
  }

  after(css: string): void {
    addStatements(this.#statement, "after", css);
  }

  prepend(css: string): void {
    addStatements(this.#statement, "prepended", css);
  }

  append(css: string): void {
    addStatements(this.#statement, "appended", css);
  }

  #is(kind: Statement["kind"]): boolean {
    return this.#statement.kind === kind;
  }

  #isRule(): boolean {
    return this.#is("rule") || this.#is("keyframe");
  }

  /** The statement, if it has the field that is being assigned. */
  #having(field: string, hasField: boolean): Statement {
    if (!hasField) throw new TypeError(`this ${this.#statement.kind} has no ${field}`);
    return this.#statement;
  }

  #splitSelector(): SelectorList {
    return (this.#list ??= splitSelectors(
      bodyOf(this.#statement),
      this.#statement.changes?.body === undefined,
    ));
  }
}
