// Where a statement stands, and how browsers read it there. Our parser takes rules and declarations in any block, but
// browsers read some blocks as only one or the other. A statement of the wrong kind then takes in the text after it.
import * as Type from "../core/token-types.ts";
import { scannerAt } from "../lexer/lex.ts";
import { OpenBrackets } from "../shared/brackets.ts";
import { firstToken } from "../shared/fragment.ts";
import { isBlank } from "../shared/syntax.ts";
import { atRuleSyntax, type Contents, contentsOf, holdsOnlyRules } from "../structure/at-rules.ts";

/**
 * What stands since the last rule, in a block that holds only rules. Browsers take it for the start of the next selector,
 * and so drop that rule. After only a `;`, Chromium does and Firefox does not.
 */
export type Stray = "nothing" | "semicolon" | "text";

export interface Place {
  /** The CSS after which our parser reads text as it would here. It is "" at the top level, and usually "a{" in a block. */
  readonly opening: string;
  readonly contents: Contents;
  readonly stray: Stray;
}

const IN_BLOCK = "a{";

export const TOP_LEVEL: Place = { opening: "", contents: "rules", stray: "nothing" };
export const STYLE_ATTRIBUTE: Place = { opening: IN_BLOCK, contents: "declarations", stray: "nothing" };
const STYLE_RULE: Place = { opening: IN_BLOCK, contents: "both", stray: "nothing" };

/** The place at the start of a block. `name` is that of its at-rule, in lower case, or undefined for a rule. */
export function placeInside(outer: Place, name: string | undefined): Place {
  const contents = contentsOf(name, outer.contents);
  if (name === undefined && contents === "both") return STYLE_RULE;
  const syntax = name === undefined ? undefined : atRuleSyntax(name);
  // The opening matters where a descriptor can hold braces, as `initial-value` can.
  const inherited = syntax?.block === "group" && outer !== TOP_LEVEL ? outer.opening : IN_BLOCK;
  return { opening: syntax?.freeDescriptor ? `@${name}{` : inherited, contents, stray: "nothing" };
}

/** Whether browsers take a declaration or a `;` here for part of a selector. At the top level, our parser does too. */
export function isAmongRules(place: Place): boolean {
  return place !== TOP_LEVEL && holdsOnlyRules(place.contents);
}

/** The place after a block that stood here. */
export function placeAfterBlock(place: Place): Place {
  return place.stray === "nothing" ? place : { ...place, stray: "nothing" };
}

/** The place after a declaration, an invalid statement or a lone `;` that stood among rules. `text` is without the `;`. */
export function placeAfterStray(place: Place, text: string): Place {
  const addsOnlySemicolon = text === "" ? place.stray !== "text" : afterFirstBlock(text) === "";
  return { ...place, stray: addsOnlySemicolon ? "semicolon" : "text" };
}

/** Whether a rule with this selector takes in all up to the next `;`. In a nested rule, Chromium does that after `a(b){}`. */
export function isMisplacedRule({ contents }: Place, selector: string): boolean {
  if (contents === "declarations" || contents === "function") return true;
  return (
    (contents === "both" || contents === "scoped") && firstToken(selector, "browser")[0] === Type.FUNCTION
  );
}

/** What follows the first `{…}` outside brackets, from its first token on. A browser that reads rules starts the next one there. */
export function afterFirstBlock(text: string): string | undefined {
  if (!text.includes("{")) return undefined;
  const brackets = new OpenBrackets();
  let hasBlock = false;
  for (const scanner = scannerAt(text, 0, "browser"); scanner.next(); ) {
    if (brackets.depth === 0) {
      if (hasBlock && !isBlank(scanner.type)) return text.slice(scanner.start);
      hasBlock ||= scanner.type === Type.LEFT_CURLY;
    }
    brackets.take(scanner.type);
  }
  return hasBlock ? "" : undefined;
}
