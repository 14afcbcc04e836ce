// Converts lengths from `px` to `rem`. It works on tokens, so the text of strings and URLs is left alone.
import { types, value } from "lexcade";
import type { Visitor } from "lexcade/rewrite";
import { isNamed, replaceTokens } from "lexcade/tools";

const PIXELS_PER_REM = 16;

/** Give this to `rewrite`, `edits` or `streamRewrite`. */
export const pxToRem: Visitor = {
  declaration(declaration) {
    // The `initial-value` of `@property` must not depend on a font size.
    const { parent } = declaration;
    if (parent?.kind === "at-rule" && parent.name === "property") return;
    declaration.value = convertLengths(declaration.value);
  },
};

function convertLengths(css: string): string {
  return replaceTokens(css, (token) => {
    if (token[0] !== types.DIMENSION || !isNamed(css, token, "px")) return undefined;
    const pixels = value(css, token).value;
    return Number.isFinite(pixels) ? `${pixels / PIXELS_PER_REM}rem` : undefined;
  });
}
