import type { ImportOrder } from "../structure/import-order.ts";
import type { Blocks } from "./brackets/blocks.ts";
import type { Problem } from "./problem.ts";
import type { Statement } from "./statements.ts";
import type { Tokens } from "./tokens.ts";

/** What stands around a statement. */
export interface Scene {
  css: string;
  tokens: Tokens;
  blocks: Blocks;
  imports: ImportOrder;
}

/** Looks for one kind of mistake, in a statement whose tokens and brackets are sound. */
export type Kind = (statement: Statement, scene: Scene) => Problem | Problem[] | undefined;
