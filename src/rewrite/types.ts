/** What every node has. It can be changed only while its handler runs, except that `after` works until its block ends. */
export interface StatementNode {
  /** Its offset in the input. */
  readonly start: number;
  /** The node of the block that it is in, or null at the top level. */
  readonly parent: RuleNode | AtRuleNode | null;
  /** Removes the node, its block, and the whitespace before it. No handler is called for what the block holds. */
  remove(): void;
  /** Adds statements before the node. They stay if the node is removed. */
  before(css: string): void;
  /** Adds statements after the node. They stay if the node is removed. */
  after(css: string): void;
}

/** A node that can have a block. */
export interface BlockNode extends StatementNode {
  /** Adds statements at the start of the block. */
  prepend(css: string): void;
  /** Adds statements at the end of the block. This works until the block ends, so a child's handler can call it. */
  append(css: string): void;
  /** Removes the node if its block ends up holding only whitespace and comments. */
  removeIfEmpty(): void;
}

/** A style rule, or inside `@keyframes` a keyframe. */
export interface RuleNode extends BlockNode {
  /** Which of the two it is. */
  readonly kind: "rule" | "keyframe";
  /** The source text, without the whitespace and comments at its ends. */
  selector: string;
  /** The selector split at its top-level commas, as a new array. Assigning `[]` removes the rule. */
  selectors: string[];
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
  /** Without a block, `prepend` and `append` throw, and `removeIfEmpty` does nothing. */
  readonly hasBlock: boolean;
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
}

/** A comment between statements. */
export interface CommentNode extends StatementNode {
  /** Tells it from the other nodes. */
  readonly kind: "comment";
  /** The source text, with the marks that open and close it. */
  readonly text: string;
}

/** A statement that is neither a rule nor a declaration, such as `*zoom: 1`. */
export interface InvalidNode extends StatementNode {
  /** Tells it from the other nodes. */
  readonly kind: "invalid";
  /** The source text, without a closing `;`. */
  readonly text: string;
}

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
  /** Is called for each statement that `outline` leaves out. */
  invalid?(node: InvalidNode): unknown;
}
