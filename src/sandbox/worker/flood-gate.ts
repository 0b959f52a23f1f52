import { type Clock, systemClock } from "../../framework/host/clock.ts";

const WINDOW_MS = 250;

/**
 * Passes items on at once, so that those before an endless loop still arrive. Past `limit` in a quarter of a second
 * it keeps only the last `limit`, and passes those on together with the number that it dropped.
 */
export class FloodGate<T> {
  #passed: number = 0;
  #held: T[] = [];
  #heldCount: number = 0;

  constructor(
    private readonly limit: number,
    private readonly deliver: (items: T[], dropped: number) => void,
    private readonly clock: Clock = systemClock,
  ) {}

  /** Whether the next item will be held back, and so is not worth much work. */
  get isFlooded(): boolean {
    return this.#passed >= this.limit;
  }

  push(item: T): void {
    if (this.#passed === 0) this.#openWindow();
    if (this.isFlooded) this.#held[this.#heldCount++ % this.limit] = item;
    else {
      this.#passed++;
      this.deliver([item], 0);
    }
  }

  /** Forgets what is held back. */
  clear(): void {
    [this.#held, this.#heldCount] = [[], 0];
  }

  #openWindow(): void {
    this.clock.schedule(WINDOW_MS, () => {
      const [held, count] = [this.#held, this.#heldCount];
      this.clear();
      if (count <= this.limit) this.#passed = 0;
      else this.#openWindow();
      const oldest = count % this.limit;
      if (count > 0) this.deliver([...held.slice(oldest), ...held.slice(0, oldest)], count - held.length);
    });
  }
}
