// New text must stay in its place. It may come from an attacker, so this trusts no part of it: it parses the text where
// it will stand, and asks place.ts where browsers would read it otherwise. Each function returns the cause of a refusal.
import * as Type from "../../core/token-types.ts";
import { lastToken } from "../../shared/fragment.ts";
import { missingCloser } from "../../shared/syntax.ts";
import { parseAfter } from "../read/parse.ts";
import { closersOf, trimmedRange } from "../records/closers.ts";
import { bodyOffset, editedText } from "../records/field-edits.ts";
import type { Statement } from "../records/statement.ts";
import {
  afterFirstBlock,
  endsAtBraces,
  isMisplaced,
  type Place,
  placeAfter,
  placeInside,
  TOP_LEVEL,
} from "./place.ts";
import { parseAgain } from "./reparse.ts";

export const NOT_CLOSED = "leaves a string, a comment, a bracket or an escape open";
const STARTS_A_RULE = "has braces that browsers would read as the block of a rule";
const DROPS_A_RULE =
  "is not a whole rule, and this block holds only rules, so browsers would drop the next one";
const DROPS_A_DECLARATION =
  "has a rule that cannot stand in this block, so browsers would drop the next declaration";
const FOLLOWS_STRAY =
  'follows a ";" or a declaration where only rules can stand, so it would change which rule browsers drop';
const FOLLOWS_MISPLACED =
  "follows a rule that cannot stand in this block, so browsers would drop it with that";

/** Why `changed`, a copy of `received` with new fields, would not be read as those say. */
export function faultOfFields(received: Statement, changed: Statement, place: Place): string | undefined {
  const { kind, body } = changed;
  const isOpen = closersOf(body, false) !== "";
  // Broken input can be changed, as when a prefix is added to a selector that ends in a bad string.
  if (isOpen && (closersOf(received.body, false) === "" || endsInOpenComment(body))) return NOT_CLOSED;

  const parsed = parseAgain(changed, place).find((each) => each.kind !== "comment");
  const start = place.opening.length;
  if (parsed?.kind !== kind) return `would turn the ${kind} into something else`;
  if (parsed.stop !== start + editedText(changed, changed.stop).length || parsed.ending !== changed.ending)
    return `would change where the ${kind} ends`;
  if (parsed.important !== changed.important)
    return 'ends in "!important", which belongs in the field important';

  if (endsAtBraces(place, parsed)) {
    const rest = afterFirstBlock(parsed);
    if (place.isAmongRules ? rest !== afterFirstBlock(received) : rest) return STARTS_A_RULE;
  }
  if (isMisplaced(place, parsed) && !isMisplaced(place, received)) return DROPS_A_DECLARATION;

  const range = trimmedRange(body);
  if (!range) return kind === "rule" && received.body !== "" ? "is empty" : undefined;
  const bodyStart = start + bodyOffset(changed);
  // The closers that come with a new `!important` become part of the value.
  const endsInPlace =
    parsed.bodyEnd === bodyStart + range.end || (changed.changes.important === true && isOpen);
  return parsed.bodyStart === bodyStart + range.start && endsInPlace
    ? undefined
    : "would join the text beside it";
}

function endsInOpenComment(text: string): boolean {
  const [type, start] = lastToken(text);
  return type === Type.COMMENT && missingCloser(text, type, start) !== "";
}

/** Where new statements go: beside a statement, inside its block, or in its place. */
export type Side = "before" | "after" | "prepended" | "appended" | "replacement";

/**
 * Parses statements that are to be added on one side of `anchor`, which stands in `place`. The last one that it returns
 * is the end of the text, which has the whitespace after the others.
 */
