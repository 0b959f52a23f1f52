import type { DomNode } from "../app/dom-node.ts";
import { runInThread, type ThreadContext, type ThreadOptions } from "./thread.ts";
import { Worker, type WorkerOptions } from "./worker.ts";

/** The options of a worker that runs in the app's own thread. */
export interface AsyncWorkerOptions extends WorkerOptions {
  readonly thread?: false;
}

type Task = (...args: never[]) => unknown;
type AnyOptions = AsyncWorkerOptions | ThreadOptions<never>;

/** @internal Creates and schedules a worker of `node`. */
export function startWorker(
  node: DomNode,
  task: Task | Promise<unknown>,
  args: readonly unknown[],
  options: AnyOptions,
): Worker {
  let run: (worker: Worker) => unknown;
  if (task instanceof Promise && !options.thread) {
    // It is running already, and may reject before the worker looks at it.
    task.catch(() => undefined);
    run = () => task;
  } else if (typeof task !== "function") {
    throw new Error("A worker needs a function, as in this.runWorker(async (signal) => { … }).");
  } else if (options.thread) {
    const origin = new Error();
    run = (worker) => runInThread(worker, task, args, options, origin);
  } else run = ({ signal }) => Reflect.apply(task, node, [signal, ...args]);

  const worker = new Worker(node, run, { ...options, name: options.name ?? (task as Task).name });
  if (node._wasRemoved) worker.cancel();
  else {
    node._whenAttached(({ app }) => app._workers._add(worker, options.exclusive ?? false));
    if (options.start ?? true) worker.start();
  }
  return worker;
}

/**
 * Makes a function that runs as a worker of `owner` each time it is called. Its first parameter is an `AbortSignal`,
 * which is aborted when the worker is cancelled or `owner` is removed; callers leave that one out.
 *
 * @example
 * search = work(this, async (signal, text: string) => {
 *   await sleep(0.3, signal);
 *   this.queryOne(Label).update(text);
 * }, { exclusive: true });
 */
export function work<Args extends unknown[], Result>(
  owner: DomNode,
  task: (signal: AbortSignal, ...args: Args) => Result,
  options?: AsyncWorkerOptions,
): (...args: Args) => Worker<Awaited<Result>>;
/** Makes a function that runs in a real thread each time it is called. Arguments and the result are copied. */
export function work<Args extends unknown[], Result, Report = unknown>(
  owner: DomNode,
  task: (thread: ThreadContext<Report>, ...args: Args) => Result,
  options: ThreadOptions<Report>,
): (...args: Args) => Worker<Awaited<Result>>;
export function work(owner: DomNode, task: Task, options: AnyOptions = {}): (...args: unknown[]) => Worker {
  if (typeof owner?.runWorker !== "function" || typeof task !== "function")
    throw new Error("work() takes the widget or app, then a function: work(this, async (signal) => { … }).");
  const start = (...args: unknown[]): Worker => {
    const name = options.name ?? Object.entries(owner).find(([, value]) => value === start)?.[0];
    return startWorker(owner, task, args, { ...options, name });
  };
  return start;
}
