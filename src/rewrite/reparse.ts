// Parses a changed statement again. The guard does that to see how it will be read, and a later visitor's stage to see
// its fields as they would be in a second pass.
import { editedText } from "./field-edits.ts";
import { type Place, STYLE_ATTRIBUTE } from "./place.ts";
import type { Statement } from "./statement.ts";
import { parseAfter } from "./statement-queue.ts";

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

/** Replaces the outdated statement at an index with what its text now is. A new selector can start with a comment, for example. */
export function update(statements: Statement[], index: number, place: Place): void {
  const old = statements[index];
  const text = editedText(old);
  // In a style attribute, an invalid statement can hold a stray `}`, which would close an opening.
  const opening = old.kind === "invalid" && place === STYLE_ATTRIBUTE ? "" : place.opening;
  const end = opening.length + text.length;
  const placement = old.placement ?? { origin: old, start: old.start, end: old.end, isOrigin: true };
  const parsed = (
    old.changes.suffix === "" ? parseAgain(old, place) : parseAfter(opening, text, opening !== place.opening)
  )
    .filter(({ start }) => start < end)
    .map((statement) => statement.with(statement.changes, placement));
  parsed[0] = parsed[0].withSpace(old.space + parsed[0].space);
  // Whitespace at the end of a value with no `;` now stands before the next statement.
  const last = parsed[parsed.length - 1];
  const next = statements.at(index + 1);
  if (next && last.end < end)
    statements[index + 1] = next.withSpace(last.source.slice(last.end, end) + next.space);
  if (parsed.length === 1) statements[index] = parsed[0];
  else for (const statement of [...parsed, ...statements.splice(index).slice(1)]) statements.push(statement);
}
