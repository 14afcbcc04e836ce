// Converts lengths from `px` to `rem`. It works on tokens, so the text of strings and URLs is left alone.
import { lex, types, value } from "lexcade";
import type { AnyNode, AtRuleNode, DeclarationNode, RuleNode, Visitor } from "lexcade/rewrite";
import { isNamed, replaceTokens } from "lexcade/tools";
import { ownerOf, stylesRoot } from "../selectors.ts";
import { hasIgnoreComment, isIgnoreComment, sparedIn } from "./ignore.ts";

/** At the top level, these can wrap a whole stylesheet, so they are not held. */
const GROUPS = ["media", "supports", "container", "layer", "scope", "starting-style"];
/** The conditions of `if()`, and custom functions, whose arguments are custom properties. */
const LEFT_ALONE = /^(media$|supports$|style$|--)/i;
/** For the root, `em`, `rem` and `%` refer to the browser's default of 16px. */
const PIXELS_PER_UNIT = new Map(Object.entries({ px: 1, pt: 4 / 3, em: 16, rem: 16 }));

/** `rootSize` is the font size of `html`, in `px`. On a stream, this needs the option `positions: true`. */
export function pxToRem(rootSize = 16, { customProperties = false, warn = console.warn } = {}): Visitor {
  if (!(Number.isFinite(rootSize) && rootSize > 0))
    throw new RangeError("the root size must be a positive number of pixels, such as 16");

  function convert(node: AnyNode): void {
    if (node.kind !== "declaration" || hasIgnoreComment(node) || isInDefinition(node)) return;
    const owner = /^font(-size)?$/i.test(node.property) && ownerOf(node);
    if (owner && stylesRoot(owner)) checkRootSize(node);
    else if (customProperties || !node.property.startsWith("--"))
      node.value = convertLengths(node.value, rootSize);
  }

  function checkRootSize(node: DeclarationNode): void {
    const size = fontSizeOf(node.value);
    if (size !== undefined && Math.abs(size - rootSize) < 0.001) return;
    const found = `${node.line}:${node.column} sets the root font size to`;
    const ignore = "add /* px-to-rem-ignore */";
    if (size !== undefined && !isResponsive(node))
      throw new Error(
        `${found} ${size}px, not ${rootSize}px: give that size as the setting. ` +
          `If the root has several sizes, give the usual one, and ${ignore} to the others`,
      );
    warn(
      `${found} ${size === undefined ? JSON.stringify(node.value) : `${size}px on some screens`}. Sizes will now scale ` +
        `with the root, so they change wherever it is not ${rootSize}px. Give its usual size as the setting, and ${ignore} there`,
    );
  }

  // A comment after a declaration can be seen only once the block has ended.
  function hold(block: RuleNode | AtRuleNode): void {
    if (!isHeld(block)) return;
    block.onEnd((held) => {
      const spared = sparedIn(held);
      for (const child of held.children) if (!spared.has(child)) convert(child);
    });
  }

  return {
    rule: hold,
    keyframe: hold,
    atRule: hold,
    declaration(node) {
      if (!(node.parent && isHeld(node.parent)) && !isIgnoreComment(node.previous)) convert(node);
    },
  };
}

function isHeld(node: RuleNode | AtRuleNode): boolean {
  return node.kind !== "at-rule" || (node.hasBlock && (!GROUPS.includes(node.name) || !!ownerOf(node)));
}

/** Whether it applies only where a query tests a feature, such as the width. */
function isResponsive({ parent }: AnyNode): boolean {
  if (parent === null) return false;
  return (
    (parent.kind === "at-rule" && parent.name === "media" && parent.prelude.includes("(")) ||
    isResponsive(parent)
  );
}

/** `@property` and `@function` define values that can end up anywhere, even in the root's font size. */
function isInDefinition({ parent }: AnyNode): boolean {
  return (
    parent?.kind === "at-rule" && (["property", "function"].includes(parent.name) || isInDefinition(parent))
  );
}

/** The size that the root gets from a value of `font-size` or `font`, in `px`, if that can be known. */
function fontSizeOf(css: string): number | undefined {
  if (/^(medium|initial|inherit|unset|revert)$/i.test(css)) return 16;
  for (const token of lex(css)) {
    if (token[0] === types.PERCENTAGE) return (value(css, token).value * 16) / 100;
    if (token[0] === types.DIMENSION) {
      const { value: count, unit } = value(css, token);
      const pixels = PIXELS_PER_UNIT.get(unit.toLowerCase());
      return pixels && count * pixels;
    }
    // What follows is an argument, or the line height.
    if (token[0] === types.FUNCTION || token[0] === types.DELIM) break;
  }
  return undefined;
}

function convertLengths(css: string, rootSize: number): string {
  /** How many parentheses are open in a function that is left alone. */
  let depth = 0;
  return replaceTokens(css, (token) => {
    if (token[0] === types.FUNCTION && (depth > 0 || LEFT_ALONE.test(value(css, token)))) depth++;
    else if (depth > 0 && token[0] === types.LEFT_PAREN) depth++;
    else if (depth > 0 && token[0] === types.RIGHT_PAREN) depth--;
    if (depth > 0 || token[0] !== types.DIMENSION || !isNamed(css, token, "px")) return undefined;
    const size = value(css, token).value / rootSize;
    return Number.isFinite(size) ? `${size}rem` : undefined;
  });
}
