// Finds the declarations that a `px-to-rem-ignore` comment spares.
import { lex } from "lexcade";
import type { AnyNode, DeclarationNode, HeldBlock } from "lexcade/rewrite";

const IGNORE = /^\/\*\s*px-to-rem-ignore\b/;

export function isIgnoreComment(node: AnyNode | null): boolean {
  return node?.kind === "comment" && IGNORE.test(node.text);
}

export function hasIgnoreComment({ text }: DeclarationNode): boolean {
  return text.includes("/*") && [...lex(text)].some(([, start, end]) => IGNORE.test(text.slice(start, end)));
}

/** A comment spares the declaration whose line it ends, or else the next. Added nodes have no lines, so this reads the text. */
export function sparedIn(block: HeldBlock): Set<AnyNode> {
  const { children } = block;
  if (!children.some(isIgnoreComment)) return new Set();
  const css = block.text;
  let end = css.length - "}".length;
  /** Whether a line ends after each child. The search goes backwards, since a selector can hold any text. */
  const endsLine = children
    .toReversed()
    .map(({ text }) => {
      const start = css.lastIndexOf(text, end - text.length);
      const gap = css.slice(start + text.length, end);
      end = start;
      return /[\n\r\f]/.test(gap);
    })
    .reverse();
  const isDeclaration = (index: number): boolean => children[index]?.kind === "declaration";
  const isTrailing = (i: number): boolean =>
    isDeclaration(i - 1) && !endsLine[i - 1] && (endsLine[i] || !isDeclaration(i + 1));
  return new Set(
    children.flatMap((node, i) => (isIgnoreComment(node) ? children[isTrailing(i) ? i - 1 : i + 1] : [])),
  );
}
