import { signal } from "@preact/signals-core";
import type { DomNode } from "../app/dom-node.ts";
import { Message, nameMessagesOf } from "../app/message.ts";
import type { Runtime } from "../app/runtime.ts";
import { clamp } from "../geometry/geometry.ts";
import { WorkerCancelled, WorkerFailed } from "./errors.ts";

/** The states of a worker. It ends in one of the last three. */
export const WorkerState = {
  PENDING: "pending",
  RUNNING: "running",
  CANCELLED: "cancelled",
  ERROR: "error",
  SUCCESS: "success",
} as const;
export type WorkerState = (typeof WorkerState)[keyof typeof WorkerState];

export interface WorkerOptions {
  /** For telling workers apart. By default, the name of the function or of the field that holds it. */
  readonly name?: string;
  /** Workers of one node and group can be cancelled together. Default `default`. */
  readonly group?: string;
  /** A longer text for the devtools. */
  readonly description?: string;
  /** Cancels the node's other workers of the same group first. */
  readonly exclusive?: boolean;
  /** False keeps what it throws in `worker.error`, instead of reporting it as a fault of the app. Default true. */
  readonly exitOnError?: boolean;
  /** False leaves it pending until `worker.start()`. Default true. */
  readonly start?: boolean;
}

/** How far some work has come. */
export interface WorkerSteps {
  readonly completedSteps?: number;
  readonly totalSteps?: number;
}

/** A worker has entered another state. Only the node that started it gets this. */
class WorkerStateChanged extends Message {
  static override bubble: boolean = false;

  constructor(
    readonly worker: Worker,
    readonly state: WorkerState,
  ) {
    super();
  }
}

const workersBySignal = new WeakMap<AbortSignal, Worker>();

/** @internal The worker that a signal belongs to, if any. */
export function workerOf(abortSignal: AbortSignal): Worker | undefined {
  return workersBySignal.get(abortSignal);
}

/** The worker whose function was given `signal`: `getCurrentWorker(signal).advance()`. */
export function getCurrentWorker(abortSignal: AbortSignal): Worker {
  const worker = workerOf(abortSignal);
  if (worker) return worker;
  throw new Error("getCurrentWorker() takes the signal that a worker's function gets as its first argument.");
}

/** Work that goes on while the app stays responsive. `runWorker` and `work` create it. Its state and progress are reactive. */
export class Worker<Result = unknown> {
  static readonly StateChanged: typeof WorkerStateChanged = WorkerStateChanged;
  readonly name: string;
  readonly group: string;
  readonly description: string;
  readonly #task: (worker: Worker) => Result | Promise<Result>;
  readonly #exitOnError: boolean;
  readonly #controller = new AbortController();
  readonly #state = signal<WorkerState>(WorkerState.PENDING);
  readonly #completedSteps = signal(0);
  readonly #totalSteps = signal<number | undefined>(undefined);
  readonly #onFinish: (() => void)[] = [];
  #result: Result | undefined;
  #error: unknown;

  /** @internal */
  constructor(
    /** The widget, screen or app that started it. Removing that cancels it. */
    readonly node: DomNode,
    task: (worker: Worker) => Result | Promise<Result>,
    options: WorkerOptions,
  ) {
    this.name = options.name || "worker";
    this.group = options.group ?? "default";
    this.description = options.description ?? "";
    this.#task = task;
    this.#exitOnError = options.exitOnError ?? true;
    workersBySignal.set(this.signal, this);
    node.postMessage(new WorkerStateChanged(this, WorkerState.PENDING));
  }

  /** Aborted when the worker is cancelled. Pass it on to `sleep`, `fetch` and the like. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get state(): WorkerState {
    return this.#state.value;
  }

  get isRunning(): boolean {
    return this.state === WorkerState.RUNNING;
  }

  get isCancelled(): boolean {
    return this.state === WorkerState.CANCELLED;
  }

  /** Whether it has succeeded, failed or been cancelled. */
  get isFinished(): boolean {
    return this.state !== WorkerState.PENDING && this.state !== WorkerState.RUNNING;
  }

  /** What it returned, once it has succeeded. */
  get result(): Result | undefined {
    return this.state === WorkerState.SUCCESS ? this.#result : undefined;
  }

  /** What it threw, once it has failed. */
  get error(): unknown {
    return this.state === WorkerState.ERROR ? this.#error : undefined;
  }

  get completedSteps(): number {
    return this.#completedSteps.value;
  }

  /** Undefined until the worker has said how many steps there are. */
  get totalSteps(): number | undefined {
    return this.#totalSteps.value;
  }

  /** From 0 to 100; 0 while the number of steps is unknown. */
  get progress(): number {
    return this.totalSteps ? clamp((this.completedSteps / this.totalSteps) * 100, 0, 100) : 0;
  }

  /** Sets the number of steps that are done, that there are, or both. */
  update({ completedSteps, totalSteps }: WorkerSteps): void {
    if (totalSteps !== undefined) this.#totalSteps.value = totalSteps;
    if (completedSteps !== undefined) this.#completedSteps.value = completedSteps;
  }

  /** Counts more steps as done. */
  advance(steps: number = 1): void {
    this.#completedSteps.value = this.#completedSteps.peek() + steps;
  }

  /** Starts a pending worker, once the current handler has returned. */
  start(): void {
    this.node.callLater(() => this.#run());
  }

  /** Aborts its signal, or ends its thread. Whatever it returns or throws after that is dropped. */
  cancel(): void {
    if (this.#finish(WorkerState.CANCELLED))
      this.#controller.abort(new WorkerCancelled(`The worker "${this.name}" was cancelled.`));
  }

  /** Resolves with its result. Rejects with `WorkerFailed` or `WorkerCancelled`. */
  async wait(): Promise<Result> {
    await new Promise<void>((resolve) => this._whenFinished(resolve));
    if (this.state === WorkerState.ERROR) throw new WorkerFailed(this.name, this.#error);
    this.signal.throwIfAborted();
    return this.#result as Result;
  }

  toString(): string {
    return `Worker "${this.name}" (${this.state})`;
  }

  /** @internal */
  _whenFinished(callback: () => void): void {
    if (this.isFinished) callback();
    else this.#onFinish.push(callback);
  }

  async #run(): Promise<void> {
    if (this.state !== WorkerState.PENDING) return;
    this.#enter(WorkerState.RUNNING);
    try {
      this.#result = await this.#task(this);
      this.#finish(WorkerState.SUCCESS);
    } catch (error) {
      this.#error = error;
      if (error instanceof WorkerCancelled) this.cancel();
      else if (this.#finish(WorkerState.ERROR) && this.#exitOnError) (this.node._runtime as Runtime).report(error);
    }
  }

  /** Says whether this ended it, rather than something earlier. */
  #finish(state: WorkerState): boolean {
    if (this.isFinished) return false;
    this.#enter(state);
    for (const callback of this.#onFinish.splice(0)) callback();
    return true;
  }

  #enter(state: WorkerState): void {
    this.node.postMessage(new WorkerStateChanged(this, state));
    this.#state.value = state;
  }
}

nameMessagesOf(Worker);

export declare namespace Worker {
  type StateChanged = WorkerStateChanged;
}
