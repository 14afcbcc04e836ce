import type { ImportOrder } from "../structure/import-order.ts";
import type { Blocks } from "./brackets/blocks.ts";
import type { Problem } from "./problem.ts";
import type { MeantStatement } from "./statements.ts";
import type { TokenList } from "./token-list.ts";

/** What is known about the surroundings of a statement. The rules only read it, and walk.ts keeps it up to date. */
export interface RuleContext {
  readonly css: string;
  readonly tokens: TokenList;
  readonly blocks: Readonly<Pick<Blocks, "current" | "isTopLevel" | "holdsOnlyRules" | "lacksOpener">>;
  readonly imports: Readonly<Pick<ImportOrder, "allowsImport">>;
  /** The names that the `@value` rules of CSS Modules have defined so far. */
  readonly variables: ReadonlySet<string>;
}

/** A rule returns this if a `{` may be missing in the statement. The matching `}` is then not reported as well. */
export const LACKS_OPENER = "lacks-opener";

export type Findings = Problem | (Problem | typeof LACKS_OPENER)[] | undefined;

/** Looks for one mistake, in a statement that has no broken token and no unmatched bracket. */
export type CheckRule = (statement: MeantStatement, context: RuleContext) => Findings;
