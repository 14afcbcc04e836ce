/** A node's range, which takes in its closing `;` or `}`, and the position of its start. */
export interface Located {
  /** The offset of its first token. */
  start: number;
  /** The offset just past it. */
  end: number;
  /** The line of `start`, counted from 1. */
  line: number;
  /** The column of `start`, counted from 1. */
  column: number;
}

/** A style rule, or inside `@keyframes` a keyframe. */
export interface Rule extends Located {
  /** Which of the two it is. */
  kind: "rule" | "keyframe";
  /** The source text, without the whitespace and comments at its ends. */
  selector: string;
  /** Those of `children` that are declarations. */
  declarations: Declaration[];
  /** All that its block holds. */
  children: Node[];
}

/** An at-rule. Its `children` are null when it has no block. */
export interface AtRule extends Located {
  /** Tells it from the other nodes. */
  kind: "at-rule";
  /** Decoded and in lower case, without the `@`. */
  name: string;
  /** The source text, without the whitespace and comments at its ends. */
  prelude: string;
  /** Where `prelude` starts in the source. */
  preludeStart: number;
  /** All that its block holds, or null without a block. */
  children: Node[] | null;
}

/** A property or a descriptor, and its value. */
export interface Declaration extends Located {
  /** Tells it from the other nodes. */
  kind: "declaration";
  /** Decoded, in the case that it was written in. */
  property: string;
  /** The source text, without `!important` or the whitespace and comments at its ends. */
  value: string;
  /** Where `value` starts in the source. */
  valueStart: number;
  /** Whether it ends in `!important`. */
  important: boolean;
}

/** Plain data, which survives `JSON.stringify`. */
export type Node = Rule | AtRule | Declaration;
