// Checks each change that a handler asks for, and notes it on the draft. A change that throws leaves the draft as it was.
import { printable } from "../../shared/printable.ts";
import type { Addition, Draft } from "../emit/draft.ts";
import { recount } from "../emit/empty-blocks.ts";
import { walk } from "../emit/held-blocks.ts";
import { faultOfFields, NOT_CLOSED, parseAdded, type Side } from "../guard/guard.ts";
import { isPlainBody, isPlainClone } from "../guard/harmless-text.ts";
import { placeAfter, placeInside } from "../guard/place.ts";
import { closersOf } from "../records/closers.ts";
import { checkHeld } from "../records/limits.ts";
import * as List from "../records/selector-list.ts";
import type { Statement } from "../records/statement.ts";
import { nodeTextOf, statementsOf, textOf, tieToInput } from "./node-text.ts";

export type Field = "selector" | "selectors" | "name" | "prelude" | "property" | "value" | "important";

/** The fields that each kind of node lets a handler assign. Where there is a name, it comes first, and then the body. */
export const FIELDS: Partial<Record<Draft["kind"], Field[]>> = {
  rule: ["selector", "selectors"],
  keyframe: ["selector", "selectors"],
  "at-rule": ["name", "prelude"],
  declaration: ["property", "value", "important"],
};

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

export function checkedText(field: string, text: unknown): string {
  if (typeof text !== "string") throw new TypeError(`${field} must be a string`);
  return text;
}

export function selectorListOf(draft: Draft): List.SelectorList {
  return (draft.selectorList ??= List.splitSelectors(draft.statement.body, hasLexedBody(draft.statement)));
}

/** Whether its body is as it was parsed, or is known to be as harmless. */
function hasLexedBody({ changes }: Statement): boolean {
  return changes.body === undefined || changes.isBodyPlain;
}

/** Like `withFields`, for the parts of a selector. It is undefined if there are none. */
export function withSelectors(draft: Draft, selectors: unknown): Statement | undefined {
  if (!Array.isArray(selectors)) throw new TypeError("selectors must be an array of strings");
  const old = selectorListOf(draft);
  let isSame = selectors.length === old.selectors.length;
  for (let i = 0; i < selectors.length; i++)
    isSame = checkedText("each of selectors", selectors[i]) === old.selectors[i] && isSame;
  if (isSame || selectors.length === 0) return isSame ? draft.statement : undefined;
  const isLexed = hasLexedBody(draft.statement) && List.hasOnlyNewPrefixes(selectors, old);
  const open = isLexed ? [] : selectors.filter((selector) => closersOf(selector, false) !== "");
  // Only broken input can have an open selector, which a newline ends. Any other would take in the next.
  for (const selector of open)
    if (/[^\n]/.test(closersOf(selector, false)) || !old.selectors.some((each) => closersOf(each, false)))
      throw refusal(draft, "selector", selector, NOT_CLOSED);
  return withFields(draft, { body: List.joinSelectors(selectors, old, open.length > 0), isLexed });
}

/** A field that is undefined stays as it is. See `isPlainBody` for `isLexed`. */
export type NewFields = { name?: string; body?: string; important?: boolean; isLexed?: boolean };

