// The nodes that handlers get. Each is a thin view of a draft, and slices a field from the input only when it is read.
import type { Position } from "../../shared/lines.ts";
import { Draft, finishedDraft } from "../emit/draft.ts";
import { recount } from "../emit/empty-blocks.ts";
import { splitDeclarations } from "../read/parse.ts";
import { Statement } from "../records/statement.ts";
import * as change from "./changing.ts";
import { FIELDS, type Field } from "./changing.ts";
import { childrenOf } from "./children.ts";
import { nodeTextOf } from "./node-text.ts";

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export type NodeDraft = Draft<RewriteNode>;

export function nodeOf(draft: NodeDraft): RewriteNode {
  return (draft.node ??= new RewriteNode(draft.kind, draft.received, draft.parent, draft));
}

/** Makes the draft of the statement whose handler is running. */
export type Drafter = (statement: Statement) => NodeDraft;

/** Gives a statement of a stream a copy of its text, so that a node which is kept keeps no chunk alive. */
export function detach(statement: Statement): void {
  const { source, spaceStart, stop, end } = statement;
  if (source.isChunk) statement.source = source.copyAround(spaceStart, Math.max(end, stop + 1));
}

function checkedName(field: Field, text: unknown): string {
  if (change.checkedText(field, text) === "") throw new RangeError(`${field} cannot be empty`);
  return text as string;
}

function checkedCss(css: unknown): string {
  if (css === undefined)
    throw new TypeError("css must be a string, and a block has its text only during onEnd");
  return change.checkedText("css", css);
}

