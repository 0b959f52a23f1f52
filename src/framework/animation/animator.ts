import type { Clock } from "../host/clock.ts";
import { didYouMean } from "../text/suggest.ts";
import { EASINGS, type EasingFunction, type EasingName } from "./easing.ts";

export interface AnimationOptions {
  /** In seconds. */
  readonly duration?: number;
  /** Units a second, for numbers; in place of `duration`. */
  readonly speed?: number;
  /** Seconds to wait first. */
  readonly delay?: number;
  /** Default `in_out_cubic`. */
  readonly easing?: EasingName | EasingFunction;
  readonly onComplete?: () => unknown;
}

/** Gets the share of the way that is covered, and whether this is the last step. */
export type AnimationStep = (share: number, isLast: boolean) => void;

interface Running {
  readonly start: number;
  readonly duration: number;
  readonly easing: EasingFunction;
  readonly step: AnimationStep;
  readonly onComplete: (() => unknown) | undefined;
}

const STEP_MS = 1000 / 60;
const DEFAULT_SECONDS = 0.3;

function easingOf(easing: EasingName | EasingFunction): EasingFunction {
  if (typeof easing === "function") return easing;
  if (Object.hasOwn(EASINGS, easing)) return EASINGS[easing];
  throw new Error(`There is no easing "${easing}".${didYouMean(easing, Object.keys(EASINGS))}`);
}

/** Steps all of an app's animations on its clock. It sets no timer while there are none. */
export class Animator {
  readonly #running = new Map<object, Map<string, Running>>();
  #cancelTick: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    readonly enabled: boolean,
    private readonly guard: (run: () => unknown) => void,
  ) {}

  get isIdle(): boolean {
    return this.#running.size === 0;
  }

  /** Starts an animation, in place of any that `owner` has under that `key`. */
  start(owner: object, key: string, step: AnimationStep, options: AnimationOptions, distance?: number): void {
    const { speed, delay = 0, onComplete } = options;
    const seconds =
      options.duration ?? (speed && distance !== undefined ? Math.abs(distance / speed) : DEFAULT_SECONDS);
    const easing = easingOf(options.easing ?? "in_out_cubic");
    const animation = { start: this.clock.now() + delay * 1000, duration: seconds * 1000, easing, step, onComplete };
    this.#running.set(owner, (this.#running.get(owner) ?? new Map<string, Running>()).set(key, animation));
    if (!this.enabled || (seconds <= 0 && delay <= 0)) this.stop(owner, key, true);
    else this.#cancelTick ??= this.clock.schedule(STEP_MS, () => this.#tick());
  }

  isRunning(owner: object, key: string): boolean {
    return this.#running.get(owner)?.has(key) ?? false;
  }

  /** Ends an animation where it is or, with `complete`, at its end. */
  stop(owner: object, key: string, complete: boolean): void {
    const animations = this.#running.get(owner);
    const animation = animations?.get(key);
    if (!animations || !animation) return;
    animations.delete(key);
    if (animations.size === 0) this.forget(owner);
    if (!complete) return;
    this.guard(() => animation.step(1, true));
    if (animation.onComplete) this.guard(animation.onComplete);
  }

  /** Drops all of an owner's animations. */
  forget(owner: object): void {
    if (!this.#running.delete(owner) || !this.isIdle) return;
    this.#cancelTick?.();
    this.#cancelTick = undefined;
  }

  #tick(): void {
    this.#cancelTick = undefined;
    const now = this.clock.now();
    for (const [owner, animations] of [...this.#running]) {
      for (const [key, animation] of [...animations]) {
        const { start, duration, easing, step } = animation;
        if (animations.get(key) !== animation || now < start) continue;
        if (now >= start + duration) this.stop(owner, key, true);
        else this.guard(() => step(easing((now - start) / duration), false));
      }
    }
    if (!this.isIdle) this.#cancelTick ??= this.clock.schedule(STEP_MS, () => this.#tick());
  }
}
