// What is known of pseudo-classes, pseudo-elements and combinators. `selectorParts` and `check` both read this table.

/** What stands in the parentheses. "nth-of" is An+B, and then perhaps `of` and a selector list. */
export type PseudoArgument =
  "selectors" | "relative-selectors" | "compound" | "nth" | "nth-of" | "unchecked-selectors";

/**
 * The argument of the pseudo-class or pseudo-element with this name, which is in lower case. Selectors are unchecked
 * where browsers forgive a wrong one, where they differ, and where only a build tool reads them.
 */
export function pseudoArgument(name: string, hasTwoColons: boolean): PseudoArgument | undefined {
  switch (name) {
    case "not":
      return "selectors";
    case "has":
      return "relative-selectors";
    case "host":
    case "host-context":
      return "compound";
    case "slotted":
      // With one colon, it is Vue's.
      return hasTwoColons ? "compound" : "unchecked-selectors";
    case "nth-child":
    case "nth-last-child":
      return "nth-of";
    case "nth-of-type":
    case "nth-last-of-type":
      return "nth";
    default:
      return UNCHECKED.includes(name) ? "unchecked-selectors" : undefined;
  }
}

// The last six are those of CSS Modules and Vue.
// biome-ignore format: a list
const UNCHECKED = [
  "is", "where", "matches", "any", "-webkit-any", "-moz-any", "current", "past", "future", "cue", "cue-region",
  "global", "local", "deep", "v-deep", "v-global", "v-slotted",
];

/** The combinators of Vue and Angular. Each is three tokens. */
export const TOOL_COMBINATORS: readonly string[] = [">>>", "/deep/", "/shadow/"];

/** These have two colons, but Vue and Angular compile them away. */
export const TOOL_PSEUDO_ELEMENTS: readonly string[] = ["ng-deep", "v-deep", "v-global", "v-slotted"];

/** The pseudo-elements of CSS 2, which can be written with one colon. */
export const LEGACY_PSEUDO_ELEMENTS: readonly string[] = ["before", "after", "first-line", "first-letter"];
