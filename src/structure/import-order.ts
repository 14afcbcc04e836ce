import { atRuleSyntax } from "./at-rules.ts";
import type { StructureReader } from "./reader.ts";
import { FREE_VALUE, OPENS, PRELUDE, START } from "./states.ts";

/** Follows a stylesheet's top-level rules, to tell whether an `@import` may still come. */
export class ImportOrder {
  allowsImport = true;
  #hasImport = false;

  /** Notes the statement that has just ended at this event. Only a top-level rule that browsers keep can make an import late. */
  add(reader: StructureReader, event: number): void {
    const hasBlock = event === OPENS;
    if (!this.allowsImport || reader.depth > (hasBlock ? 1 : 0)) return;
    const { ended } = reader;
    if (ended === PRELUDE) this.#addAtRule(reader.name, hasBlock, reader.length > 1);
    else if (hasBlock && ended !== START && ended !== FREE_VALUE) this.allowsImport = false;
  }

  #addAtRule(name: string, hasBlock: boolean, hasPrelude: boolean): void {
    const syntax = atRuleSyntax(name);
    if (!syntax || syntax.isPassedOver || !(hasBlock ? syntax.block : syntax.isStatement && hasPrelude))
      return;
    if (name === "import") this.#hasImport = true;
    // `@layer a;` may come before the imports, but not between them.
    else if (name !== "layer" || hasBlock || this.#hasImport) this.allowsImport = false;
  }
}
