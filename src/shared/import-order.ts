/** Follows a stylesheet's top-level rules, to tell whether an `@import` may still come. */
export class ImportOrder {
  allowsImport = true;
  #hasImport = false;

  /** Notes a rule: an at-rule by its name, and a style rule by null. `@layer` may not come between imports. */
  add(name: string | null, hasBlock: boolean): void {
    this.#hasImport ||= name === "import";
    const mayPrecede = name === "import" || name === "charset" || (name === "layer" && !this.#hasImport);
    if (hasBlock || !mayPrecede) this.allowsImport = false;
  }
}
