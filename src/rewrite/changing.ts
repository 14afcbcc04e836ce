// Checks each change that a handler asks for, and notes it on the statement. The writer makes edits of the notes later.
import { decodeName } from "../core/decode-text.ts";
import { asciiLowerCase, keywordAt } from "../shared/syntax.ts";
import { containedStatements, faultOf, isMisplaced, misplaced, placeAfter } from "./containment.ts";
import { type Place, placeInside } from "./place.ts";
import { isPlainBody } from "./plain-text.ts";
import { Changes, type Statement } from "./statement.ts";

/** The statement's notes. It throws if the time for changes has passed. */
export function changesOf(statement: Statement, lastPhase: "handler" | "block" = "handler"): Changes {
  if (statement.phase === "handler" || statement.phase === lastPhase)
    return (statement.changes ??= new Changes());
  throw new TypeError(
    `this ${statement.kind} can no longer be changed: its ${statement.phase === "done" && statement.hasBlock ? "block" : "handler"} has ended`,
  );
}

export function checkText(field: string, text: unknown): asserts text is string {
  if (typeof text !== "string") throw new TypeError(`${field} must be a string`);
}

/** A declaration's property or an at-rule's name, as the input has it. */
function sourceName({ kind, source, start, nameEnd, isNamePlain }: Statement): string {
  return kind === "at-rule"
    ? keywordAt(source.text, start + 1 - source.start, nameEnd - source.start)
    : decodeName(source.text, start - source.start, nameEnd - source.start, isNamePlain);
}

export function nameOf(statement: Statement): string {
  const name = statement.changes?.name;
  if (name === undefined) return sourceName(statement);
  return statement.kind === "at-rule" ? asciiLowerCase(name) : name;
}

export function bodyOf(statement: Statement): string {
  return statement.changes?.body ?? statement.sourceBody;
}

/** The place inside the statement's block. */
export function innerPlaceOf(statement: Statement): Place {
  return (
    statement.innerPlace ??
    placeInside(statement.place, statement.kind === "at-rule" ? nameOf(statement) : undefined)
  );
}

/** Makes a change, unless the statement would then be misread. Then it throws, and the statement stays as it was. */
function change(statement: Statement, fields: Partial<Changes>, what: string, text: string): void {
  const changes = Object.assign(new Changes(), statement.changes, fields);
  const isUnchanged =
    changes.name === undefined && changes.body === undefined && changes.important === undefined;
  const fault = isUnchanged ? undefined : faultOf(statement, changes);
  if (fault !== undefined) throw misplaced(what, text, fault);
  statement.changes = changes;
}

export function setName(statement: Statement, field: string, text: string): void {
  const changes = changesOf(statement);
  checkText(field, text);
  if (text === "") throw new RangeError(`${field} cannot be empty`);
  if (text === nameOf(statement)) return;
  const name = text === sourceName(statement) ? undefined : text;
  if (statement.kind === "at-rule" && statement.hasBlock) {
    // The name decides how the block is read.
    const place = placeInside(statement.place, asciiLowerCase(text));
    const prepended = containedStatements(changes.prepended, place, false);
    changes.appended = containedStatements(changes.appended, place, true);
    changes.prepended = prepended;
  }
  // Only some properties can have braces in their values.
  if (bodyOf(statement).includes("{") || (statement.kind === "at-rule" && changes.body !== undefined))
    change(statement, { name }, `the ${field}`, text);
  else changes.name = name;
}

/** Sets a selector, a prelude or a value. */
export function setBody(statement: Statement, field: string, text: string): void {
  const changes = changesOf(statement);
  checkText(field, text);
  const isSource = text.length === statement.bodyEnd - statement.bodyStart && text === statement.sourceBody;
  if (isSource) change(statement, { body: undefined }, `the ${field}`, text);
  else if (isPlainBody(statement, text) && !needsJoint(statement)) {
    changes.body = text;
    changes.isBodyPlain = true;
  } else {
    const fields = { body: text, isBodyPlain: false };
    // Before another `!important`, the parser would take one at the end of the new value for part of it.
    const withoutImportant = { ...changes, important: statement.wasImportant ? false : undefined };
    const fault =
      (changes.important ?? statement.wasImportant) && faultOf(statement, { ...withoutImportant, ...fields });
    if (fault && !faultOf(statement, withoutImportant)) throw misplaced(`the ${field}`, text, fault);
    change(statement, fields, `the ${field}`, text);
  }
}

/** Where the input ends in the name `@a\`, nothing can follow it. */
function needsJoint(statement: Statement): boolean {
  return statement.kind === "at-rule" && statement.isCutAt(statement.nameEnd);
}

export function setImportant(statement: Statement, flag: boolean): void {
  const changes = changesOf(statement);
  if (typeof flag !== "boolean") throw new TypeError("important must be true or false");
  const important = flag === statement.wasImportant ? undefined : flag;
  const value = bodyOf(statement);
  if (/[!{]/.test(value)) change(statement, { important }, "the value", value);
  else changes.important = important;
}

/** Adds statements beside this one, or inside its block. */
export function addStatements(
  statement: Statement,
  where: "before" | "after" | "prepended" | "appended",
  css: string,
): void {
  const changes = changesOf(statement, where === "after" || where === "appended" ? "block" : "handler");
  checkText("css", css);
  const isInside = where === "prepended" || where === "appended";
  if (isInside && !statement.hasBlock) throw new TypeError(`this ${statement.kind} has no block to add to`);
  const { place } = statement;
  const isBesideMisplaced = !isInside && isMisplaced(place, statement);
  changes[where] += containedStatements(
    css,
    isInside ? innerPlaceOf(statement) : where === "after" ? placeAfter(place, statement) : place,
    where === "appended" || (where === "before" && isBesideMisplaced),
    isBesideMisplaced,
  );
}
