const WINDOW_SECONDS = 60;
const SAMPLE_SECONDS = 0.1;
/** How long the estimate keeps counting down without news. */
const COAST_SECONDS = 30;

/** Estimates the time left from the last minute of progress. All times are in seconds. */
export class Eta {
  #samples: { readonly time: number; readonly done: number }[] = [];

  reset(): void {
    this.#samples = [];
  }

  /** Notes how much is done by now. Going backwards starts the estimate afresh. */
  add(time: number, done: number): void {
    if (done < (this.#samples.at(-1)?.done ?? 0)) this.reset();
    const samples = this.#samples;
    // Thinning keeps the list short, however often progress is reported.
    if (samples.length > 1 && time - samples[samples.length - 2].time < SAMPLE_SECONDS) samples.pop();
    if (samples.length === 1 && samples[0].time === time) samples.pop();
    samples.push({ time, done });
    while (samples.length > 2 && samples[1].time <= time - WINDOW_SECONDS) samples.shift();
  }

  /** Steps per second, once a second of progress is known. */
  get speed(): number | undefined {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)];
    if (!last || last.time - first.time < 1 || last.done === first.done) return undefined;
    return (last.done - first.done) / (last.time - first.time);
  }

  /** Whole seconds until `total` is reached, if that can be told. */
  remaining(time: number, total: number): number | undefined {
    const [last, speed] = [this.#samples.at(-1), this.speed];
    if (last && last.done >= total) return 0;
    if (!last || !speed) return undefined;
    return Math.max(1, Math.ceil((total - last.done) / speed - Math.min(COAST_SECONDS, time - last.time) - 1e-9));
  }
}

/** Seconds as `H:MM:SS`. */
export function formatDuration(seconds: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** Refuses what would make a bar meaningless. */
export function checkAmount(name: string, amount: number): number {
  if (Number.isFinite(amount)) return amount;
  throw new Error(`"${name}" must be a finite number; it got ${String(amount)}.`);
}
