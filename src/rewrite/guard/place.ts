// Where a statement stands, and how browsers read it there. Our parser takes rules and declarations in any block, but
// browsers read some blocks as only one or the other. A statement of the wrong kind then takes in the text after it.
import * as Type from "../../core/token-types.ts";
import { scannerAt } from "../../lexer/lex.ts";
import { OpenBrackets } from "../../shared/brackets.ts";
import { firstToken } from "../../shared/fragment.ts";
import { isBlank } from "../../shared/syntax.ts";
import { atRuleSyntax, type Contents, contentsOf, holdsOnlyRules } from "../../structure/at-rules.ts";
import { textWithoutSemicolon } from "../records/field-edits.ts";
import type { Statement } from "../records/statement.ts";

/**
 * What stands since the last rule, in a block that holds only rules. Browsers take it for the start of the next selector,
 * and so drop that rule. After only a `;`, Chromium does and Firefox does not.
 */
export type Stray = "nothing" | "semicolon" | "text";

export interface Place {
  /** The CSS after which our parser reads text as it would here. It is "" at the top level, and usually "a{" in a block. */
  readonly opening: string;
  readonly contents: Contents;
  /** Whether it is in a block that holds only rules. At the top level, our parser reads statements as browsers do. */
  readonly isAmongRules: boolean;
  readonly isStyleAttribute: boolean;
  readonly stray: Stray;
  /** Whether a misplaced rule stands since the last `;`, so that browsers drop all up to the next. */
  readonly followsMisplacedRule: boolean;
}

export const IN_BLOCK = "a{";

function placeAtStart(opening: string, contents: Contents, isStyleAttribute = false): Place {
  const isAmongRules = opening !== "" && holdsOnlyRules(contents);
  return { opening, contents, isAmongRules, isStyleAttribute, stray: "nothing", followsMisplacedRule: false };
}

export const TOP_LEVEL: Place = /* @__PURE__ */ placeAtStart("", "rules");
export const STYLE_ATTRIBUTE: Place = /* @__PURE__ */ placeAtStart(IN_BLOCK, "declarations", true);
const STYLE_RULE = /* @__PURE__ */ placeAtStart(IN_BLOCK, "both");

/** The place at the start of a statement's block. */
export function placeInside(outer: Place, statement: Statement): Place {
  if (statement.kind === "rule") {
    const contents = contentsOf(undefined, outer.contents);
    return contents === "both" ? STYLE_RULE : placeAtStart(IN_BLOCK, contents);
  }
  const { name } = statement;
  const syntax = atRuleSyntax(name);
  // The opening matters where a descriptor can hold braces, as `initial-value` can.
  const inherited = syntax?.block === "group" && outer !== TOP_LEVEL ? outer.opening : IN_BLOCK;
  return placeAtStart(syntax?.freeDescriptor ? `@${name}{` : inherited, contentsOf(name, outer.contents));
}

/** The place after a statement, and after its block if it has one. */
export function placeAfter(place: Place, statement: Statement): Place {
  if (place.isAmongRules) {
    const stray = strayAfter(place, statement);
    return stray === place.stray ? place : { ...place, stray };
  }
  const { kind, hasBlock } = statement;
  const isToggled = place.followsMisplacedRule
    ? !hasBlock && !statement.isBlank && kind !== "end"
    : hasBlock && isMisplaced(place, statement);
  return isToggled ? { ...place, followsMisplacedRule: hasBlock } : place;
}

function strayAfter(place: Place, statement: Statement): Stray {
  if (statement.hasBlock) return "nothing";
  if (statement.kind === "semicolon") return place.stray === "text" ? "text" : "semicolon";
  if (!isMisplaced(place, statement)) return place.stray;
  return afterFirstBlock(statement) === "" ? "semicolon" : "text";
}

/**
 * Whether browsers drop the statement together with text after it. Among rules, that is all up to the end of the next
 * block. Among declarations, it is all up to the next `;`, which Chromium also drops after a nested `a(b){}`.
 */
export function isMisplaced({ contents, isAmongRules }: Place, statement: Statement): boolean {
  const { kind } = statement;
  if (kind !== "rule") return isAmongRules && (kind === "declaration" || kind === "invalid");
  if (contents === "declarations" || contents === "function") return true;
  if (contents !== "both" && contents !== "scoped") return false;
  return firstToken(statement.body, "browser")[0] === Type.FUNCTION;
}

/** Whether a browser reads this declaration only as far as its first `{…}`. For Chromium, `--` is not a custom property. */
export function endsAtBraces(place: Place, statement: Statement): boolean {
  return statement.kind === "declaration" && (place.isAmongRules || statement.name === "--");
}

/** What follows the statement's first `{…}` outside brackets, from its first token on. It is undefined if it has no braces. */
export function afterFirstBlock(statement: Statement): string | undefined {
  const text = textWithoutSemicolon(statement);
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
