/** Maps items of any height to lines and back. While every item is one line high, it stores nothing. */
export class LineIndex {
  /** The number of items that have been measured. */
  count: number = 0;
  /** The first line of each item, and after them the total. */
  #starts: number[] | undefined;

  /** The lines of all items together. */
  get height(): number {
    return this.startOf(this.count);
  }

  /** Measures the items that are new since the last call. */
  extend(count: number, heightOf: (index: number) => number): this {
    for (; this.count < count; this.count++) {
      const height = heightOf(this.count);
      if (height !== 1) this.#starts ??= Array.from({ length: this.count + 1 }, (_item, at) => at);
      this.#starts?.push(this.#starts[this.count] + height);
    }
    return this;
  }

  /** Forgets the items from `index` on. */
  truncate(index: number): void {
    this.count = Math.min(this.count, index);
    if (this.#starts) this.#starts.length = this.count + 1;
  }

  startOf(index: number): number {
    return this.#starts ? this.#starts[index] : index;
  }

  heightOf(index: number): number {
    return this.startOf(index + 1) - this.startOf(index);
  }

  /** The item that covers a line. */
  itemAt(line: number): number | undefined {
    if (line < 0 || line >= this.height) return undefined;
    if (!this.#starts) return line;
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle] <= line) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