/** The draft's statement with new fields, which the guard judges together. If none differs, it is the one received. */
export function withFields(draft: Draft, { name, body, important, isLexed }: NewFields): Statement {
  const { received, statement, place } = draft;
  const first = received.changes;
  const old = statement.changes;
  const { isBodyPlain, space, suffix } = old;
  const changes = { name: old.name, body: old.body, isBodyPlain, important: old.important, space, suffix };
  if (name !== undefined && name !== statement.name)
    changes.name = name === received.name ? first.name : name;
  if (important !== undefined) changes.important = important === received.important ? undefined : important;
  if (body !== undefined) {
    const isNew = body !== received.body;
    changes.body = isNew ? body : first.body;
    changes.isBodyPlain = isNew ? isPlainBody(received, place, body, isLexed) : first.isBodyPlain;
  }
  if (changes.name === first.name && changes.body === first.body && changes.important === undefined)
    return received;

  const changed = received.with(changes);
  const hasDoubtfulBody = body !== undefined && !(changes.isBodyPlain && changes.body === body);
  // Only some properties can have braces in their values, and a new prelude may need a space after a new name.
  const hasDoubtfulName =
    changes.name !== old.name &&
    (changed.body.includes("{") || (changed.kind === "at-rule" && changes.body !== undefined));
  if (hasDoubtfulBody && changed.important) checkNoSecondImportant(draft, changed);
  if (hasDoubtfulBody || hasDoubtfulName || (important !== undefined && /[!{]/.test(changed.body)))
    checkFields(draft, changed, body === undefined ? name : undefined);
  return changed;
}

/** The error names the new `name` if there is one, and otherwise the body. */
function checkFields(draft: Draft, changed: Statement, name?: string): void {
  const fault = faultOfFields(draft.received, changed, draft.place);
  if (fault === undefined) return;
  const field = (FIELDS[changed.kind] as Field[])[name === undefined && changed.kind !== "rule" ? 1 : 0];
  throw refusal(draft, field, name ?? changed.body, fault);
}

/** The parser reads `0 !important !important` as the value `0 !important`, so this tries the value without the flag. */
function checkNoSecondImportant(draft: Draft, changed: Statement): void {
  const { received, statement, place } = draft;
  const important = received.important ? false : undefined;
  const faultWithout = ({ changes }: Statement): string | undefined =>
    faultOfFields(received, received.with({ ...changes, important }), place);
  const fault = changed.body !== received.body && faultWithout(changed);
  // If the present value has that fault too, the input is to blame.
  if (fault && !faultWithout(statement)) throw refusal(draft, "value", changed.body, fault);
}

/** Gives the draft the result of `withFields`. */
export function setFields(draft: Draft, changed: Statement): void {
  const { statement } = draft;
  draft.statement = changed;
  draft.selectorList = undefined;
  if (changed.kind !== "at-rule" || !changed.hasBlock) return;
  try {
    if (changed.changes.name !== statement.changes.name) judgeContents(draft);
  } catch (error) {
    draft.statement = statement;
    judgeContents(draft);
    throw error;
  }
  // Its name and its prelude decide whether `removeIfEmpty` removes it.
  recount(draft);
}

/** An at-rule's name decides how its block is read. So new text goes before the guard again, as far in as that has changed. */
function judgeContents(atRule: Draft): void {
  let { place } = atRule;
  const enter = (draft: Draft): boolean => {
    const { statement, additions, held } = draft;
    draft.place = place;
    if (draft !== atRule && !draft.isRemoved && statement !== draft.received) checkFields(draft, statement);
    for (const [side, list] of Object.entries(additions ?? {}) as [Side, Addition[]][])
      if (draft !== atRule || side === "prepended" || side === "appended")
        for (const [i, { css, kind }] of list.entries())
          list[i] = parsed(draft, side, css, kind === "own" ? "text" : kind);
    if (statement.hasBlock) place = placeInside(place, statement);
    const old = held?.contents[0]?.place;
    return old?.opening !== place.opening || old.contents !== place.contents;
  };
  walk(atRule, { enter, leave: (draft) => (place = placeAfter(draft.place, draft.received)) });
}

function parsed(draft: Draft, side: Side, css: string, kind: Addition["kind"]): Addition {
  const statements = parseAdded(css, side, draft.statement, draft.place);
  if (typeof statements === "string") throw refusal(draft, "CSS", css, statements);
  return { css, statements, kind };
}

/** Added statements wait with a block that is held or open, so they count towards the limit. */
function add(draft: Draft, side: Side, addition: Addition): void {
  const { shared, statement } = draft;
  if (shared.heldCount > 0) checkHeld((shared.heldCount += addition.statements.length), statement.inputStart);
  else if (draft.phase === "open") checkHeld(draft.added(side).length + 1, statement.inputStart);
  draft.added(side).push(addition);
  recount(draft);
}

/** Adds statements beside this one, or inside its block. */
export function addStatements(draft: Draft, side: Side, css: string): void {
  checkChangeable(draft, side === "after" || side === "appended");
  if ((side === "prepended" || side === "appended") && !draft.statement.hasBlock)
    throw new TypeError(`this ${draft.kind} has no block to add to: use before or after`);
  if (css !== "") add(draft, side, parsed(draft, side, css, "text"));
}

/** Adds a copy of a whole draft, whose own fields are those of `copy`. */
export function addClone(draft: Draft, side: "before" | "after", copy: Statement): void {
  const semicolon = copy.isUnterminated || copy.ending === "semicolon" ? ";" : "";
  const statements = statementsOf(draft, copy);
  const css = textOf(statements) + semicolon;
  if (isPlainClone(copy, draft.place)) add(draft, side, { css, statements, kind: "clone" });
  else add(draft, side, parsed(draft, side, css, "clone"));
}

export function remove(draft: Draft): void {
  checkChangeable(draft);
  draft.removal = "always";
  if (draft.additions) draft.additions.replacement = [];
  // A handler can remove a held block that it is in. The blocks that are open inside that one go too.
  for (let inner: Draft | undefined = draft; inner && !inner.isWhole; inner = inner.held?.contents.at(-1))
    inner.removal = "always";
  recount(draft);
}

export function replace(draft: Draft, texts: string[]): void {
  checkChangeable(draft);
  const own =
    draft.isWhole && (texts.length === 1 || draft.shared.isForEdits) ? statementsOf(draft) : undefined;
  const css = own ? textOf(own) : "";
  // Its own text changes nothing, even in broken input that the guard would refuse.
  const isOwn = own && texts.length === 1 && texts[0] === (own[0].hasBlock ? css : nodeTextOf(draft));
  const replacement: Addition[] = isOwn
    ? [{ css, statements: own, kind: "own" }]
    : texts.filter((text) => text !== "").map((text) => parsed(draft, "replacement", text, "text"));
  if (!isOwn && own?.[0].hasBlock && draft.shared.isForEdits) tieToInput(replacement, own, css);
  remove(draft);
  for (const addition of replacement) add(draft, "replacement", addition);
}
