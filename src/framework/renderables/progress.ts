import { signal } from "@preact/signals-core";
import { clamp } from "../geometry/geometry.ts";
import { type Clock, systemClock } from "../host/clock.ts";
import type { Renderable, RenderContext } from "../text/renderable.ts";
import type { Strip } from "../text/strip.ts";
import { checkAmount, Eta } from "./eta.ts";
import {
  BarColumn,
  type ProgressColumn,
  type ProgressTask,
  TaskProgressColumn,
  TextColumn,
  TimeRemainingColumn,
} from "./progress-columns.ts";
import { Table } from "./table.ts";

export interface ProgressUpdate {
  /** Markup. */
  readonly description?: string;
  /** The number of steps; `null` while it is unknown. */
  readonly total?: number | null;
  readonly completed?: number;
  /** Adds to `completed`. */
  readonly advance?: number;
  readonly visible?: boolean;
  /** Values of your own, for columns to show. They add to the earlier ones. */
  readonly fields?: Readonly<Record<string, unknown>>;
}

export interface ProgressTaskOptions extends Omit<ProgressUpdate, "description" | "advance"> {
  /** False leaves its clock stopped until `startTask`. Default true. */
  readonly start?: boolean;
}

interface TaskState {
  description: string;
  total: number | undefined;
  completed: number;
  visible: boolean;
  fields: Readonly<Record<string, unknown>>;
  startedAt?: number;
  stoppedAt?: number;
  finishedAt?: number;
  readonly eta: Eta;
}

/**
 * Several tasks, each with a line of columns. A `Static` that shows it follows its changes, and keeps its spinners moving.
 *
 * @example
 * const progress = new Progress(new SpinnerColumn(), ...Progress.getDefaultColumns());
 * progress.addTask("Copying", { total: 200, completed: 50 });
 * yield new Static(progress);
 */
export class Progress implements Renderable {
  readonly columns: readonly ProgressColumn[];
  readonly #tasks = new Map<number, TaskState>();
  readonly #version = signal(0);
  #nextId: number = 0;
  #clock: Clock = systemClock;
  #clockShift: number = 0;

  /** A string stands for a `TextColumn`. Without any columns, it has the default ones. */
  constructor(...columns: readonly (ProgressColumn | string)[]) {
    const given = columns.map((column) => (typeof column === "string" ? new TextColumn(column) : column));
    this.columns = given.length > 0 ? given : Progress.getDefaultColumns();
  }

  /** The description, a bar, the percentage and the time left. */
  static getDefaultColumns(): ProgressColumn[] {
    return [new TextColumn(), new BarColumn(), new TaskProgressColumn(), new TimeRemainingColumn()];
  }

  get tasks(): ProgressTask[] {
    this.#version.value;
    const now = this.#now;
    return [...this.#tasks].map(([id, { eta, startedAt, stoppedAt, finishedAt, ...task }]) => {
      const { total, completed } = task;
      const endedAt = finishedAt ?? stoppedAt;
      return {
        ...task,
        id,
        percentage: finishedAt !== undefined ? 100 : total ? clamp((100 * completed) / total, 0, 100) : 0,
        started: startedAt !== undefined,
        running: startedAt !== undefined && endedAt === undefined,
        finished: finishedAt !== undefined,
        elapsed: startedAt === undefined ? undefined : Math.max(0, (endedAt ?? now) - startedAt),
        timeRemaining: total === undefined ? undefined : eta.remaining(endedAt ?? now, total),
        speed: eta.speed,
      };
    });
  }

  /** Whether every task has reached its total. */
  get finished(): boolean {
    return this.tasks.every((task) => task.finished);
  }

  /** Adds a task, by default of 100 steps, and returns its id. `description` is markup. */
  addTask(description: string, { start = true, ...options }: ProgressTaskOptions = {}): number {
    const task: TaskState = { description, total: 100, completed: 0, visible: true, fields: {}, eta: new Eta() };
    if (start) task.startedAt = this.#now;
    this.#apply(task, options);
    this.#tasks.set(this.#nextId, task);
    this.#changed();
    return this.#nextId++;
  }

  update(id: number, changes: ProgressUpdate): void {
    this.#apply(this.#task(id), changes);
    this.#changed();
  }

  advance(id: number, steps: number = 1): void {
    this.update(id, { advance: steps });
  }

  /** Starts a task again from nothing. */
  reset(id: number, changes: ProgressUpdate = {}): void {
    const task = this.#task(id);
    task.eta.reset();
    [task.startedAt, task.stoppedAt, task.finishedAt] = [this.#now, undefined, undefined];
    this.update(id, { completed: 0, ...changes });
  }

  /** Starts a task's clock, or lets it run on after `stopTask`. */
  startTask(id: number): void {
    const [task, now] = [this.#task(id), this.#now];
    task.startedAt = task.startedAt === undefined ? now : task.startedAt + now - (task.stoppedAt ?? now);
    task.stoppedAt = undefined;
    this.#changed();
  }

  /** Freezes a task's clock. */
  stopTask(id: number): void {
    this.#task(id).stoppedAt ??= this.#now;
    this.#changed();
  }

  removeTask(id: number): void {
    this.#task(id);
    this.#tasks.delete(id);
    this.#changed();
  }

  /** Goes through `items` as a new task, which advances after each. */
  *track<T>(items: Iterable<T>, options: ProgressTaskOptions & { readonly description?: string } = {}): Generator<T> {
    const { length, size } = items as { length?: number; size?: number };
    const id = this.addTask(options.description ?? "Working...", { total: length ?? size ?? null, ...options });
    for (const item of items) {
      yield item;
      this.advance(id);
    }
    this.update(id, { total: this.#task(id).completed });
  }

  measureWidth(context: RenderContext, available: number): number {
    return this.#table(context).measureWidth(context, available);
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    return this.#table(context).renderLines(context, width);
  }

  get #now(): number {
    return (this.#clock.now() + this.#clockShift) / 1000;
  }

  #table(context: RenderContext): Table {
    if (context.clock && context.clock !== this.#clock) {
      // Tasks may be older than the app that shows them, so its clock carries on from the time reached.
      this.#clockShift += this.#clock.now() - context.clock.now();
      this.#clock = context.clock;
    }
    const table = Table.grid({ padding: [0, 1], expand: this.columns.some((column) => column.tableColumn?.ratio) });
    for (const column of this.columns) table.addColumn("", column.tableColumn ?? { noWrap: true });
    for (const task of this.tasks)
      if (task.visible) table.addRow(...this.columns.map((column) => column.render(task, context)));
    return table;
  }

  #task(id: number): TaskState {
    const task = this.#tasks.get(id);
    if (task) return task;
    throw new Error(`There is no task ${id}. Use the id that addTask returned, of a task that was not removed.`);
  }

  #apply(task: TaskState, { description, total, completed, advance = 0, visible, fields }: ProgressUpdate): void {
    const done = checkAmount("completed", completed ?? task.completed) + checkAmount("advance", advance);
    if (total !== undefined) task.total = total === null ? undefined : checkAmount("total", total);
    task.completed = done;
    task.description = description ?? task.description;
    task.visible = visible ?? task.visible;
    if (fields) task.fields = { ...task.fields, ...fields };
    task.eta.add(this.#now, done);
    task.finishedAt = task.total !== undefined && done >= task.total ? (task.finishedAt ?? this.#now) : undefined;
  }

  #changed(): void {
    this.#version.value = this.#version.peek() + 1;
  }
}
