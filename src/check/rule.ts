import type { ImportOrder } from "../structure/import-order.ts";
import type { Blocks } from "./brackets/blocks.ts";
import type { Problem } from "./problem.ts";
import type { Statement } from "./statements.ts";
import type { TokenTable } from "./token-table.ts";

/** What stands around a statement. A rule can read it, and only the walk changes it. */
export interface RuleContext {
  readonly css: string;
  readonly tokens: TokenTable;
  readonly blocks: Readonly<Pick<Blocks, "current" | "isTopLevel" | "holdsOnlyRules" | "lacksOpener">>;
  readonly imports: Readonly<Pick<ImportOrder, "allowsImport">>;
  /** The names that the `@value` rules of CSS Modules have defined so far. */
  readonly variables: ReadonlySet<string>;
}

/** A finding that a `{` may be missing in the statement, so that its `}` would be no further mistake. */
export const LACKS_OPENER = "lacks-opener";

export type Findings = Problem | (Problem | typeof LACKS_OPENER)[] | undefined;

/** Looks for one mistake, in a statement whose tokens and brackets are sound. */
export type Rule = (statement: Statement, context: RuleContext) => Findings;
