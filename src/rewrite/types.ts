import type { RoleOptions } from "../roles/token.ts";

/** Options for `rewrite`, `edits` and `streamRewrite`. */
export interface RewriteOptions extends RoleOptions {
  /** Lays out the text from `before`, `after`, `prepend` and `append` like the statement beside it. */
  indent?: boolean;
}

/**
 * What every node has. It can be changed while its handler runs, and for as long as `onEnd` holds it. If it has a block,
 * `after` also works until that ends.
 */
export interface StatementNode {
  /** Its offset in the input. A node that an earlier visitor added has that of the node that it was added to. */
  readonly start: number;
  /** The line of `start`, counted from 1. A stream needs the option `positions`. */
  readonly line: number;
  /** The column of `start`, counted from 1. */
  readonly column: number;
  /** The node of the block that it is in, or null at the top level. */
  readonly parent: RuleNode | AtRuleNode | null;
  /** The node before it in its block, even if this visitor removed that. Read it while this node can be changed. */
  readonly previous: AnyNode | null;
  /** Removes the node, its block, and the whitespace before it. No handler is called for what the block holds. */
  remove(): void;
  /** Puts statements in the node's place. Each argument after the first gets the whitespace that precedes the node. */
  replaceWith(...css: string[]): void;
  /** Adds statements before the node. They stay if the node is removed. */
  before(css: string): void;
  /** Adds statements after the node. They stay if the node is removed. */
  after(css: string): void;
  /** Its `text`. For a block, this throws outside `onEnd`. */
  toString(): string;
}

/** A node that can have a block. */
export interface BlockNode extends StatementNode {
  /** The node as CSS, with this visitor's changes and without a final `;`. A block has it in `onEnd`: earlier it throws, and later it is undefined. */
  readonly text: string | undefined;
  /** Adds statements at the start of the block. */
  prepend(css: string): void;
  /** Adds statements at the end of the block. This works until the block ends, so a child's handler can call it. */
  append(css: string): void;
  /** Removes the node if its block ends up holding only whitespace and comments, unless it defines a name, as `@layer a` does. */
  removeIfEmpty(): void;
  /** Holds the block until it ends, and then calls `handler`. Until that returns, the node and its contents can be changed. */
  onEnd(handler: (node: this & HeldBlock) => unknown): void;
}

/** What a block has during `onEnd`. */
export interface HeldBlock {
  /** The nodes in the block that have not been removed, as a new array. It has none that this visitor added. */
  readonly children: HeldNode[];
  /** The node as CSS, with this visitor's changes, and closed if the input ends in it. */
  readonly text: string;
  /** For an at-rule, this is true. */
  readonly hasBlock?: true;
}

/** A style rule, or inside `@keyframes` a keyframe. */
export interface RuleNode extends BlockNode {
  /** Which of the two it is. */
  readonly kind: "rule" | "keyframe";
  /** The source text, without the whitespace and comments at its ends. */
  selector: string;
  /** The selector split at its top-level commas, as a new array. Assigning `[]` removes the rule. */
  selectors: string[];
  /** During `onEnd`, adds a copy before the node, with the whitespace that precedes it and with these fields. */
  cloneBefore(fields?: { selector?: string; selectors?: string[] }): void;
  /** The same, after the node. */
  cloneAfter(fields?: { selector?: string; selectors?: string[] }): void;
}

/** An at-rule, such as `@media print {…}` or `@import "a.css";`. */
export interface AtRuleNode extends BlockNode {
  /** Tells it from the other nodes. */
  readonly kind: "at-rule";
  /** Decoded and in lower case, without the `@`. A name that you assign is escaped for you. */
  name: string;
  /** The source text between the name and the block or `;`, without the whitespace and comments at its ends. */
  prelude: string;
  /** Where the prelude starts in the input. */
  readonly preludeStart: number;
  /** Without a block, `prepend`, `append` and `onEnd` throw, and `removeIfEmpty` does nothing. */
  readonly hasBlock: boolean;
  /** Adds a copy before the node, with the whitespace that precedes it and with these fields. A block needs `onEnd`. */
  cloneBefore(fields?: { name?: string; prelude?: string }): void;
  /** The same, after the node. */
  cloneAfter(fields?: { name?: string; prelude?: string }): void;
}

/** A property or a descriptor, and its value. */
export interface DeclarationNode extends StatementNode {
  /** Tells it from the other nodes. */
  readonly kind: "declaration";
  /** Decoded, in the case that it was written in. A name that you assign is escaped for you. */
  property: string;
  /** The source text, without `!important` or the whitespace and comments at its ends. */
  value: string;
  /** Where the value starts in the input. */
  readonly valueStart: number;
  /** Whether it ends in `!important`. */
  important: boolean;
  /** The node as CSS, with this visitor's changes and any comments inside it, and without its final `;`. */
  readonly text: string;
  /** Adds a copy before the node, with the whitespace that precedes it and with these fields. */
  cloneBefore(fields?: { property?: string; value?: string; important?: boolean }): void;
  /** The same, after the node. */
  cloneAfter(fields?: { property?: string; value?: string; important?: boolean }): void;
}

/** A comment between statements. */
export interface CommentNode extends StatementNode {
  /** Tells it from the other nodes. */
  readonly kind: "comment";
  /** The source text, with the marks that open and close it, even if the input lacks the second. */
  readonly text: string;
  /** Adds a copy before the node, with the whitespace that precedes it. It has no fields to assign. */
  cloneBefore(fields?: Record<string, never>): void;
  /** The same, after the node. */
  cloneAfter(fields?: Record<string, never>): void;
}

/** A statement that is neither a rule nor a declaration, such as `*zoom: 1`. */
export interface InvalidNode extends Omit<CommentNode, "kind"> {
  /** Tells it from the other nodes. */
  readonly kind: "invalid";
  /** The source text, with any closers that it lacks, and without its `;`. */
  readonly text: string;
}

/** A node of any kind. Testing `kind` narrows it. */
export type AnyNode = RuleNode | AtRuleNode | DeclarationNode | CommentNode | InvalidNode;

/** One of a block's `children`. Testing `kind`, and an at-rule's `hasBlock`, narrows it. */
export type HeldNode =
  | ((RuleNode | AtRuleNode) & HeldBlock)
  | (AtRuleNode & { readonly hasBlock: false; readonly text: string; readonly children?: undefined })
  | DeclarationNode
  | CommentNode
  | InvalidNode;

/** The handlers, which run in source order. Only `streamRewrite` lets one return a promise. */
export interface Visitor {
  /** Is called for each style rule. */
  rule?(node: RuleNode): unknown;
  /** Is called for each rule inside `@keyframes`. */
  keyframe?(node: RuleNode): unknown;
  /** Is called for each at-rule. */
  atRule?(node: AtRuleNode): unknown;
  /** Is called for each declaration. */
  declaration?(node: DeclarationNode): unknown;
  /** Is called for each comment between statements. */
  comment?(node: CommentNode): unknown;
  /** Is called for each statement that is neither a rule nor a declaration, such as `*zoom: 1`. */
  invalid?(node: InvalidNode): unknown;
}
