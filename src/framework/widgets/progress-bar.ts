import type { ComposeResult } from "../app/dom-node.ts";
import { Widget, type WidgetOptions } from "../app/widget.ts";
import { clamp, roundHalfEven } from "../geometry/geometry.ts";
import type { Clock } from "../host/clock.ts";
import { property } from "../reactivity/property.ts";
import { drawBar, SWEEP_FRAME_SECONDS, sweepRange } from "../renderables/bar.ts";
import { checkOptions } from "../renderables/check-arguments.ts";
import { checkAmount, Eta, formatDuration } from "../renderables/eta.ts";
import type { Gradient } from "../renderables/gradient.ts";
import type { RenderResult } from "../text/content.ts";
import { Style } from "../text/style.ts";
import { Label } from "./label.ts";

export interface ProgressBarOptions extends WidgetOptions {
  /** The number of steps. Without it, the bar runs to and fro. */
  readonly total?: number | null;
  /** Default true. */
  readonly showBar?: boolean;
  /** Default true. */
  readonly showPercentage?: boolean;
  /** Shows an estimate of the time left. Default true. */
  readonly showEta?: boolean;
  /** The source of time for the estimate. By default the app's. */
  readonly clock?: Clock;
  /** Colours the bar, in place of `bar--bar`. */
  readonly gradient?: Gradient;
}

export interface ProgressBarUpdate {
  /** `null` makes it unknown. */
  readonly total?: number | null;
  readonly progress?: number;
  /** Adds to `progress`. */
  readonly advance?: number;
}

/** The bar of a `ProgressBar`. */
class Bar extends Widget {
  static override componentClasses: Readonly<Record<string, string>> = {
    "bar--bar": "The bar under way: `color` for the part done, `background` for the rest.",
    "bar--complete": "The bar once it is full.",
    "bar--indeterminate": "The bar while the total is unknown.",
  };
  static override defaultCss: string = `
    Bar {
      width: 32;
      height: 1;
      & > .bar--bar { color: $primary; background: $surface; }
      & > .bar--complete { color: $success; background: $surface; }
      & > .bar--indeterminate { color: $error; background: $surface; }
    }
  `;
  readonly #owner: ProgressBar;

  constructor(owner: ProgressBar) {
    super({ id: "bar" });
    this.#owner = owner;
  }

  override render(): RenderResult {
    const { percentage, gradient } = this.#owner;
    const part = percentage === undefined ? "indeterminate" : percentage < 1 ? "bar" : "complete";
    const { color, background } = this.getComponentStyle(`bar--${part}`);
    const [lit, unlit] = [new Style(color), new Style(background)];
    return {
      measureWidth: (_context, available) => available,
      measureHeight: () => 1,
      renderLines: (context, width) => {
        if (percentage === undefined)
          return [drawBar(width, sweepRange(width, context.animationTime?.(SWEEP_FRAME_SECONDS)), lit, unlit)];
        const end = percentage * width;
        // The gradient starts at the bar's head, and moves along with it.
        const shade =
          gradient && ((cell: number) => new Style(gradient.getColor((Math.ceil(end) - cell) / (width - 1))));
        return [drawBar(width, [0, end], shade ?? lit, unlit)];
      },
    };
  }
}

/** A label that shows what a function gives. */
class Status extends Label {
  readonly #read: () => string;

  constructor(id: string, read: () => string) {
    super("", { id });
    this.#read = read;
  }

  override render(): RenderResult {
    return this.#read();
  }
}

class PercentageStatus extends Status {
  static override defaultCss: string = "PercentageStatus { width: 5; content-align-horizontal: right; }";
}

class ETAStatus extends Status {
  static override defaultCss: string = "ETAStatus { width: 9; content-align-horizontal: right; }";
}

function formatEta(seconds: number | undefined): string {
  if (seconds === undefined) return "--:--:--";
  const hours = Math.floor(seconds / 3600);
  return hours > 999_999 ? "+999999h" : hours > 99 ? `${hours}h` : formatDuration(seconds).padStart(8, "0");
}

/**
 * A bar with a percentage and an estimate of the time left. Style its parts through `Bar`, `PercentageStatus` and
 * `ETAStatus`; the `Bar` has the component classes `bar--bar`, `bar--complete` and `bar--indeterminate`.
 *
 * @example
 * const bar = new ProgressBar({ total: 100 });
 * bar.advance(40);
 * yield bar;
 */
export class ProgressBar extends Widget {
  static override defaultCss: string = `
    ProgressBar {
      width: auto;
      height: 1;
      layout: horizontal;
    }
  `;
  /** The steps done so far. */
  declare progress: number;
  /** The number of steps; undefined while that is unknown. */
  declare total: number | undefined;
  /** Colours the bar, in place of `bar--bar`. */
  declare gradient: Gradient | undefined;
  readonly #options: ProgressBarOptions;
  readonly #eta = new Eta();

  constructor(options?: ProgressBarOptions);
  constructor(total: number | undefined, options?: ProgressBarOptions);
  constructor(first?: number | ProgressBarOptions, second: ProgressBarOptions = {}) {
    const options = typeof first === "number" ? { ...second, total: first } : (first ?? second);
    super(options);
    this.#options = options;
    const checkTotal = (total: number | null | undefined): number | undefined =>
      total === null || total === undefined ? undefined : Math.max(0, checkAmount("total", total));
    property(this, "total", checkTotal(options.total), { validate: checkTotal, watch: () => this.#restartEstimate() });
    property(this, "progress", 0, { validate: (steps) => checkAmount("progress", steps), watch: () => this.#sample() });
    property(this, "gradient", options.gradient, { transient: true });
  }

  /** How much is done, from 0 to 1; undefined while the total is unknown. */
  get percentage(): number | undefined {
    const { total, progress } = this;
    return total === undefined ? undefined : total === 0 ? 1 : clamp(progress / total, 0, 1);
  }

  /** Adds to the progress. */
  advance(steps: number = 1): void {
    this.progress += checkAmount("advance", steps);
  }

  /** Changes the total, the progress or both. */
  update(change: ProgressBarUpdate): void {
    const { total, progress, advance } = checkOptions(change, "update({ progress: 5 })");
    if (total !== undefined) this.total = total ?? undefined;
    if (progress !== undefined) this.progress = progress;
    if (advance !== undefined) this.advance(advance);
  }

  override *compose(): ComposeResult {
    const { showBar = true, showPercentage = true, showEta = true } = this.#options;
    const percent = (): string => `${this.percentage === undefined ? "--" : roundHalfEven(this.percentage * 100)}%`;
    const eta: Status = new ETAStatus("eta", () => {
      const seconds = this.percentage === undefined ? undefined : this.#eta.remaining(this.#now, this.total ?? 0);
      if (seconds !== undefined && seconds > 1) eta.renderContext.animationTime?.(1);
      return formatEta(seconds);
    });
    if (showBar) yield new Bar(this);
    if (showPercentage) yield new PercentageStatus("percentage", percent);
    if (showEta) yield eta;
  }

  /** @internal */
  _onMount(): void {
    this.#restartEstimate();
  }

  get #now(): number {
    return (this.#options.clock ?? this.app.clock).now() / 1000;
  }

  #restartEstimate(): void {
    this.#eta.reset();
    this.#sample();
  }

  #sample(): void {
    if (this.isMounted) this.#eta.add(this.#now, this.progress);
  }
}
