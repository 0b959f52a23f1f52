import type { Clock } from "../host/clock.ts";

export interface TimerOptions {
  /** Starts it paused. */
  readonly pause?: boolean;
  /** Stops an interval after this many calls. */
  readonly repeat?: number;
}

/** A running `setTimer` or `setInterval`. It stops when its widget is removed. */
export class Timer {
  readonly #interval: number;
  readonly #callback: () => void;
  #remaining: number;
  #paused: boolean;
  #clock: Clock | undefined;
  #cancel: (() => void) | undefined;
  /** @internal Called once, when it has ended for good. */
  _onEnd: (() => void) | undefined;

  constructor(seconds: number, callback: () => void, options: TimerOptions) {
    if (!(seconds >= 0))
      throw new Error(`A timer needs a number of seconds first, then a function; it got ${String(seconds)}.`);
    this.#interval = seconds * 1000;
    this.#callback = callback;
    this.#remaining = options.repeat ?? Number.POSITIVE_INFINITY;
    this.#paused = options.pause ?? false;
  }

  /** Whether it is neither paused nor stopped. */
  get isActive(): boolean {
    return !this.#paused && this.#remaining > 0;
  }

  pause(): void {
    this.#paused = true;
    this.reset();
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    this.reset();
  }

  /** Starts the wait for the next call from now. */
  reset(): void {
    this.#schedule((this.#clock?.now() ?? 0) + this.#interval);
  }

  stop(): void {
    this.#remaining = 0;
    this.reset();
    this._onEnd?.();
    this._onEnd = undefined;
  }

  /** @internal */
  _start(clock: Clock): void {
    this.#clock = clock;
    this.reset();
  }

  #schedule(due: number): void {
    const clock = this.#clock;
    this.#cancel?.();
    this.#cancel = undefined;
    if (!clock || !this.isActive) return;
    this.#cancel = clock.schedule(Math.max(0, due - clock.now()), () => {
      // Intervals keep to their grid, and skip the calls that they are too late for.
      const step = Math.max(1, this.#interval);
      if (--this.#remaining > 0) this.#schedule(due + step * Math.max(1, Math.ceil((clock.now() - due) / step)));
      else this.stop();
      this.#callback();
    });
  }
}
