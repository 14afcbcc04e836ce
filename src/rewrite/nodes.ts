// The nodes that handlers get. Each is a thin view of a draft, and slices a field from the input only when it is read.
import type { Position } from "../shared/lines.ts";
import {
  addClone,
  addStatements,
  checkChangeable,
  checkText,
  remove,
  replace,
  setBody,
  setImportant,
  setName,
} from "./changing.ts";
import { Draft } from "./draft.ts";
import { textOf } from "./held-blocks.ts";
import { splitDeclarations } from "./parse.ts";
import { joinSelectors, type SelectorList, splitSelectors } from "./selector-list.ts";
import { Statement } from "./statement.ts";

type Field = "selector" | "selectors" | "name" | "prelude" | "property" | "value" | "important";

/** The fields that each kind of node lets a handler assign. */
const FIELDS: Partial<Record<Draft["kind"], Field[]>> = {
  rule: ["selector", "selectors"],
  keyframe: ["selector", "selectors"],
  "at-rule": ["name", "prelude"],
  declaration: ["property", "value", "important"],
};

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export function nodeOf(draft: Draft): RewriteNode {
  if (draft.node) return draft.node as RewriteNode;
  detach(draft.original.origin);
  return (draft.node = new RewriteNode(draft));
}

/** Gives a statement of a stream a copy of its own text, so that a node which is kept keeps no chunk alive. */
export function detach(statement: Statement): void {
  const { source, spaceStart, stop, end } = statement;
  if (source.isChunk) statement.source = source.copy(spaceStart, Math.max(end, stop + 1));
}

function foreignName(theirs: string, ours: string): TypeError {
  return new TypeError(`"${theirs}" is PostCSS's name: use ${ours}`);
}

/**
 * One class serves every kind of node, which keeps the code that uses them monomorphic. The types in types.ts show
 * each kind only its own fields. Here, a field of another kind reads as undefined, and assigning it throws.
 */
export class RewriteNode {
  readonly kind: Draft["kind"];
  readonly start: number;
  readonly #draft: Draft;
  /** The selector, split, from the last read of `selectors` until the next change. */
  #list: SelectorList | undefined = undefined;
  /** Whether `text` has been read while the block was not held, and so was undefined. */
  #hasMissedText = false;

  constructor(draft: Draft) {
    this.kind = draft.kind;
    this.start = draft.original.origin.start;
    this.#draft = draft;
  }

  get parent(): RewriteNode | null {
    const { parent } = this.#draft;
    return parent ? nodeOf(parent) : null;
  }

  get selector(): string | undefined {
    return this.#as("rule")?.body;
  }

