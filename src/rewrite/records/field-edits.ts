// The edits that give a statement its changes: a new name, selector, prelude, value or `!important`.
import { escapeIdent } from "../../tools/escape.ts";
import { separatorAfter } from "../../tools/serialize.ts";
import { closersOf } from "./closers.ts";
import type { Statement } from "./statement.ts";

/** What takes the edits of a statement, in order, as offsets in its source. */
export interface Editor {
  replace(start: number, end: number, text: string): void;
}

export function editFields(statement: Statement, editor: Editor): void {
  const { kind, start, bodyStart, bodyEnd, end } = statement;
  const { name, body, important, suffix } = statement.changes;
  if (name !== undefined)
    editor.replace(kind === "at-rule" ? start + "@".length : start, statement.nameEnd, escapeIdent(name));
  if (body !== undefined)
    editor.replace(bodyStart, bodyEnd, beforeBody(statement) + body + afterBody(statement));
  if (important !== undefined) editImportant(statement, editor);
  if (suffix !== "") editor.replace(end, end, suffix);
}

/** The statement's text with its changes, from its start up to an offset in its source. */
export function editedText(statement: Statement, limit: number = statement.end): string {
  const { source } = statement;
  let output = "";
  let copied = statement.start;
  editFields(statement, {
    replace(start, end, text) {
      output += source.slice(copied, start) + text;
      copied = end;
    },
  });
  return output + source.slice(copied, limit);
}

/** The text of a statement that has no block, without its final `;`. */
export function textWithoutSemicolon(statement: Statement): string {
  return editedText(statement, statement.ending === "semicolon" ? statement.stop : statement.end);
}

/** Where the body starts in the edited text. */
export function bodyOffset(statement: Statement): number {
  const { nameEnd, bodyStart } = statement;
  return editedName(statement).length + (bodyStart - nameEnd) + beforeBody(statement).length;
}

function editedName({ kind, source, start, nameEnd, changes }: Statement): string {
  if (changes.name === undefined) return source.slice(start, nameEnd);
  return (kind === "at-rule" ? "@" : "") + escapeIdent(changes.name);
}

/** What must come between an at-rule's name and its new prelude, where the source has nothing. */
function beforeBody(statement: Statement): string {
  const { kind, nameEnd, bodyStart, bodyEnd } = statement;
  const prelude = statement.changes.body;
  if (kind !== "at-rule" || bodyStart > nameEnd || !prelude) return "";
  const keyword = editedName(statement);
  // A minified `@import"a"` stays so, if it can.
  if (bodyEnd > bodyStart && separatorAfter(keyword, prelude) === "") return "";
  const space = /^[ \t\n\r\f]/.test(prelude) ? "" : " ";
  return separatorAfter(keyword, " ") + space;
}

function afterBody(statement: Statement): string {
  const { source, bodyEnd } = statement;
  const { important, isBodyPlain } = statement.changes;
  if (isBodyPlain) return "";
  // Where `!important` comes or goes, its own edit writes the separator after the value.
  if (important !== undefined && (important || cutStart(statement) === bodyEnd)) return "";
  return separatorAfter(statement.body, source.charAt(bodyEnd));
}

function editImportant(statement: Statement, editor: Editor): void {
  const { source, body, bodyEnd, importantEnd } = statement;
  if (statement.important) {
    const closers = closersOf(body, statement.isCutAt(bodyEnd));
    editor.replace(bodyEnd, bodyEnd, `${closers || separatorAfter(body, " ")} !important`);
  } else {
    const start = cutStart(statement);
    const separator = start === bodyEnd ? separatorAfter(body, source.charAt(importantEnd)) : "";
    editor.replace(start, importantEnd, separator);
  }
}

/** `!important` is removed with the whitespace before it. */
function cutStart({ source, bang, bodyEnd }: Statement): number {
  while (bang > bodyEnd && /[ \t\n\r\f]/.test(source.charAt(bang - 1))) bang--;
  return bang;
}
