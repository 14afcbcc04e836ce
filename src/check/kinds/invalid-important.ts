import { spells } from "../../core/lookahead.ts";
import * as Type from "../../core/token-types.ts";
import { type Problem, problem } from "../problem.ts";
import type { Scene } from "../scene.ts";
import type { Statement } from "../statements.ts";

const NOT_IMPORTANT = 'a "!" must be followed by "important", so browsers drop this declaration';
const NOT_LAST = '"!important" must come last in a value, so browsers drop this declaration';

/** `!ie` and `!important\9` show a declaration only to old versions of Internet Explorer. */
const HACK = /^ie\d*$|\\/i;

export function invalidImportant(
  { hasBang, value, stop }: Statement,
  { css, tokens }: Scene,
): Problem | undefined {
  if (!hasBang || value === undefined) return undefined;
  for (let index = value; index < stop; index = tokens.after(index)) {
    if (!tokens.isDelim(index, "!")) continue;
    const word = index + 1;
    const isName = tokens.type(word) === Type.IDENT;
    const isImportant = isName && spells(css, tokens.start(word), tokens.end(word), "important");
    if (
      isImportant
        ? word + 1 === stop || tokens.text(word + 1) === "\\9"
        : isName && HACK.test(tokens.text(word))
    )
      return undefined;
    return problem("invalid-important", isImportant ? NOT_LAST : NOT_IMPORTANT, tokens.range(index, stop));
  }
  return undefined;
}
