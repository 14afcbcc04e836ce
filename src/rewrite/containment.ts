// New text must stay in its place. It may come from an attacker, so this trusts no part of it: it parses the text where
// it will stand, with the parser that will read the output.
import * as Type from "../core/token-types.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { lastToken } from "../shared/fragment.ts";
import { printable } from "../shared/printable.ts";
import { keywordAt, missingCloser } from "../shared/syntax.ts";
import { EditList } from "./edit-list.ts";
import { addFieldEdits, editedText, jointAfterName } from "./field-edits.ts";
import { InputSlice } from "./input-slice.ts";
import { closersOf, trimmedRange } from "./joints.ts";
import {
  afterFirstBlock,
  isAmongRules,
  isMisplacedRule,
  type Place,
  placeAfterBlock,
  placeAfterStray,
  placeInside,
  TOP_LEVEL,
} from "./place.ts";
import type { Changes, Statement } from "./statement.ts";
import { StatementQueue } from "./statement-queue.ts";

/** The most of the new text that an error quotes. */
const QUOTE_LENGTH = 40;

const NOT_CLOSED = "leaves a string, a comment, a bracket or an escape open";
const STARTS_A_RULE = "has braces that browsers would read as the block of a rule";
const DROPS_A_RULE =
  "is not a whole rule, and this block holds only rules, so browsers would drop the next one";
const DROPS_A_DECLARATION =
  "has a rule that cannot stand in this block, so browsers would drop the next declaration";
const FOLLOWS_STRAY =
  'follows a ";" or a declaration where only rules can stand, so it would change which rule browsers drop';

