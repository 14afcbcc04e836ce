// Checks each change that a handler asks for, and notes it on the draft. A change that throws leaves the draft as it was.
import { printable } from "../../shared/printable.ts";
import type { Addition, Draft } from "../emit/draft.ts";
import { textOf, walk } from "../emit/held-blocks.ts";
import { faultOfFields, parseAdded, type Side } from "../guard/guard.ts";
import { isPlainBody } from "../guard/harmless-text.ts";
import { placeAfter, placeInside } from "../guard/place.ts";
import { closersOf } from "../records/closers.ts";
import type { Changes, Statement } from "../records/statement.ts";

/** The most of a text that an error quotes. */
const QUOTE_LENGTH = 40;

function quoted(text: string): string {
  return `"${printable(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}...` : text)}"`;
}

/** The guard's error, which says what was refused, why, and for which node. */
function refusal({ received }: Draft, field: string, text: string, cause: string): SyntaxError {
  const { kind, origin } = received;
  const label =
    kind === "declaration" ? received.name : kind === "at-rule" ? `@${received.name}` : received.body;
  const position = origin.source.locate(origin.start);
  const place = position ? ` at ${position.line}:${position.column}` : "";
  const error = new SyntaxError(`the ${field} ${quoted(text)} ${cause}, for ${quoted(label)}${place}`);
  return Object.assign(error, { offset: origin.start });
}

/** Throws if the time for changes has passed. `worksWhileOpen` is for those that can wait until the block ends. */
export function checkChangeable({ kind, phase, statement }: Draft, worksWhileOpen = false): void {
  if (phase === "handler" || phase === "held" || (phase === "open" && worksWhileOpen)) return;
  const ended = phase === "done" && statement.hasBlock ? "block" : "handler";
  throw new TypeError(
    `this ${kind} can no longer be changed: its ${ended} has ended. To change it later, hold its block with onEnd`,
  );
}

export function checkText(field: string, text: unknown): asserts text is string {
  if (typeof text !== "string") throw new TypeError(`${field} must be a string`);
}

/** The draft's statement with some other fields. If they are all as they first were, that is the one received. */
function withFields({ received, statement }: Draft, fields: Partial<Changes>): Statement {
  const changes = { ...statement.changes, ...fields };
  const { name, body, important } = received.changes;
  return changes.name === name && changes.body === body && changes.important === important
    ? received
    : received.with(changes);
}

function faultOf({ received, place }: Draft, changed: Statement): string | undefined {
  return changed === received ? undefined : faultOfFields(received, changed, place);
}

function checkFields(draft: Draft, changed: Statement, field: string, text: string): void {
  const fault = faultOf(draft, changed);
  if (fault !== undefined) throw refusal(draft, field, text, fault);
}

/** Sets a property, or the name of an at-rule. */
export function setName(draft: Draft, field: string, text: string): void {
  checkChangeable(draft);
  checkText(field, text);
  if (text === "") throw new RangeError(`${field} cannot be empty`);
  const { received, statement } = draft;
  if (text === statement.name) return;
  const changed = withFields(draft, { name: text === received.name ? received.changes.name : text });
  // Only some properties can have braces in their values, and a new prelude may need a space after the new name.
  if (changed.body.includes("{") || (changed.kind === "at-rule" && changed.changes.body !== undefined))
    checkFields(draft, changed, field, text);
  draft.statement = changed;
  if (!changed.hasBlock) return;
  try {
    judgeContents(draft);
  } catch (error) {
    draft.statement = statement;
    judgeContents(draft);
    throw error;
  }
}

/** An at-rule's name decides how its block is read. So a new name puts all new text in the block before the guard again. */
function judgeContents(atRule: Draft): void {
  let { place } = atRule;
  const enter = (draft: Draft): void => {
    const { statement, additions } = draft;
    draft.place = place;
    if (draft !== atRule && !draft.isRemoved) checkFields(draft, statement, "text", statement.body);
    for (const [side, list] of Object.entries(additions ?? {}))
      for (const [i, { css, isClone }] of list.entries())
        list[i] = additionOf(draft, side as Side, css, isClone);
    if (statement.hasBlock) place = placeInside(place, statement);
  };
  walk(atRule, { enter, leave: (draft) => (place = placeAfter(draft.place, draft.received)) });
}

