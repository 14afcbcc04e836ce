// New text must stay in its place. It may come from an attacker, so this trusts no part of it: it parses the text where
// it will stand, with the parser that will read the output.
import * as Type from "../core/token-types.ts";
import { defaultFinder } from "../lexer/finder.ts";
import { lastToken } from "../shared/fragment.ts";
import { printable } from "../shared/printable.ts";
import { missingCloser } from "../shared/syntax.ts";
import { atRuleSyntax } from "../structure/at-rules.ts";
import { EditList } from "./edit-list.ts";
import { addFieldEdits, editedText, jointAfterName } from "./field-edits.ts";
import { closersOf, trimmedRange } from "./joints.ts";
import { type Changes, IN_BLOCK, type Place, type Statement, TOP_LEVEL } from "./statement.ts";
import { StatementQueue } from "./statement-queue.ts";

/** The most of the new text that an error quotes. */
const QUOTE_LENGTH = 40;

const NOT_CLOSED = "leaves a string, a comment, a bracket or an escape open";

/** The place inside the block of an at-rule. It matters where a descriptor can hold braces, as `initial-value` can. */
export function placeInside(name: string, outer: Place): Place {
  const syntax = atRuleSyntax(name);
  if (syntax?.freeDescriptor) return `@${name}{`;
  return syntax?.block === "group" && outer !== TOP_LEVEL ? outer : IN_BLOCK;
}

export function misplaced(what: string, text: string, cause: string): SyntaxError {
  const quoted = printable(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}...` : text);
  return new SyntaxError(`${what} "${quoted}" ${cause}`);
}

/** The statements of `css`, when it stands at the start of a place. */
function parseAt(place: Place, css: string): Statement[] {
  const queue = new StatementQueue(false);
  queue.input.parseAll(place + css, 0, defaultFinder(css.length));
  const statements: Statement[] = [];
  for (let statement = queue.take(); statement; statement = queue.take())
    if (statement.start >= place.length) statements.push(statement);
  return statements;
}

/** Checks statements that are to be added in a place. Returns them, with a `;` after the last if it needs one. */
export function containedStatements(css: string, place: Place): string {
  if (closersOf(css, false) !== "") throw misplaced("the CSS", css, NOT_CLOSED);
  const statements = parseAt(place, css);
  let depth = 0;
  for (const { kind, hasBlock, start, end } of statements) {
    if (hasBlock) depth++;
    else if (kind === "close" && start < end && --depth < 0)
      throw misplaced("the CSS", css, "would close the block that it is added to");
  }
  const unfinished = statements.find(({ ending }) => ending === "input");
  if (unfinished?.kind === "invalid" && place === TOP_LEVEL)
    throw misplaced("the CSS", css, "is not a whole rule, so it would join the next one");
  return unfinished ? `${css};` : css;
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
  if (parsed.stop !== place.length + head.length || parsed.ending !== ending)
    return `would change where the ${kind} ends`;
  if (parsed.wasImportant !== (changes.important ?? statement.wasImportant))
    return 'ends in "!important", which belongs in the field important';

  const range = trimmedRange(body);
  if (!range) return undefined;
  const start = place.length + bodyOffset(statement, changes, body);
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
