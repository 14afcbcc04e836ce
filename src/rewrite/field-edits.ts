// The edits that give a statement its new name, selector, prelude, value or `!important`.
import { escapeIdent } from "../tools/escape.ts";
import { EditList } from "./edit-list.ts";
import { closersOf, separatorAfter } from "./joints.ts";
import type { Changes, Statement } from "./statement.ts";

export function addFieldEdits(statement: Statement, changes: Changes, list: EditList): void {
  const { bodyStart, bodyEnd } = statement;
  const { name, body, important } = changes;
  if (name !== undefined)
    list.add(
      statement.start + (statement.kind === "at-rule" ? "@".length : 0),
      statement.nameEnd,
      escapeIdent(name),
    );
  if (body !== undefined) {
    // Where `!important` comes or goes, its own edit writes the joint after the value.
    const needsNoJoint =
      changes.isBodyPlain || (important !== undefined && (important || cutStart(statement) === bodyEnd));
    const after = needsNoJoint ? "" : separatorAfter(body, statement.source.charAt(bodyEnd));
    list.add(
      bodyStart,
      bodyEnd,
      (statement.kind === "at-rule" ? jointAfterName(statement, name, body) : "") + body + after,
    );
  }
  if (important !== undefined) addImportantEdit(statement, body ?? statement.sourceBody, important, list);
}

/** The statement's text with its changes, from its start up to `end`. */
export function editedText(statement: Statement, changes: Changes | undefined, end: number): string {
  const list = new EditList();
  if (changes) addFieldEdits(statement, changes, list);
  return statement.source.edited(statement.start, end, list.take().edits);
}

/** What must come between an at-rule's name and its new prelude, where the input has nothing. */
export function jointAfterName(statement: Statement, newName: string | undefined, prelude: string): string {
  const { source, start, nameEnd, bodyStart, bodyEnd } = statement;
  if (bodyStart > nameEnd || prelude === "") return "";
  const keyword = newName === undefined ? source.slice(start, nameEnd) : `@${escapeIdent(newName)}`;
  // A minified `@import"a"` stays so, if it can.
  if (bodyEnd > bodyStart && separatorAfter(keyword, prelude) === "") return "";
  const space = /^[ \t\n\r\f]/.test(prelude) ? "" : " ";
  return separatorAfter(keyword, " ") + space;
}

function addImportantEdit(statement: Statement, value: string, important: boolean, list: EditList): void {
  const { source, bodyEnd, importantEnd } = statement;
  if (important) {
    const closers = closersOf(value, statement.isCutAt(bodyEnd));
    list.add(bodyEnd, bodyEnd, `${closers || separatorAfter(value, " ")} !important`);
  } else {
    const start = cutStart(statement);
    list.add(
      start,
      importantEnd,
      start === bodyEnd ? separatorAfter(value, source.charAt(importantEnd)) : "",
    );
  }
}

/** `!important` is removed with the whitespace before it. */
function cutStart({ source, bang, bodyEnd }: Statement): number {
  return source.whitespaceBefore(bang, bodyEnd);
}
