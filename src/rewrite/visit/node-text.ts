// The text of a node with its changes, as `text`, clones and `replaceWith` need it.
import { COMMENT } from "../../core/token-types.ts";
import { missingCloser } from "../../shared/syntax.ts";
import { type Addition, Draft } from "../emit/draft.ts";
import { BlockWriter, walk } from "../emit/held-blocks.ts";
import { Layout } from "../emit/layout.ts";
import { Strays } from "../emit/strays.ts";
import { closersOf } from "../records/closers.ts";
import { editedText, textWithoutSemicolon } from "../records/field-edits.ts";
import type { Statement } from "../records/statement.ts";
import { TextWriter } from "../write/text-writer.ts";

/** What a whole draft would now be written as, with nothing beside it. A clone passes its own fields as `head`. */
export function statementsOf(draft: Draft, head: Statement = draft.statement): Statement[] {
  const { kind, additions, parent, place, shared } = draft;
  if (!head.hasBlock) return [head.withSpace("")];
  const alone = new Draft(kind, head.withSpace(""), parent, undefined, place, shared);
  alone.held = draft.held;
  alone.endsInMisplacedRule = draft.endsInMisplacedRule;
  alone.additions = additions && { ...additions, before: [], after: [] };
  const statements: Statement[] = [];
  // What this layout learns must not reach that of the output.
  const layout = new Layout({ write: (each) => statements.push(each) }, { ...shared }, false);
  walk(alone, new BlockWriter(new Strays(layout)));
  layout.end();
  return statements;
}

/** The `text` of a whole draft. That of an invalid statement has no whitespace or comments at its end. */
export function nodeTextOf(draft: Draft): string {
  const { kind, statement } = draft;
  if (kind !== "comment" && kind !== "invalid") return textOf(statementsOf(draft));
  const { body, bodyEnd } = statement;
  return (
    body +
    (kind === "comment" ? missingCloser(body, COMMENT, 0) : closersOf(body, statement.isCutAt(bodyEnd)))
  );
}

/** The text of a draft's statements, without a final `;`. What the input left open is closed, so the text can be used anywhere. */
export function textOf(statements: Statement[]): string {
  const [head] = statements;
  if (!head.hasBlock) {
    const text = textWithoutSemicolon(head);
    return text + closersOf(text, head.isCutAt(head.end));
  }
  const writer = new TextWriter(head.origin.source);
  for (const statement of statements) writer.write(statement);
  const text = writer.take();
  return editedText(statements[statements.length - 1]) === "" ? text + closersOf(text, true) : text;
}

/**
 * Where a replacement holds the text of the block that it replaces, as when it wraps a rule, this ties those statements
 * to their places in the input. So `edits` covers only what is new.
 */
export function tieToInput(replacement: Addition[], own: Statement[], ownText: string): void {
  const [head] = own;
  const block = ownText.slice(editedText(head).length);
  const wrapper = replacement.find(({ css }) => css.includes(block))?.statements;
  if (!wrapper) return;
  const insertion = head.rangeAt(head.inputStart);
  for (const { statements } of replacement) for (const each of statements) each.inputRange = insertion;
  let index = 0;
  /** Where the text of `own[index]` ends in the wrapper. */
  let end = wrapper[0].source.text.indexOf(block);
  for (const statement of wrapper) {
    while (end < statement.end && ++index < own.length)
      end += own[index].space.length + editedText(own[index]).length;
    if (index === own.length) return;
    const { inputStart, inputEnd } = own[index];
    if (end === statement.end && statement.kind !== "end")
      statement.inputRange = { origin: head.origin, start: inputStart, end: inputEnd, isCopy: true };
  }
}