function checkedFlag(flag: unknown): boolean {
  if (typeof flag !== "boolean") throw new TypeError("important must be true or false");
  return flag;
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
  readonly #parent: NodeDraft | undefined;
  /** A declaration has no draft until it needs one. Once the time for changes has ended, this can be undefined. */
  #state: NodeDraft | Drafter | undefined;

  constructor(
    kind: Draft["kind"],
    received: Statement,
    parent: NodeDraft | undefined,
    state?: NodeDraft | Drafter,
  ) {
    const { origin } = received;
    detach(origin);
    this.kind = kind;
    this.start = origin.start;
    this.#received = received;
    this.#parent = parent;
    this.#state = state;
  }

  /** Notes that a node's handler has returned. Returns its draft, if it has needed one or `isAwaited`. */
  static afterHandler(node: RewriteNode, isAwaited: boolean): NodeDraft | undefined {
    return isAwaited || typeof node.#state === "object" ? node.#draft : (node.#state = undefined);
  }

  /** Ends the time for changes. A node that the visitor keeps then no longer keeps its draft alive. */
  static finish(draft: NodeDraft): void {
    draft.phase = "done";
    draft.previous = draft.held = undefined;
    const { node } = draft;
    if (node === undefined) return;
    node.#received = draft.statement;
    node.#state = undefined;
  }

  get #draft(): NodeDraft {
    const state = this.#state;
    if (typeof state === "object") return state;
    const draft = state?.(this.#received) ?? finishedDraft(this.kind, this.#received, this.#parent);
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
    this.#setBody("rule", "selector", text);
  }

  get selectors(): string[] | undefined {
    return this.#as("rule") && change.selectorListOf(this.#draft).selectors.slice();
  }

  set selectors(selectors: string[]) {
    const draft = this.#changeable("rule", "selectors");
    const changed = change.withSelectors(draft, selectors);
    if (changed) change.setFields(draft, changed);
    else change.remove(draft);
  }

  get name(): string | undefined {
    return this.#as("at-rule")?.name;
  }

  set name(text: string) {
    this.#setName("at-rule", "name", text);
  }

  get prelude(): string | undefined {
    return this.#as("at-rule")?.body;
  }

  set prelude(text: string) {
    this.#setBody("at-rule", "prelude", text);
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
    this.#setName("declaration", "property", text);
  }

  get value(): string | undefined {
    return this.#as("declaration")?.body;
  }

  set value(text: string) {
    this.#setBody("declaration", "value", text);
  }

  get valueStart(): number | undefined {
    return this.#bodyStartAs("declaration");
  }

  get important(): boolean | undefined {
    return this.#as("declaration")?.important;
  }

  set important(flag: boolean) {
    const draft = this.#changeable("declaration", "important");
    change.setFields(draft, change.withFields(draft, { important: checkedFlag(flag) }));
  }

  get text(): string | undefined {
    // A block that has ended can be a node's `previous`, whose text programs compare with a comment.
    if (this.#draft.phase !== "done") this.#checkWhole("has its text");
    return this.#knownText();
  }

  get children(): RewriteNode[] | undefined {
    this.#checkWhole("has its children");
    const { held } = this.#draft;
    return held && childrenOf(held, nodeOf);
  }

  get previous(): RewriteNode | null {
    const draft = this.#draft;
    if (draft.phase === "done")
      throw new TypeError(
        `previous can be read only while this ${this.kind} can be changed: read it in its handler`,
      );
    const { previous } = draft;
    if (previous instanceof Draft) return nodeOf(previous);
    if (!(previous instanceof Statement)) return previous ?? null;
    const last = previous.kind === "declarations" ? splitDeclarations(previous).pop() : previous;
    return (draft.previous = new RewriteNode("declaration", last as Statement, draft.parent));
  }

  get line(): number {
    return this.#requirePosition().line;
  }

  get column(): number {
    return this.#requirePosition().column;
  }

  remove(): void {
    change.remove(this.#draft);
  }

  removeIfEmpty(): void {
    const draft = this.#draft;
    change.checkChangeable(draft);
    if (draft.statement.hasBlock && draft.removal === "none") draft.removal = "if-empty";
    recount(draft);
  }

  before(css: string): void {
    change.addStatements(this.#draft, "before", checkedCss(css));
  }

  after(css: string): void {
    change.addStatements(this.#draft, "after", checkedCss(css));
  }

  prepend(css: string): void {
    change.addStatements(this.#draft, "prepended", checkedCss(css));
  }

  append(css: string): void {
    change.addStatements(this.#draft, "appended", checkedCss(css));
  }

  replaceWith(...texts: string[]): void {
    change.replace(this.#draft, texts.map(checkedCss));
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

  toString(): string {
    this.#checkWhole("has its text");
    return nodeTextOf(this.#draft);
  }

  /** The fields of its kind, for `JSON.stringify`. */
  toJSON(): object {
    const readOnlyFields = ["hasBlock", "text", "start", "preludeStart", "valueStart"] as const;
    const keys = ["kind", ...(FIELDS[this.kind] ?? []), ...readOnlyFields] as const;
    const entries = keys
      .map((key) => [key, key === "text" ? this.#knownText() : this[key]])
      .filter(([, item]) => item !== undefined);
    return { ...Object.fromEntries(entries), ...this.#position(), parent: this.parent };
  }

  /** The same, for `console.log` in Node, Deno and Bun. */
  [INSPECT](): object {
    return this.toJSON();
  }

  #knownText(): string | undefined {
    const draft = this.#draft;
    return draft.isWhole ? nodeTextOf(draft) : undefined;
  }

  /** The statement, if it is of this kind. A keyframe's is a rule. */
  #as(kind: Statement["kind"]): Statement | undefined {
    const statement = typeof this.#state === "object" ? this.#state.statement : this.#received;
    return statement.kind === kind ? statement : undefined;
  }

  /** The draft, if this field of it can be assigned now. */
  #changeable(kind: Statement["kind"], field: Field): NodeDraft {
    if (!this.#as(kind)) throw new TypeError(`this ${this.kind} has no ${field}`);
    const draft = this.#draft;
    change.checkChangeable(draft);
    return draft;
  }

  #setName(kind: Statement["kind"], field: Field, text: string): void {
    const draft = this.#changeable(kind, field);
    change.setFields(draft, change.withFields(draft, { name: checkedName(field, text) }));
  }

  #setBody(kind: Statement["kind"], field: Field, text: string): void {
    const draft = this.#changeable(kind, field);
    change.setFields(draft, change.withFields(draft, { body: change.checkedText(field, text) }));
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

  #checkWhole(ability: string): void {
    if (!this.#draft.isWhole)
      throw new TypeError(
        `this ${this.kind} ${ability} only during onEnd: call node.onEnd((node) => ...) in its handler`,
      );
  }

  /** The guard judges the fields together, so their order does not matter. */
  #clone(side: "before" | "after", fields: object = {}): void {
    const draft = this.#draft;
    this.#checkWhole("can be cloned");
    change.checkChangeable(draft);
    if (typeof fields !== "object" || fields === null)
      throw new TypeError('fields must be an object, such as { value: "0" }');
    const known = FIELDS[this.kind] ?? [];
    const copy: change.NewFields = {};
    for (const [field, given] of Object.entries(fields) as [Field, unknown][]) {
      if (!known.includes(field))
        throw new TypeError(
          `a clone of this ${this.kind} cannot set "${field}": its fields are ${known.join(", ") || "read-only"}`,
        );
      if (given === undefined) continue;
      if (field === "important") copy.important = checkedFlag(given);
      else if (field === "name" || field === "property") copy.name = checkedName(field, given);
      else if (field !== "selectors") copy.body = change.checkedText(field, given);
      else if ((copy.body = change.withSelectors(draft, given)?.body) === undefined) return;
    }
    change.addClone(draft, side, change.withFields(draft, copy));
  }
}

const FOR_POSTCSS_NAME = { prop: '"property"', params: '"prelude"', nodes: '"children", during onEnd' };
for (const [theirs, ours] of Object.entries(FOR_POSTCSS_NAME)) {
  const refuse = (): never => {
    throw new TypeError(`"${theirs}" is PostCSS's name: use ${ours}`);
  };
  Object.defineProperty(RewriteNode.prototype, theirs, { get: refuse, set: refuse });
}
