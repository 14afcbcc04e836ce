// Converts lengths from `px` to `rem`. It works on tokens, so the text of strings and URLs is left alone.
import { lex, types, value } from "lexcade";
import type { AnyNode, AtRuleNode, DeclarationNode, RuleNode, Visitor } from "lexcade/rewrite";
import { isNamed, locator, replaceTokens } from "lexcade/tools";
import { enclosingRule } from "../selectors.ts";
import { fontSizeOf, setsRootSize } from "./root-size.ts";

const IGNORE = /^\/\*\s*px-to-rem-ignore\b/;

/** At the top level, these can wrap a whole stylesheet, so they are not held. */
const GROUPS = ["media", "supports", "container", "layer", "scope", "starting-style"];

/** `rootSize` is the font size of `html`, in `px`. On a stream, this needs the option `positions: true`. */
export function pxToRem(rootSize = 16): Visitor {
  if (!(Number.isFinite(rootSize) && rootSize > 0))
    throw new RangeError("the root size must be a positive number of pixels, such as 16");

  /** `nodes` are neighbours, among which a comment can protect a declaration. */
  function convert(nodes: (AnyNode | null)[]): void {
    for (const [index, node] of nodes.entries()) {
      if (node?.kind !== "declaration" || isIgnored(node, nodes, index)) continue;
      // In the root's own font size, `rem` means the browser's default.
      if (setsRootSize(node)) checkRootSize(node, rootSize);
      else node.value = convertLengths(node.value, rootSize);
    }
  }

  // A comment after a declaration can be seen only once the block has ended.
  function hold(block: RuleNode | AtRuleNode): void {
    // The `initial-value` of `@property` must not depend on a font size.
    const isProperty = block.kind === "at-rule" && block.name === "property";
    if (isHeld(block) && !isProperty) block.onEnd(({ children }) => convert(children));
  }

  return {
    rule: hold,
    keyframe: hold,
    atRule: hold,
    declaration(declaration) {
      const { parent } = declaration;
      if (parent && isHeld(parent)) return;
      const { previous } = declaration;
      convert([previous?.kind === "comment" ? previous : null, declaration]);
    },
  };
}

function isHeld(node: RuleNode | AtRuleNode): boolean {
  if (node.kind !== "at-rule") return true;
  return node.hasBlock && (!GROUPS.includes(node.name) || enclosingRule(node) !== undefined);
}

function isIgnored({ text }: DeclarationNode, nodes: (AnyNode | null)[], index: number): boolean {
  const isIgnoreAt = (at: number): boolean => nodes[at]?.kind === "comment" && IGNORE.test(nodes[at].text);
  if (isIgnoreAt(index - 1) && !isTrailing(nodes, index - 1)) return true;
  if (isIgnoreAt(index + 1) && isTrailing(nodes, index + 1)) return true;
  if (!text.includes("/*")) return false;
  return [...lex(text)].some(
    ([type, start, end]) => type === types.COMMENT && IGNORE.test(text.slice(start, end)),
  );
}

/** Whether a comment ends the line of the declaration before it, and so is about that one. */
function isTrailing(nodes: (AnyNode | null)[], index: number): boolean {
  const [before, comment, after] = [nodes[index - 1], nodes[index], nodes[index + 1]];
  if (before?.kind !== "declaration" || !comment) return false;
  const lastLine = before.line + locator(before.text)(before.text.length).line - 1;
  return comment.line <= lastLine && (after?.kind !== "declaration" || after.line > comment.line);
}

function checkRootSize(declaration: DeclarationNode, rootSize: number): void {
  const size = fontSizeOf(declaration.value);
  if (size !== undefined && Math.abs(size - rootSize) < 0.001) return;
  const found =
    size === undefined ? `${JSON.stringify(declaration.value)}, which may not be` : `${size}px, not`;
  throw new Error(
    `${declaration.line}:${declaration.column} sets the root font size to ${found} ${rootSize}px: ` +
      "give that size as the setting, or add /* px-to-rem-ignore */ there",
  );
}

function convertLengths(css: string, rootSize: number): string {
  return replaceTokens(css, (token) => {
    if (token[0] !== types.DIMENSION || !isNamed(css, token, "px")) return undefined;
    const size = value(css, token).value / rootSize;
    return Number.isFinite(size) ? `${size}rem` : undefined;
  });
}