export function parseAdded(css: string, side: Side, anchor: Statement, place: Place): Statement[] | string {
  if (closersOf(css, false) !== "") return NOT_CLOSED;
  const isInside = side === "prepended" || side === "appended";
  const start = isInside ? placeInside(place, anchor) : side === "after" ? placeAfter(place, anchor) : place;
  const needsNoSemicolon = side === "replacement" && anchor.isUnterminated && place !== TOP_LEVEL;
  // Most added text is a declaration that plainly lacks its `;`. Adding that first saves a second parse.
  const lacksSemicolon = !needsNoSemicolon && start !== TOP_LEVEL && /[\w%)]/.test(css[css.length - 1]);
  const statements = parseWhole(lacksSemicolon ? `${css};` : css, start, needsNoSemicolon);
  if (typeof statements === "string") return statements;

  const outerPlaces: Place[] = [];
  let end = start.followsMisplacedRule ? { ...start, followsMisplacedRule: false } : start;
  /** The statements of the text itself, apart from comments. */
  const outermost: Statement[] = [];
  for (const statement of statements) {
    const { kind, hasBlock } = statement;
    if (outerPlaces.length === 0 && !statement.isBlank && kind !== "end") outermost.push(statement);
    if (endsAtBraces(end, statement) && afterFirstBlock(statement)) return STARTS_A_RULE;
    end = kind === "close" ? (outerPlaces.pop() as Place) : placeAfter(end, statement);
    if (!hasBlock) continue;
    outerPlaces.push(end);
    end = placeInside(end, statement);
  }

  if (side === "appended") return statements;
  const loss = faultAfterDropped(outermost, start, side === "replacement" ? anchor : undefined);
  if (loss) return loss;
  // Browsers must read the text after it as they did, unless they have nothing there to lose.
  const isBesideMisplaced = !isInside && isMisplaced(place, anchor);
  if (side === "before" && isBesideMisplaced) return statements;
  if (end.followsMisplacedRule && !isBesideMisplaced) return DROPS_A_DECLARATION;
  const old = side === "replacement" ? placeAfter(place, anchor) : start;
  if (end.stray === old.stray || (side === "replacement" && end.stray === "nothing")) return statements;
  return start.stray === "nothing" ? DROPS_A_RULE : FOLLOWS_STRAY;
}

/** Browsers drop what follows stray text or a misplaced rule. New text may stand there only in place of its like. */
function faultAfterDropped(
  added: Statement[],
  start: Place,
  replaced: Statement | undefined,
): string | undefined {
  if (start.stray !== "nothing")
    return !replaced?.hasBlock && added.some(({ hasBlock }) => hasBlock) ? FOLLOWS_STRAY : undefined;
  if (!start.followsMisplacedRule) return undefined;
  const isLost = (statement: Statement): boolean =>
    replaced && !replaced.isBlank ? replaced.hasBlock && !statement.hasBlock : !isMisplaced(start, statement);
  return added.some(isLost) ? FOLLOWS_MISPLACED : undefined;
}

/** Parses text that leaves nothing open, and gives its last statement a `;` if that needs one. */
function parseWhole(css: string, place: Place, needsNoSemicolon: boolean): Statement[] | string {
  const statements = parseAfter(place.opening, css);
  let depth = 0;
  for (const { kind, hasBlock, start, end } of statements) {
    if (hasBlock) depth++;
    else if (kind === "close" && start < end && --depth < 0)
      return "would close the block that it is added to";
  }
  const unfinished = statements.find(({ ending }) => ending === "input");
  if (unfinished?.kind === "invalid" && place === TOP_LEVEL)
    return "is not a whole rule, so it would join the next one";
  if (unfinished && !needsNoSemicolon) return parseWhole(`${css};`, place, false);
  if (unfinished) unfinished.ending = "closer";
  return withoutOpening(statements);
}

/** The end of the text also closes the block that `Place.opening` opened. This drops that, and keeps its whitespace. */
function withoutOpening(statements: Statement[]): Statement[] {
  const closer = statements.at(-2);
  if (closer?.kind !== "close" || closer.start < closer.end) return statements;
  statements.splice(-2, 1);
  statements[statements.length - 1].spaceStart = closer.spaceStart;
  return statements;
}
