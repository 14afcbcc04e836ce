// Where a `{` is missing, a rule's head runs into its first declaration or rule. This finds where they meet.
import * as Type from "../../core/token-types.ts";
import { followsSpace, isIndentedUnder } from "../layout.ts";
import { type Problem, problem, type Range } from "../problem.ts";
import type { Scene } from "../scene.ts";
import { firstLine, needsBlock, type Statement } from "../statements.ts";
import type { Tokens } from "../tokens.ts";

const NO_BLOCK = 'no "{" follows this, so browsers drop the rule, and may drop the next one';
const NO_RULE = `this declaration is not inside a rule's "{ }", so browsers drop it, and the next rule`;

export function missingBlock(statement: Statement, scene: Scene): Problem | undefined {
  const { shape, stopType } = statement;
  if (shape === "declaration") return nestedSelector(statement, scene);
  if (shape === "loose") return withoutBlock(statement, scene);
  if (!needsBlock(statement)) return undefined;
  if (statement.atKeywords > 1) return lostOpener(NO_BLOCK, firstLine(scene.tokens, statement), scene);
  return stopType === Type.LEFT_CURLY ? undefined : withoutBlock(statement, scene);
}

/** The `}` of the lost `{` is still to come. */
function lostOpener(message: string, range: Range, { blocks }: Scene): Problem {
  blocks.expectClosers();
  return problem("missing-block", message, range);
}

/** Among declarations, as in `&:hover top: 0;`. */
function nestedSelector(statement: Statement, scene: Scene): Problem | undefined {
  if (statement.value !== undefined || statement.colons === 0) return undefined;
  const { css, tokens } = scene;
  const found = selectorBefore(tokens, statement);
  if (!found) return undefined;
  const { start } = statement;
  if (isIndentedUnder(css, start, found.next) || "&.#:[".includes(css[start]))
    return lostOpener(NO_BLOCK, found, scene);
  // It is more likely a wrong declaration, such as `font size: 0`, but a `}` too many would settle that.
  scene.blocks.expectClosers();
  return undefined;
}

/** For a statement that had to end in a `{`. */
function withoutBlock(statement: Statement, scene: Scene): Problem {
  const { css, tokens, blocks } = scene;
  const { first, stopType, colons, value } = statement;
  if (colons === 0) {
    if (stopType === Type.RIGHT_CURLY && blocks.isTopLevel) blocks.expectClosers();
    return problem("missing-block", NO_BLOCK, statement);
  }
  if (stopType === Type.EOF) {
    const isDeclaration = value !== undefined && followsSpace(css, tokens.end(value - 1) + 1);
    return problem("missing-block", isDeclaration ? NO_RULE : NO_BLOCK, statement);
  }
  const head = selectorBefore(tokens, statement) ?? headWithoutOpener(scene);
  if (head) return lostOpener(NO_BLOCK, head, scene);
  return lostOpener(tokens.type(first) === Type.IDENT ? NO_RULE : NO_BLOCK, statement, scene);
}

/** Where `@media` lacks its `{`, it takes that of its first rule, whose declarations then seem to be its own. */
function headWithoutOpener({ tokens, blocks }: Scene): Range | undefined {
  const block = blocks.current;
  if (block?.statements !== 1 || !block.holdsOnlyRules) return undefined;
  const line = firstLine(tokens, block.head);
  return line.end < block.head.end ? line : undefined;
}

/** A selector, and where the declaration after it starts. */
interface Seam extends Range {
  next: number;
}

/** In a selector list that runs into a declaration, the last selector. The last colon is the declaration's. */
function selectorBefore(tokens: Tokens, { first, stop }: Statement): Seam | undefined {
  let found: Seam | undefined;
  /** The selector that would end before the previous token. */
  let candidate: Seam | undefined;
  let start = tokens.start(first);
  for (
    let previous = first, index = tokens.after(first);
    index < stop;
    previous = index, index = tokens.after(index)
  ) {
    const before = tokens.type(previous);
    const next = tokens.start(index);
    if (tokens.type(index) === Type.COLON && before === Type.IDENT) found = candidate ?? found;
    if (before === Type.COMMA) start = next;
    const isApart = before !== Type.COMMA && before !== Type.COLON && followsSpace(tokens.css, next);
    if (isApart) candidate = { start, end: tokens.end(index - 1), next };
    // A mark such as the `*` of `*zoom` is part of the name.
    else if (before !== Type.DELIM) candidate = undefined;
  }
  return found;
}