export function misplaced(what: string, text: string, cause: string): SyntaxError {
  const quoted = printable(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}...` : text);
  return new SyntaxError(`${what} "${quoted}" ${cause}`);
}

/** The statements of `css`, when it stands at the start of a place. */
function parseAt({ opening }: Place, css: string): Statement[] {
  const queue = new StatementQueue(false);
  const source = new InputSlice(opening + css, 0);
  queue.input.parseAll(source.text, 0, defaultFinder(css.length));
  const statements: Statement[] = [];
  for (let statement = queue.take(); statement; statement = queue.take()) {
    statement.source = source;
    if (statement.start >= opening.length) statements.push(statement);
  }
  return statements;
}

/** The place after a statement, and after its block if it has one. */
export function placeAfter(place: Place, statement: Statement): Place {
  if (statement.hasBlock) return placeAfterBlock(place);
  if (!isAmongRules(place) || statement.kind === "comment" || statement.kind === "at-rule") return place;
  return placeAfterStray(
    place,
    statement.kind === "semicolon" ? "" : statement.source.slice(statement.start, statement.stop),
  );
}

export function isMisplaced(place: Place, { kind, sourceBody }: Statement): boolean {
  if (kind === "rule" || kind === "keyframe") return isMisplacedRule(place, sourceBody);
  return (kind === "declaration" || kind === "invalid") && isAmongRules(place);
}

/**
 * Checks statements that are to be added in a place. Returns them, with a `;` after the last if it needs one. They must
 * leave the text after them to be read as it is now, unless `isAnyEndSafe` says that browsers have nothing there to lose.
 */
export function containedStatements(
  css: string,
  place: Place,
  isAnyEndSafe: boolean,
  followsMisplaced = false,
): string {
  if (closersOf(css, false) !== "") throw misplaced("the CSS", css, NOT_CLOSED);
  const statements = parseAt(place, css);
  const outer: Place[] = [];
  let here = place;
  let endsInMisplacedRule = false;
  for (const statement of statements) {
    const { kind, start, end, source } = statement;
    if (kind === "close") {
      if (start === end) break;
      if (outer.length === 0) throw misplaced("the CSS", css, "would close the block that it is added to");
      here = outer.pop() as Place;
      continue;
    }
    if (
      kind === "declaration" &&
      endsAtBraces(here, keywordAt(source.text, start, statement.nameEnd)) &&
      afterFirstBlock(source.slice(start, statement.stop))
    )
      throw misplaced("the CSS", css, STARTS_A_RULE);
    if (outer.length === 0 && kind !== "comment" && kind !== "at-rule")
      endsInMisplacedRule = statement.hasBlock && (endsInMisplacedRule || isMisplaced(here, statement));
    here = placeAfter(here, statement);
    if (!statement.hasBlock) continue;
    outer.push(here);
    here = placeInside(
      here,
      kind === "at-rule" ? keywordAt(source.text, start + 1, statement.nameEnd) : undefined,
    );
  }
  const unfinished = statements.find(({ ending }) => ending === "input");
  if (unfinished?.kind === "invalid" && place === TOP_LEVEL)
    throw misplaced("the CSS", css, "is not a whole rule, so it would join the next one");
  if (!isAnyEndSafe && endsInMisplacedRule && !followsMisplaced)
    throw misplaced("the CSS", css, DROPS_A_DECLARATION);
  if (!isAnyEndSafe && here.stray !== place.stray)
    throw misplaced("the CSS", css, place.stray === "nothing" ? DROPS_A_RULE : FOLLOWS_STRAY);
  return unfinished ? `${css};` : css;
}

/** Whether browsers read a declaration only up to the end of its first `{…}`. For Chromium, `--` is no custom property. */
function endsAtBraces(place: Place, property: string): boolean {
  return isAmongRules(place) || property === "--";
}

/** Why the changed statement would not be read as its fields say, if it would not. */
export function faultOf(statement: Statement, changes: Changes): string | undefined {
  const { kind, place, stop, ending } = statement;
  const body = changes.body ?? statement.sourceBody;
  // Broken input can be changed, as when a prefix is added to a selector that ends in a bad string.
  const mayStayOpen = closersOf(statement.sourceBody, false) !== "" && !endsInOpenComment(body);
  if (!mayStayOpen && closersOf(body, false) !== "") return NOT_CLOSED;

  const head = editedText(statement, changes, stop);
  const block = statement.isAmbiguous ? "{}0" : "{}";
  const tail = ending === "input" ? "" : ending === "block" ? block : ending === "closer" ? "}" : ";";
  const parsed = parseAt(place, head + tail).find((each) => each.kind !== "comment");
  // Whether a rule is a keyframe depends only on what is around it.
  if (parsed?.kind !== (kind === "keyframe" ? "rule" : kind))
    return `would turn the ${kind} into something else`;
  if (parsed.stop !== place.opening.length + head.length || parsed.ending !== ending)
    return `would change where the ${kind} ends`;
  if (parsed.wasImportant !== (changes.important ?? statement.wasImportant))
    return 'ends in "!important", which belongs in the field important';

  if (
    kind === "declaration" &&
    endsAtBraces(place, keywordAt(parsed.source.text, parsed.start, parsed.nameEnd))
  ) {
    const rest = afterFirstBlock(head);
    const isAsBefore = rest === afterFirstBlock(statement.source.slice(statement.start, stop));
    if (isAmongRules(place) ? !isAsBefore : rest) return STARTS_A_RULE;
  }
  if (isMisplaced(place, parsed) && !isMisplaced(place, statement)) return DROPS_A_DECLARATION;

  const range = trimmedRange(body);
  if (!range) return parsed.kind === "rule" && statement.sourceBody !== "" ? "is empty" : undefined;
  const start = place.opening.length + bodyOffset(statement, changes, body);
  // The closers that come with a new `!important` become part of the value.
  const endsInPlace = parsed.bodyEnd === start + range.end || (changes.important === true && mayStayOpen);
  return parsed.bodyStart === start + range.start && endsInPlace
    ? undefined
    : "would join the text beside it";
}

function endsInOpenComment(text: string): boolean {
  const [type, start] = lastToken(text);
  return type === Type.COMMENT && missingCloser(text, type, start) !== "";
}

/** Where the body starts in the edited text of its statement. */
function bodyOffset(statement: Statement, changes: Changes, body: string): number {
  const list = new EditList();
  addFieldEdits(statement, { ...changes, body: undefined, important: undefined }, list);
  const hasJoint = statement.kind === "at-rule" && changes.body !== undefined;
  const joint = hasJoint ? jointAfterName(statement, changes.name, body) : "";
  return statement.bodyStart - statement.start + list.growth + joint.length;
}
