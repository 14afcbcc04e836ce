// What one visitor knows of a statement, and what it has asked for. A node is the public view of a draft.
import type { Side } from "./guard.ts";
import type { Place } from "./place.ts";
import type { Statement, StatementKind } from "./statement.ts";
import type { Handler } from "./visitor.ts";

/** Statements that one call has added. */
export interface Addition {
  readonly css: string;
  /** From `parseAdded`. */
  readonly statements: Statement[];
  readonly isClone: boolean;
}

/** In the order of the calls. */
export type Additions = Record<Side, Addition[]>;

/** With the option `indent`: the step by which the input is indented, once that has been seen. */
export interface Indentation {
  unit: string | undefined;
}

/**
 * Which changes are allowed now. In its "handler", and while it is "held" by `onEnd`, all of them are. While its block is
 * "open", only `append` and `after` are.
 */
export type Phase = "handler" | "held" | "open" | "done";

/** A block that `onEnd` holds, or one inside it. */
export interface Held {
  readonly contents: Draft[];
  /** It is undefined until the block ends. */
  closer: Statement | undefined;
  readonly endHandlers: Handler[];
}

export class Draft {
  readonly kind: StatementKind | "keyframe";
  /** As the visitor got it. */
  readonly original: Statement;
  /** With the visitor's changes. */
  statement: Statement;
  readonly parent: Draft | undefined;
  /** The draft of the node before it. It is dropped once the draft is done, so that a node keeps no chain alive. */
  previous: Draft | undefined;
  place: Place;
  readonly indentation: Indentation | undefined;
  phase: Phase = "handler";
  removal: "none" | "always" | "if-empty" = "none";
  additions: Additions | undefined = undefined;
  held: Held | undefined = undefined;
  /** Its node, once that has been asked for. */
  node: object | undefined = undefined;

  constructor(
    kind: Draft["kind"],
    statement: Statement,
    parent: Draft | undefined,
    previous: Draft | undefined,
    place: Place,
    indentation: Indentation | undefined,
  ) {
    this.kind = kind;
    this.original = this.statement = statement;
    this.parent = parent;
    this.previous = previous;
    this.place = place;
    this.indentation = indentation;
  }

  /** Whether handlers can meet it. */
  get isNode(): boolean {
    const { kind } = this;
    return kind !== "semicolon" && kind !== "ignored" && kind !== "end";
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

  hold(): Held {
    return (this.held ??= { contents: [], closer: undefined, endHandlers: [] });
  }

  /** Ends the time for changes. */
  finish(): void {
    this.phase = "done";
    this.previous = this.held = undefined;
  }
}

/** What takes a visitor's drafts, in source order, once they can no longer be changed. */
export interface DraftSink {
  /** A statement that stays. If it has a block, its contents follow, and then `close`. */
  keep(draft: Draft): void;
  close(draft: Draft, closer: Statement): void;
  /** A statement that goes, with all that it holds. `last` is its `}`, or else the statement itself. */
  remove(draft: Draft, last: Statement): void;
}
