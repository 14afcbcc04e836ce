// The at-rules that browsers know, and what each holds. Nothing is assumed about one that is not here.

export interface AtRuleSyntax {
  /**
   * What its block holds, if it can have one. A "group" holds what the place around it does: rules, and inside a
   * style rule declarations too. See `Contents` for the others.
   */
  readonly block?: "group" | "keyframes" | "scoped" | "declarations" | "function" | "rules";
  /** Whether it can end in a `;`. */
  readonly isStatement?: boolean;
  /** A descriptor of it whose value can hold anything, even braces, as a custom property's can. */
  readonly freeDescriptor?: string;
  /** Which URLs in its prelude a browser fetches: the target of `@import`, or the defaults of a function's parameters. */
  readonly fetches?: "target" | "defaults";
  /** Whether its name has an effect even if its block is empty: it fixes an order, or overrides an earlier rule. */
  readonly definesName?: boolean;
  /** Whether an `@import` can still follow it, because Chromium does not keep it as a top-level rule. */
  readonly isPassedOver?: boolean;
}

const TABLE: [names: string, syntax: AtRuleSyntax][] = [
  ["charset", { isStatement: true, isPassedOver: true }],
  ["import", { isStatement: true, fetches: "target" }],
  ["namespace", { isStatement: true }],
  ["layer", { isStatement: true, block: "group", definesName: true }],
  ["media supports container starting-style", { block: "group" }],
  ["document -moz-document", { block: "group", isPassedOver: true }],
  ["scope", { block: "scoped" }],
  ["keyframes -webkit-keyframes", { block: "keyframes", definesName: true }],
  // The spec allows `font-display` in it, but browsers drop that with the rule after it.
  ["font-feature-values", { block: "rules" }],
  ["font-face font-palette-values counter-style page view-transition", { block: "declarations" }],
  ["position-try", { block: "declarations", definesName: true }],
  ["property", { block: "declarations", freeDescriptor: "initial-value" }],
  ["function", { block: "function", freeDescriptor: "result", fetches: "defaults", definesName: true }],
  [
    // These stand inside `@page` and `@font-feature-values`.
    "top-left-corner top-left top-center top-right top-right-corner left-top left-middle left-bottom " +
      "right-top right-middle right-bottom bottom-left-corner bottom-left bottom-center bottom-right " +
      "bottom-right-corner annotation character-variant historical-forms ornaments styleset stylistic swash",
    { block: "declarations", isPassedOver: true },
  ],
];

/** `@-moz-keyframes`, `@-o-keyframes` and the like. */
const PREFIXED_KEYFRAMES: AtRuleSyntax = { block: "keyframes", isPassedOver: true };

let syntaxes: Map<string, AtRuleSyntax> | undefined;

/** What is known of the at-rule with this name, which is in lower case. */
export function atRuleSyntax(name: string): AtRuleSyntax | undefined {
  syntaxes ??= new Map(
    TABLE.flatMap(([names, syntax]) => names.split(" ").map((each) => [each, syntax] as const)),
  );
  return syntaxes.get(name) ?? (/^-[a-z]{1,16}-keyframes$/.test(name) ? PREFIXED_KEYFRAMES : undefined);
}

/** What browsers read in a block. At-rules can stand in any. */
export type Contents =
  | "rules"
  /** Rules, whose own blocks hold only declarations. */
  | "keyframes"
  | "declarations"
  /** Declarations, as in the groups inside it. */
  | "function"
  | "both"
  /** Both, but Chromium reads only rules in the groups inside it. */
  | "scoped"
  /** Browsers drop the whole block, so only a build tool can read it. */
  | "unread";

/** What browsers read in the block of the at-rule with this name, or of a rule if that is undefined, inside `outer`. */
export function contentsOf(name: string | undefined, outer: Contents): Contents {
  if (outer === "unread") return outer;
  const isAmongDeclarations = outer === "declarations" || outer === "function";
  if (name === undefined)
    return isAmongDeclarations ? "unread" : outer === "keyframes" ? "declarations" : "both";
  const block = atRuleSyntax(name)?.block ?? "unread";
  if (block === "keyframes") return isAmongDeclarations || outer === "both" ? "unread" : block;
  if (block === "scoped" && isAmongDeclarations) return "unread";
  if (block !== "group") return block;
  if (outer === "declarations") return "unread";
  return outer === "both" || outer === "function" ? outer : "rules";
}

export function holdsOnlyRules(contents: Contents): boolean {
  return contents === "rules" || contents === "keyframes";
}

/** Whether the rules in this at-rule, at any depth, are keyframes. */
export function opensKeyframes(name: string): boolean {
  return name.endsWith("keyframes") && atRuleSyntax(name)?.block === "keyframes";
}
