/** A stack of 32-bit integers. It lives outside the heap, so any number of brackets or lines fits. */
export class Stack {
  length = 0;
  #items = new Int32Array(16);

  /** The last item, or -1 where there is none. */
  get top(): number {
    return this.length > 0 ? this.#items[this.length - 1] : -1;
  }

  /** The item at an index, counted from the bottom. */
  at(index: number): number {
    return this.#items[index];
  }

  push(item: number): void {
    if (this.length === this.#items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = item;
  }

  pop(): number {
    return this.#items[--this.length];
  }
}
