/** Options for `outline`. */
export interface OutlineOptions {
  /** What the input is: a whole stylesheet (the default), or the inside of a block, as in a `style` attribute. */
  context?: "stylesheet" | "declarations";
}

/** Checks the `context` option, and returns true if it says that the input is the inside of a block. @internal */
export function meansBlockContents(context: OutlineOptions["context"] = "stylesheet"): boolean {
  if (context !== "stylesheet" && context !== "declarations")
    throw new TypeError('context must be "stylesheet" or "declarations"');
  return context === "declarations";
}
