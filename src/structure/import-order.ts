import { atRuleKind } from "./at-rules.ts";
import { FREE_VALUE, PRELUDE, START } from "./places.ts";
import type { StructureReader } from "./reader.ts";
import { OPENS } from "./steps.ts";

/** Follows a stylesheet's top-level rules, to tell whether an `@import` may still come. */
export class ImportOrder {
  allowsImport = true;
  #hasImport = false;

  /** Notes the statement that has just ended at this step. Only a rule that browsers keep counts. */
  add(reader: StructureReader, step: number): void {
    const hasBlock = step === OPENS;
    if (!this.allowsImport || reader.depth > (hasBlock ? 1 : 0)) return;
    const { ended } = reader;
    if (ended === PRELUDE) this.#addAtRule(reader.name, hasBlock, reader.length > 1);
    else if (hasBlock && ended !== START && ended !== FREE_VALUE) this.allowsImport = false;
  }

  #addAtRule(name: string, hasBlock: boolean, hasPrelude: boolean): void {
    const kind = atRuleKind(name);
    if (!kind || kind.isPassedOver || !(hasBlock ? kind.block : kind.isStatement && hasPrelude)) return;
    if (name === "import") this.#hasImport = true;
    // `@layer a;` may come before the imports, but not between them.
    else if (name !== "layer" || hasBlock || this.#hasImport) this.allowsImport = false;
  }
}