/** Sets a selector, a prelude or a value. */
export function setBody(draft: Draft, field: string, text: string): void {
  checkChangeable(draft);
  checkText(field, text);
  const { received, statement } = draft;
  if (text === received.body) {
    if (statement === received) return;
    const changed = withFields(draft, {
      body: received.changes.body,
      isBodyPlain: received.changes.isBodyPlain,
    });
    checkFields(draft, changed, field, text);
    draft.statement = changed;
  } else if (isPlainBody(received, draft.place, text)) {
    const { name, important, space, suffix } = statement.changes;
    draft.statement = received.with({ name, body: text, isBodyPlain: true, important, space, suffix });
  } else {
    const changed = withFields(draft, { body: text, isBodyPlain: false });
    if (changed.important) checkNoSecondImportant(draft, text);
    checkFields(draft, changed, field, text);
    draft.statement = changed;
  }
}

/** The parser reads `0 !important !important` as the value `0 !important`, so this tries the value without the flag. */
function checkNoSecondImportant(draft: Draft, text: string): void {
  const important = draft.received.important ? false : undefined;
  const fault = faultOf(draft, withFields(draft, { important, body: text, isBodyPlain: false }));
  // If the present value has that fault too, the input is to blame.
  if (fault && !faultOf(draft, withFields(draft, { important }))) throw refusal(draft, "value", text, fault);
}

export function setImportant(draft: Draft, flag: boolean): void {
  checkChangeable(draft);
  if (typeof flag !== "boolean") throw new TypeError("important must be true or false");
  const changed = withFields(draft, { important: flag === draft.received.important ? undefined : flag });
  if (/[!{]/.test(changed.body)) checkFields(draft, changed, "value", changed.body);
  draft.statement = changed;
}

function additionOf(draft: Draft, side: Side, css: string, isClone = false): Addition {
  const statements = parseAdded(css, side, draft.statement, draft.place);
  if (typeof statements === "string") throw refusal(draft, "CSS", css, statements);
  return { css, statements, isClone };
}

/** Adds statements beside this one, or inside its block. */
export function addStatements(draft: Draft, side: Side, css: string): void {
  checkChangeable(draft, side === "after" || side === "appended");
  if ((side === "prepended" || side === "appended") && !draft.statement.hasBlock)
    throw new TypeError(`this ${draft.kind} has no block to add to: use before or after`);
  if (css === "") return;
  const addition = additionOf(draft, side, css);
  draft.added(side).push(addition);
}

/** Adds a copy of a whole draft, whose own fields are those of `copy`. */
export function addClone(draft: Draft, side: "before" | "after", copy: Statement): void {
  const text = textOf(draft, copy);
  const closers = closersOf(text, copy.hasBlock || copy.isCutAt(copy.end));
  const semicolon = copy.isUnterminated || copy.ending === "semicolon" ? ";" : "";
  const addition = additionOf(draft, side, text + closers + semicolon, true);
  draft.added(side).push(addition);
}

export function remove(draft: Draft): void {
  checkChangeable(draft);
  draft.removal = "always";
  if (draft.additions) draft.additions.replacement = [];
  // A handler can remove a held block that it is in. The blocks that are open inside that one go too.
  for (let inner: Draft | undefined = draft; inner && !inner.isWhole; inner = inner.held?.contents.at(-1))
    inner.removal = "always";
}

export function replace(draft: Draft, texts: string[]): void {
  checkChangeable(draft);
  const isOwnText = texts.length === 1 && draft.isWhole && texts[0] === textOf(draft);
  if (isOwnText && !draft.isRemoved) return;
  const additions = texts.filter((css) => css !== "").map((css) => additionOf(draft, "replacement", css));
  remove(draft);
  for (const addition of additions) draft.added("replacement").push(addition);
}