  set selector(text: string) {
    setBody(this.#having("rule", "selector"), "selector", text);
    this.#list = undefined;
  }

  get selectors(): string[] | undefined {
    return this.#as("rule") && this.#splitSelector().selectors.slice();
  }

  set selectors(selectors: string[]) {
    checkChangeable(this.#having("rule", "selectors"));
    if (!Array.isArray(selectors)) throw new TypeError("selectors must be an array of strings");
    const old = this.#splitSelector();
    let isSame = selectors.length === old.selectors.length;
    for (let i = 0; i < selectors.length; i++) {
      checkText("each of selectors", selectors[i]);
      isSame &&= selectors[i] === old.selectors[i];
    }
    if (selectors.length === 0) remove(this.#draft);
    else if (!isSame) this.selector = joinSelectors(selectors, old);
  }

  get name(): string | undefined {
    return this.#as("at-rule")?.name;
  }

  set name(text: string) {
    setName(this.#having("at-rule", "name"), "name", text);
  }

  get prelude(): string | undefined {
    return this.#as("at-rule")?.body;
  }

  set prelude(text: string) {
    setBody(this.#having("at-rule", "prelude"), "prelude", text);
  }

  get preludeStart(): number | undefined {
    return this.#bodyStartAs("at-rule");
  }

  get hasBlock(): boolean | undefined {
    return this.#as("at-rule")?.hasBlock;
  }

  get property(): string | undefined {
    return this.#as("declaration")?.name;
  }

  set property(text: string) {
    setName(this.#having("declaration", "property"), "property", text);
  }

  get value(): string | undefined {
    return this.#as("declaration")?.body;
  }

  set value(text: string) {
    setBody(this.#having("declaration", "value"), "value", text);
  }

  get valueStart(): number | undefined {
    return this.#bodyStartAs("declaration");
  }

  get important(): boolean | undefined {
    return this.#as("declaration")?.important;
  }

  set important(flag: boolean) {
    setImportant(this.#having("declaration", "important"), flag);
  }

  get text(): string | undefined {
    if (this.#draft.isWhole) return textOf(this.#draft);
    this.#hasMissedText = true;
    return undefined;
  }

  get children(): RewriteNode[] | undefined {
    this.#checkWhole("has its children");
    const { held } = this.#draft;
    if (!held) return undefined;
    const children: RewriteNode[] = [];
    for (const draft of held.contents) if (draft.isNode && !draft.isRemoved) children.push(nodeOf(draft));
    return children;
  }

  get previous(): RewriteNode | null {
    const draft = this.#draft;
    if (draft.phase === "done")
      throw new TypeError(
        `previous can be read only while this ${this.kind} can be changed: read it in its handler`,
      );
    if (draft.previous instanceof Statement) {
      const statement =
        (draft.previous.kind === "declarations" && splitDeclarations(draft.previous).pop()) || draft.previous;
      draft.previous = new Draft("declaration", statement, draft.parent, undefined, draft.place, undefined);
      draft.previous.finish();
    }
    return draft.previous ? nodeOf(draft.previous) : null;
  }

  get line(): number {
    return this.#requirePosition().line;
  }

  get column(): number {
    return this.#requirePosition().column;
  }

  remove(): void {
    remove(this.#draft);
  }

  removeIfEmpty(): void {
    const draft = this.#draft;
    checkChangeable(draft);
    if (draft.statement.hasBlock && draft.removal === "none") draft.removal = "if-empty";
  }

  before(css: string): void {
    addStatements(this.#draft, "before", this.#checked(css));
  }

  after(css: string): void {
    addStatements(this.#draft, "after", this.#checked(css));
  }

  prepend(css: string): void {
    addStatements(this.#draft, "prepended", this.#checked(css));
  }

  append(css: string): void {
    addStatements(this.#draft, "appended", this.#checked(css));
  }

  replaceWith(...texts: string[]): void {
    replace(
      this.#draft,
      texts.map((css) => this.#checked(css)),
    );
  }

  cloneBefore(fields?: object): void {
    this.#clone("before", fields);
  }

  cloneAfter(fields?: object): void {
    this.#clone("after", fields);
  }

  onEnd(handler: (node: never) => unknown): void {
    const draft = this.#draft;
    if (!draft.statement.hasBlock)
      throw new TypeError(`this ${this.kind} has no block: call onEnd in the handler of the rule around it`);
    if (draft.phase !== "handler")
      throw new TypeError(`the handler of this ${this.kind} has ended: call onEnd while that runs`);
    if (typeof handler !== "function") throw new TypeError("onEnd needs a function, such as (rule) => {}");
    draft.hold().endHandlers.push(handler);
  }

  /** The fields of its kind, for `JSON.stringify`. */
  toJSON(): object {
    const { kind, start, parent, hasBlock, preludeStart, valueStart } = this;
    const fields = Object.fromEntries((FIELDS[kind] ?? []).map((field) => [field, this[field]]));
    const text = this.#draft.isWhole ? this.text : undefined;
    const all = {
      kind,
      ...fields,
      hasBlock,
      text,
      start,
      preludeStart,
      valueStart,
      ...this.#position(),
      parent,
    };
    return Object.fromEntries(Object.entries(all).filter(([, item]) => item !== undefined));
  }

  /** The same, for `console.log` in Node, Deno and Bun. */
  [INSPECT](): object {
    return this.toJSON();
  }

  get prop(): never {
    throw foreignName("prop", '"property"');
  }

  set prop(_: never) {
    this.prop;
  }

  get params(): never {
    throw foreignName("params", '"prelude"');
  }

  set params(_: never) {
    this.params;
  }

  get nodes(): never {
    throw foreignName("nodes", '"children", during onEnd');
  }

  set nodes(_: never) {
    this.nodes;
  }

  /** The statement, if it is of this kind. A keyframe's is a rule. */
  #as(kind: Statement["kind"]): Statement | undefined {
    const { statement } = this.#draft;
    return statement.kind === kind ? statement : undefined;
  }

  /** The draft, if it has the field that is being assigned. */
  #having(kind: Statement["kind"], field: Field): Draft {
    if (!this.#as(kind)) throw new TypeError(`this ${this.kind} has no ${field}`);
    return this.#draft;
  }

  #bodyStartAs(kind: Statement["kind"]): number | undefined {
    const origin = this.#as(kind)?.origin;
    return origin?.kind === kind ? origin.bodyStart : origin?.start;
  }

  #position(): Position | undefined {
    return this.#draft.original.origin.source.locate(this.start);
  }

  #requirePosition(): Position {
    const position = this.#position();
    if (!position) throw new TypeError("on a stream, line and column need the option positions: true");
    return position;
  }

  #splitSelector(): SelectorList {
    const { statement } = this.#draft;
    const { body, isBodyPlain } = statement.changes;
    return (this.#list ??= splitSelectors(statement.body, body === undefined || isBodyPlain));
  }

  #checkWhole(ability: string): void {
    if (!this.#draft.isWhole)
      throw new TypeError(
        `this ${this.kind} ${ability} only during onEnd: call node.onEnd((node) => …) in its handler`,
      );
  }

  /** Checks new CSS. In a template string, a `text` that was read too early has turned into the word "undefined". */
  #checked(css: string): string {
    if (this.#hasMissedText && String(css).includes("undefined")) this.#checkWhole("has its text");
    checkText("css", css);
    return css;
  }

  #clone(side: "before" | "after", fields: object = {}): void {
    const draft = this.#draft;
    this.#checkWhole("can be cloned");
    checkChangeable(draft);
    if (typeof fields !== "object" || fields === null)
      throw new TypeError('fields must be an object, such as { value: "0" }');
    const copy = new Draft(draft.kind, draft.original, draft.parent, undefined, draft.place, undefined);
    copy.statement = draft.statement;
    const known: string[] = FIELDS[this.kind] ?? [];
    const unknown = Object.keys(fields).find((field) => !known.includes(field));
    if (unknown !== undefined)
      throw new TypeError(
        `a clone of this ${this.kind} cannot set "${unknown}": its fields are ${known.join(", ") || "read-only"}`,
      );
    Object.assign(new RewriteNode(copy), fields);
    if (!copy.isRemoved) addClone(draft, side, copy.statement);
  }
}
