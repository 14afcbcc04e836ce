// The nodes that handlers get. Each is a thin view of a draft, and slices a field from the input only when it is read.
import type { Position } from "../../shared/lines.ts";
import { Draft } from "../emit/draft.ts";
import { textOf } from "../emit/held-blocks.ts";
import { TOP_LEVEL } from "../guard/place.ts";
import { splitDeclarations } from "../read/parse.ts";
import { joinSelectors, type SelectorList, splitSelectors } from "../records/selector-list.ts";
import { Statement } from "../records/statement.ts";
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
  return (draft.node ??= new RewriteNode(draft.kind, draft.received, draft.parent, draft)) as RewriteNode;
}

/** Makes the draft of the statement whose handler is running. */
export type Drafter = (statement: Statement) => Draft;

/** Gives a statement of a stream a copy of its text, so that a node which is kept keeps no chunk alive. */
export function detach(statement: Statement): void {
  const { source, spaceStart, stop, end } = statement;
  if (source.isChunk) statement.source = source.copyAround(spaceStart, Math.max(end, stop + 1));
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
  /** What it shows while it has no draft. */
  #received: Statement;
  readonly #parent: Draft | undefined;
  /** A declaration has no draft until it needs one. Once the time for changes has ended, this can be undefined. */
  #state: Draft | Drafter | undefined;

  constructor(kind: Draft["kind"], received: Statement, parent: Draft | undefined, state?: Draft | Drafter) {
    const { origin } = received;
    detach(origin);
    this.kind = kind;
    this.start = origin.start;
    this.#received = received;
    this.#parent = parent;
    this.#state = state;
  }

  /** Notes that a node's handler has returned. Returns its draft, if it has needed one or `isAwaited`. */
  static afterHandler(node: RewriteNode, isAwaited: boolean): Draft | undefined {
    return isAwaited || typeof node.#state === "object" ? node.#draft : (node.#state = undefined);
  }

  /** Ends the time for changes. A node that the visitor keeps then no longer keeps its draft alive. */
  static finish(draft: Draft): void {
    draft.finish();
    const node = draft.node as RewriteNode | undefined;
    if (node === undefined) return;
    node.#received = draft.statement;
    node.#state = undefined;
  }

  get #draft(): Draft {
    const state = this.#state;
    return typeof state === "object" ? state : this.#makeDraft(state);
  }

  #makeDraft(drafter: Drafter | undefined): Draft {
    const draft =
      drafter?.(this.#received) ??
      new Draft(this.kind, this.#received, this.#parent, undefined, TOP_LEVEL, undefined);
    if (!drafter) draft.finish();
    draft.node = this;
    return (this.#state = draft);
  }

  get parent(): RewriteNode | null {
    return this.#parent ? nodeOf(this.#parent) : null;
  }

  get selector(): string | undefined {
    return this.#as("rule")?.body;
  }

  set selector(text: string) {
    const draft = this.#having("rule", "selector");
    setBody(draft, "selector", text);
    draft.selectorList = undefined;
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
    this.#draft.hasMissedText = true;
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
    const { previous } = draft;
    if (previous instanceof Draft) return nodeOf(previous);
    if (!(previous instanceof Statement)) return (previous as RewriteNode | undefined) ?? null;
    const statement = (previous.kind === "declarations" && splitDeclarations(previous).pop()) || previous;
    return (draft.previous = new RewriteNode("declaration", statement, draft.parent));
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
    const statement = typeof this.#state === "object" ? this.#state.statement : this.#received;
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
    return this.#received.origin.source.locate(this.start);
  }

  #requirePosition(): Position {
    const position = this.#position();
    if (!position) throw new TypeError("on a stream, line and column need the option positions: true");
    return position;
  }

  #splitSelector(): SelectorList {
    const draft = this.#draft;
    const { body, isBodyPlain } = draft.statement.changes;
    return (draft.selectorList ??= splitSelectors(draft.statement.body, body === undefined || isBodyPlain));
  }

  #checkWhole(ability: string): void {
    if (!this.#draft.isWhole)
      throw new TypeError(
        `this ${this.kind} ${ability} only during onEnd: call node.onEnd((node) => ...) in its handler`,
      );
  }

  /** Checks new CSS. In a template string, a `text` that was read too early has turned into the word "undefined". */
  #checked(css: string): string {
    if (this.#draft.hasMissedText && String(css).includes("undefined")) this.#checkWhole("has its text");
    checkText("css", css);
    return css;
  }

  #clone(side: "before" | "after", fields: object = {}): void {
    const draft = this.#draft;
    this.#checkWhole("can be cloned");
    checkChangeable(draft);
    if (typeof fields !== "object" || fields === null)
      throw new TypeError('fields must be an object, such as { value: "0" }');
    const copy = new Draft(draft.kind, draft.received, draft.parent, undefined, draft.place, undefined);
    copy.statement = draft.statement;
    const known: string[] = FIELDS[this.kind] ?? [];
    const unknown = Object.keys(fields).find((field) => !known.includes(field));
    if (unknown !== undefined)
      throw new TypeError(
        `a clone of this ${this.kind} cannot set "${unknown}": its fields are ${known.join(", ") || "read-only"}`,
      );
    Object.assign(nodeOf(copy), fields);
    if (!copy.isRemoved) addClone(draft, side, copy.statement);
  }
}
