import type { Clock } from "./clock.ts";

/** While it is on, calls that come due wait, and they are made in order when it goes off. Time travel uses it. */
export class Pause {
  #isOn: boolean = false;
  readonly #waiting = new Map<unknown, () => void>();

  get isOn(): boolean {
    return this.#isOn;
  }

  set isOn(isOn: boolean) {
    this.#isOn = isOn;
    for (const [key, callback] of this.#waiting) {
      if (this.#isOn) return;
      this.#waiting.delete(key);
      callback();
    }
  }

  /** Calls back now, or after the pause. Of the calls with one key, only the last waits. */
  call(key: unknown, callback: () => void): void {
    if (this.#isOn) this.#waiting.set(key, callback);
    else callback();
  }

  cancel(key: unknown): void {
    this.#waiting.delete(key);
  }

  /** A clock whose calls heed the pause. */
  applyTo(clock: Clock): Clock {
    return {
      now: (): number => clock.now(),
      schedule: (delay, callback): (() => void) => {
        const cancel: () => void = clock.schedule(delay, () => this.call(cancel, callback));
        return (): void => {
          cancel();
          this.cancel(cancel);
        };
      },
    };
  }
}
