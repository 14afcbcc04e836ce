// Parses a changed statement again. The guard does that to see how it will be read, and a later visitor's stage to see
// its fields as they would be in a second pass.

import { parseAfter } from "../read/parse.ts";
import { editedText } from "../records/field-edits.ts";
import { Statement } from "../records/statement.ts";
import type { Place } from "./place.ts";

/** Parses a statement with its changes, together with the comments and the token that end it. */
export function parseAgain(statement: Statement, { opening }: Place): Statement[] {
  const { ending, isAmbiguous } = statement;
  // Without a statement after it, `a:{}` would be a declaration.
  const block = isAmbiguous ? "{}0" : "{}";
  const tail = ending === "block" ? block : ending === "closer" ? "}" : ending === "semicolon" ? ";" : "";
  return parseAfter(opening, editedText(statement, statement.stop) + tail);
}

/** Whether a second pass might find other fields in the statement's text than those that were assigned. */
export function isOutdated({ kind, nameEnd, bodyStart, ending, changes }: Statement): boolean {
  const { name, body, isBodyPlain, important, suffix } = changes;
  if (important !== undefined || (suffix !== "" && kind !== "close")) return true;
  // Whether a last comment is part of a value that the input ends in depends on both fields.
  if (ending === "input") return name !== undefined || body !== undefined;
  if (body === undefined) return false;
  const hasBlankEnd = body.charAt(0) <= " " || body[body.length - 1] <= " ";
  return !isBodyPlain || hasBlankEnd || (kind === "at-rule" && bodyStart === nameEnd);
}

/**
 * The statements that an outdated one's text now is. A new selector can start with a comment, for example. And
 * whitespace at the end of a value with no `;` now stands before the next statement.
 */
export function updated(old: Statement, place: Place): Statement[] {
  const text = editedText(old);
  // In a style attribute, an invalid statement can hold a stray `}`, which would close an opening.
  const opening = old.kind === "invalid" && place.isStyleAttribute ? "" : place.opening;
  const parsed =
    old.changes.suffix === "" ? parseAgain(old, place) : parseAfter(opening, text, opening !== place.opening);
  const inputRange = old.inputRange ?? { origin: old, start: old.start, end: old.end, isCopy: true };
  const statements = parsed
    .filter(({ start }) => start < opening.length + text.length)
    .map((statement) => statement.with(statement.changes, inputRange));
  statements[0] = statements[0].withSpace(old.space + statements[0].space);
  const space = text.slice(statements[statements.length - 1].end - opening.length);
  return space === "" ? statements : [...statements, new Statement("space", 0, 0).withSpace(space)];
}
