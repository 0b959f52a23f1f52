import { escape as escapeMarkup } from "../text/markup.ts";
import type { Renderable, RenderContext } from "../text/renderable.ts";
import { drawBar, SWEEP_FRAME_SECONDS, sweepRange } from "./bar.ts";
import { formatDuration } from "./eta.ts";
import { resolveStyle, type StyleSpec } from "./rich-style.ts";
import { Spinner, type SpinnerName, type SpinnerOptions } from "./spinner.ts";
import type { TableColumnOptions } from "./table-options.ts";
import { type Justify, type RenderableLike, Text } from "./text.ts";

/** One line of a `Progress`, as it stands now. Times are in seconds. */
export interface ProgressTask {
  readonly id: number;
  /** Markup. */
  readonly description: string;
  /** Undefined while the amount of work is unknown. */
  readonly total: number | undefined;
  readonly completed: number;
  /** From 0 to 100. */
  readonly percentage: number;
  readonly visible: boolean;
  readonly started: boolean;
  /** Whether it has started, and has neither finished nor been stopped. */
  readonly running: boolean;
  readonly finished: boolean;
  readonly elapsed: number | undefined;
  readonly timeRemaining: number | undefined;
  /** Steps per second. */
  readonly speed: number | undefined;
  /** Values of your own, for columns to show. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** A column of a `Progress`. Implement it for one of your own. */
export interface ProgressColumn {
  /** How the column is laid out. By default it does not wrap. */
  readonly tableColumn?: TableColumnOptions;
  render(task: ProgressTask, context: RenderContext): RenderableLike;
}

function lookUp(task: ProgressTask, path: string): unknown {
  const field = /^fields\W(\w+)/.exec(path)?.[1];
  return field === undefined ? task[path as keyof ProgressTask] : task.fields[field];
}

/** Text about each task. */
export class TextColumn implements ProgressColumn {
  readonly tableColumn: TableColumnOptions;
  readonly #format: string | ((task: ProgressTask) => RenderableLike);

  /** `format` is a function, or markup with placeholders such as `{task.description}` and `{task.fields.name}`. */
  constructor(
    format: string | ((task: ProgressTask) => RenderableLike) = "{task.description}",
    options: { readonly style?: StyleSpec; readonly justify?: Justify } = {},
  ) {
    this.#format = format;
    this.tableColumn = { ...options, noWrap: true };
  }

  render(task: ProgressTask): RenderableLike {
    if (typeof this.#format !== "string") return this.#format(task);
    return this.#format.replace(/\{task\.([\w.[\]]+)\}/g, (_match, path: string) => {
      const value = String(lookUp(task, path) ?? "");
      return path === "description" ? value : escapeMarkup(value);
    });
  }
}

export interface SpinnerColumnOptions extends Omit<SpinnerOptions, "text"> {
  /** Markup shown in its place once the task has finished. */
  readonly finishedText?: string;
}

/** A spinner for each task that is running. */
export class SpinnerColumn implements ProgressColumn {
  readonly #spinner: Spinner;
  readonly #finishedText: string;

  constructor(name: SpinnerName = "dots", { finishedText = " ", ...options }: SpinnerColumnOptions = {}) {
    this.#spinner = new Spinner(name, { style: "green", ...options });
    this.#finishedText = finishedText;
  }

  render(task: ProgressTask): RenderableLike {
    return task.finished ? this.#finishedText : task.started && !task.running ? " " : this.#spinner;
  }
}

export interface BarColumnOptions {
  /** Default 40; `null` takes all the room there is. */
  readonly barWidth?: number | null;
  /** The part that is still to do. */
  readonly style?: StyleSpec;
  /** The part that is done. */
  readonly completeStyle?: StyleSpec;
  /** The whole bar, once the task has finished. */
  readonly finishedStyle?: StyleSpec;
}

/** A bar for each task. It runs to and fro while the total is unknown. */
export class BarColumn implements ProgressColumn {
  readonly tableColumn: TableColumnOptions;
  readonly #options: BarColumnOptions;

  constructor(options: BarColumnOptions = {}) {
    this.#options = options;
    this.tableColumn = options.barWidth === null ? { ratio: 1 } : {};
  }

  render(task: ProgressTask): Renderable {
    const { barWidth = 40, style = "#3a3a3a", completeStyle = "#f92672", finishedStyle = "#729c1f" } = this.#options;
    return {
      measureWidth: (_context, available) => barWidth ?? available,
      renderLines: (context, available) => {
        const width = Math.min(available, barWidth ?? available);
        const range: [number, number] =
          task.total === undefined
            ? sweepRange(width, task.running ? context.animationTime?.(SWEEP_FRAME_SECONDS) : 0)
            : [0, Math.floor((task.percentage * width) / 50) / 2];
        const lit = resolveStyle(context, task.finished ? finishedStyle : completeStyle);
        return [drawBar(width, range, lit, resolveStyle(context, style))];
      },
    };
  }
}

/** The percentage that is done. */
export class TaskProgressColumn implements ProgressColumn {
  render({ total, percentage }: ProgressTask): RenderableLike {
    return total === undefined ? "" : new Text(`${Math.floor(percentage)}%`.padStart(4), "magenta");
  }
}

/** The steps that are done, out of the total: `3/10`. */
export class MofNCompleteColumn implements ProgressColumn {
  render({ total, completed }: ProgressTask): RenderableLike {
    const whole = total === undefined ? "?" : String(Math.floor(total));
    return new Text(`${String(Math.floor(completed)).padStart(whole.length)}/${whole}`, "green");
  }
}

function clockText(seconds: number | undefined, ticks: boolean, context: RenderContext, style: string): Text {
  if (ticks && seconds !== undefined) context.animationTime?.(0.5);
  return new Text(seconds === undefined ? "-:--:--" : formatDuration(seconds), style);
}

/** An estimate of the time left. */
export class TimeRemainingColumn implements ProgressColumn {
  render(task: ProgressTask, context: RenderContext): RenderableLike {
    return task.total === undefined ? "" : clockText(task.timeRemaining, task.running, context, "cyan");
  }
}

/** The time since the task started. */
export class TimeElapsedColumn implements ProgressColumn {
  render(task: ProgressTask, context: RenderContext): RenderableLike {
    return clockText(task.elapsed, task.running, context, "yellow");
  }
}
