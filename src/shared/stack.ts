/** A stack of 32-bit integers. A typed array is outside the JavaScript heap, so millions of brackets cannot fill that. */
export class Stack {
  length = 0;
  #items: Int32Array = new Int32Array(16);

  /** The last item, or -1 where there is none. */
  get top(): number {
    return this.length > 0 ? this.#items[this.length - 1] : -1;
  }

  /** The item at an index, counted from the bottom. */
  at(index: number): number {
    return this.#items[index];
  }

  push(item: number): void {
    if (this.length === this.#items.length) this.#items = enlarged(this.#items, 2 * this.length);
    this.#items[this.length++] = item;
  }

  pop(): number {
    return this.#items[--this.length];
  }
}

/** A longer array that starts with the same items. */
export function enlarged(items: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(items);
  return larger;
}
