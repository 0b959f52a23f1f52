/** A list that grows at its end and is trimmed at its start, each at a cost that does not depend on its length. */
export class LineBuffer<Line> {
  #lines: Line[] = [];
  #start: number = 0;
  /** How many lines have ever been trimmed or cleared away. */
  dropped: number = 0;

  get length(): number {
    return this.#lines.length - this.#start;
  }

  at(index: number): Line | undefined {
    return index < 0 ? undefined : this.#lines[this.#start + index];
  }

  /** Does nothing for a line that is not there. */
  replace(index: number, line: Line): void {
    if (index >= 0 && index < this.length) this.#lines[this.#start + index] = line;
  }

  push(line: Line): void {
    this.#lines.push(line);
  }

  /** Keeps the last `limit` lines, and returns how many went. */
  trim(limit: number): number {
    const excess = Math.max(0, this.length - limit);
    this.#start += excess;
    this.dropped += excess;
    if (this.#start > this.length) [this.#lines, this.#start] = [this.toArray(), 0];
    return excess;
  }

  toArray(): Line[] {
    return this.#lines.slice(this.#start);
  }
}
