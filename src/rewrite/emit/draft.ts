// What one visitor knows of a statement, and what it has asked for. A node is the public view of a draft.
import type { Side } from "../guard/guard.ts";
import { type Place, TOP_LEVEL } from "../guard/place.ts";
import type { SelectorList } from "../records/selector-list.ts";
import type { Statement, StatementKind } from "../records/statement.ts";

export type Handler = (node: never) => unknown;

/** Statements that one call has added. */
export interface Addition {
  readonly css: string;
  readonly statements: Statement[];
  /** The node's "own" text replaces it with its present statements, which have not been parsed again. */
  readonly kind: "text" | "clone" | "own";
}

/** In the order of the calls. */
export type Additions = Record<Side, Addition[]>;

/** What the drafts of one visitor share. A node that is kept keeps this alive, so it must stay small. */
export interface Shared {
  readonly indent: boolean;
  readonly isForEdits: boolean;
  /** The step by which the input is indented, once `Layout` has seen that. */
  indentUnit: string | undefined;
  /** How many statements `onEnd` holds now, added ones included. */
  heldCount: number;
}

/**
 * Which changes are allowed now. In its "handler", and while it is "held" by `onEnd`, all of them are. While its block is
 * "open", only `append` and `after` are.
 */
export type Phase = "handler" | "held" | "open" | "done";

/** A block that `onEnd` holds, or one inside it. */
export interface Held<Node> {
  readonly contents: Draft<Node>[];
  /** It is undefined until the block ends. */
  closer: Statement | undefined;
  readonly endHandlers: Handler[];
  /** How many of its contents keep it from being empty. */
  fillCount: number;
  /** How many nodes its `children` has listed in all, and the list that it now gives out again, if any. */
  listedCount: number;
  sharedList: { nodes: Node[]; length: number; first: Node; last: Node } | undefined;
}

/** `Node` is the class of its public view, which only visit/ knows. */
export class Draft<Node = unknown> {
  // As in `Statement`, the constructor sets every field.
  declare readonly kind: StatementKind | "keyframe";
  /** As the visitor got it. */
  declare readonly received: Statement;
  /** With the visitor's changes. */
  declare statement: Statement;
  declare readonly parent: Draft<Node> | undefined;
  /** The draft, the node or the statement before it. It is dropped once the draft is done, so that a node keeps no chain alive. */
  declare previous: Draft<Node> | Node | Statement | undefined;
  declare place: Place;
  declare readonly shared: Shared;
  declare phase: Phase;
  declare removal: "none" | "always" | "if-empty";
  declare additions: Additions | undefined;
  declare held: Held<Node> | undefined;
  /** Its node, once that has been asked for. */
  declare node: Node | undefined;
  /** The selector, split, from the last read of `selectors` until the next change. */
  declare selectorList: SelectorList | undefined;
  /** Whether it counts in the `fillCount` of a held parent. */
  declare isCounted: boolean;
  /** Whether it was left out of that parent's `children`, when that was last brought up to date. */
  declare wasGone: boolean;
  /** Whether its block has ended in a misplaced rule, which would take in a declaration that is appended. */
  declare endsInMisplacedRule: boolean;

  constructor(
    kind: Draft["kind"],
    statement: Statement,
    parent: Draft<Node> | undefined,
    previous: Draft<Node>["previous"],
    place: Place,
    shared: Shared,
  ) {
    this.kind = kind;
    this.received = this.statement = statement;
    this.parent = parent;
    this.previous = previous;
    this.place = place;
    this.shared = shared;
    this.phase = "handler";
    this.removal = "none";
    this.additions = this.held = this.node = this.selectorList = undefined;
    this.isCounted = this.wasGone = this.endsInMisplacedRule = false;
  }

  /** Whether handlers can meet it. */
  get isNode(): boolean {
    const { kind } = this;
    return kind !== "semicolon" && kind !== "ignored" && kind !== "padding" && kind !== "end";
  }

  get isRemoved(): boolean {
    return this.removal === "always";
  }

  /** Whether all of it is known: it has no block, or that is held and has ended. */
  get isWhole(): boolean {
    return !this.statement.hasBlock || this.held?.closer !== undefined;
  }

  /** The list for text on this side, which can be changed. */
  added(side: Side): Addition[] {
    return (this.additions ??= { before: [], after: [], prepended: [], appended: [], replacement: [] })[side];
  }

  hold(): Held<Node> {
    return (this.held ??= {
      contents: [],
      closer: undefined,
      endHandlers: [],
      fillCount: 0,
      listedCount: 0,
      sharedList: undefined,
    });
  }
}

/** For a node that is used after its time, and has dropped its draft. Nothing reads what a finished draft shares. */
export function finishedDraft<Node>(
  kind: Draft["kind"],
  statement: Statement,
  parent: Draft<Node> | undefined,
): Draft<Node> {
  const draft = new Draft<Node>(kind, statement, parent, undefined, TOP_LEVEL, {} as Shared);
  return Object.assign(draft, { phase: "done" });
}

/** What takes a visitor's drafts, in source order, once they can no longer be changed. */
export interface DraftSink {
  /** A statement that stays. If it has a block, its contents follow, and then `close`. */
  keep(draft: Draft): void;
  close(draft: Draft, closer: Statement): void;
  /** A statement that goes, with all that it holds. `last` is its `}`, or else the statement itself. */
  remove(draft: Draft, last: Statement): void;
}
