/** The framework's only source of time, in milliseconds. */
export interface Clock {
  now(): number;
  /** Calls back once, and returns a function that cancels the call. */
  schedule(delay: number, callback: () => void): () => void;
}

export const systemClock: Clock = {
  now: (): number => performance.timeOrigin + performance.now(),
  schedule(delay: number, callback: () => void): () => void {
    const handle = setTimeout(callback, Math.min(delay, 2 ** 31 - 1));
    return () => clearTimeout(handle);
  },
};

/** A clock that moves only when told to, so that tests of timers and animations are instant and exact. */
export class ManualClock implements Clock {
  #now: number;
  #calls: { readonly due: number; readonly callback: () => void }[] = [];

  constructor(start: number = 0) {
    this.#now = start;
  }

  now(): number {
    return this.#now;
  }

  schedule(delay: number, callback: () => void): () => void {
    const call = { due: this.#now + Math.max(0, delay), callback };
    this.#calls.splice(this.#calls.findLastIndex(({ due }) => due <= call.due) + 1, 0, call);
    return () => {
      this.#calls = this.#calls.filter((other) => other !== call);
    };
  }

  /** Makes the next call that is due by `limit` and returns true, or moves to `limit` and returns false. */
  step(limit: number): boolean {
    const call = this.#calls[0]?.due <= limit ? this.#calls.shift() : undefined;
    this.#now = Math.max(this.#now, call?.due ?? limit);
    call?.callback();
    return call !== undefined;
  }

  advance(milliseconds: number): void {
    const limit = this.#now + milliseconds;
    while (this.step(limit));
  }
}
